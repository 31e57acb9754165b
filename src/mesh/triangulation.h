/* Triangles that conform to outlines and cracks, with one vertex where the faces of a crack will have two nodes. */
#pragma once

#include "mesh/element-type.h"
#include "mesh/wireframe.h"

typedef struct
{
  int vertex[3];    /* anticlockwise; side i runs from vertex i to the next */
  int neighbour[3]; /* across each side, or -1 */
  int segment[3];   /* along each side, or -1 */
  int region;
  int origin;      /* the same triangle in the previous mesh, or -1 if it is new */
  double made_for; /* the element size wanted here when it was made; in X-FEM, the shortest side of its host */
  int host;
} FisTriangle;

typedef struct
{
  int n_corners;
  int vertex[4]; /* anticlockwise */
  int region;
} FisPolygon;

typedef struct FisTriangulation
{
  FisWireframe *wireframe;    /* all vertices, and the segments of outlines and cracks */
  GArray *triangles;          /* of FisTriangle */
  const FisElementType *type; /* of the elements, whose cells the triangles are, one element after another */
  GArray *hosts; /* of FisPolygon: in X-FEM the elements of the fixed mesh, which the triangles divide; else NULL */
} FisTriangulation;

/* Takes WIREFRAME over. */
FisTriangulation *fis_triangulation_new (FisWireframe *wireframe);
void fis_triangulation_free (FisTriangulation *self);

static inline FisTriangle *
fis_triangulation_triangle (const FisTriangulation *self, int triangle)
{
  return &g_array_index (self->triangles, FisTriangle, triangle);
}

static inline FisVec
fis_triangulation_corner (const FisTriangulation *self, int triangle, int corner)
{
  return fis_wireframe_vertex (self->wireframe, fis_triangulation_triangle (self, triangle)->vertex[corner])->at;
}

static inline const FisPolygon *
fis_triangulation_host (const FisTriangulation *self, int triangle)
{
  return &g_array_index (self->hosts, FisPolygon, fis_triangulation_triangle (self, triangle)->host);
}

static inline gboolean
fis_triangle_is_cracked (const FisTriangulation *self, const FisTriangle *triangle, int side)
{
  return triangle->segment[side] >= 0 && fis_wireframe_segment (self->wireframe, triangle->segment[side])->crack >= 0;
}

double fis_triangulation_host_area (const FisTriangulation *self, int triangle);
FisVec fis_triangulation_centre (const FisTriangulation *self, int triangle);

/* Works out each triangle's neighbours and segments. FALSE if triangles overlap, or a segment lacks one beside it. */
gboolean fis_triangulation_link (FisTriangulation *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisTriangulation, fis_triangulation_free)
