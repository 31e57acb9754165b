/* The shape of one DXF entity, in the coordinates that it is written in. */
#pragma once

#include "case/case.h"
#include "import/dxf-groups.h"

typedef struct
{
  GArray *vertices; /* of FisVertex; just one for a point */
  gboolean closed;
  gboolean in_own_plane; /* its coordinates follow its extrusion direction, and are not the world's */
  gboolean fitted;       /* a spline that has only the points that it passes through */
} FisDxfShape;

/* Appends to the vertices. FALSE for a type that has no such shape, and for a damaged entity. */
gboolean fis_dxf_shape_read (FisDxfShape *self, const FisDxfGroup *entity);
