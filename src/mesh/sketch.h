/* The drawing as polylines: arcs cut into chords, crack ends and conditions snapped to what they nearly touch. */
#pragma once

#include "mesh/sizing.h"

/* The part of a polyline that starts at one of its points. */
typedef struct
{
  int edge;       /* the drawn edge that it belongs to */
  gboolean drawn; /* the point is the user's, not one chosen along an arc */
  double sagitta; /* how far the true edge bows from it */
} FisChord;

typedef struct
{
  GArray *points; /* of FisVec */
  GArray *chords; /* of FisChord, one a point */
  gboolean closed;
} FisPolyline;

typedef struct
{
  int n_regions, n_lines;
  FisPolyline *lines; /* the regions, then the cracks */
  FisVec *anchors;    /* for each condition at a point, where it applies */
} FisSketch;

FisSketch *fis_sketch_new (const FisCase *setup, const FisSizing *sizing);
void fis_sketch_free (FisSketch *self);

static inline int
fis_polyline_count_chords (const FisPolyline *self)
{
  return (int) self->points->len - !self->closed;
}

/* INDEX wraps round. */
static inline FisVec
fis_polyline_point (const FisPolyline *self, int index)
{
  return g_array_index (self->points, FisVec, (guint) index % self->points->len);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisSketch, fis_sketch_free)
