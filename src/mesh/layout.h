/* What is left of the drawing once its regions are painted: the visible outlines and the cracks inside the body. */
#pragma once

#include "mesh/sizing.h"
#include "mesh/wireframe.h"

/* A drawn edge that a piece of outline lies on. */
typedef struct
{
  int region, edge;
  gboolean on_left; /* the region's shape is to the left of the segments */
} FisOutlineSource;

typedef struct
{
  FisWireframe *wireframe;
  GPtrArray *outlines; /* for each FisSegment.outline, a GArray of FisOutlineSource */
  FisVec *anchors;     /* for each condition at a point, the position of its vertex; x is NAN for the others */
} FisLayout;

/* Fails if a crack or a condition's point is outside the body, or nothing is left of the body. */
FisLayout *fis_layout_new (const FisCase *setup, const FisSizing *sizing, GError **error);
void fis_layout_free (FisLayout *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisLayout, fis_layout_free)
