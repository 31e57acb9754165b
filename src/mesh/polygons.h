/* Triangles and quadrilaterals on a wireframe: the stage between Gmsh's triangles and elements of other kinds. */
#pragma once

#include "mesh/triangulation.h"

typedef struct
{
  FisWireframe *wireframe;
  GArray *polygons; /* of FisPolygon */
} FisPolygons;

/* Each of these takes over what it is given. */
FisPolygons fis_polygons_from_triangles (FisTriangulation *triangles);

/* Quadrilaterals alone, of half the size: pairs of triangles are joined, and then everything is split at its middle. */
FisPolygons fis_polygons_make_quadrilaterals (FisTriangulation *triangles);

/* Adds the nodes that elements of this TYPE have, and cuts each into its cells. */
FisTriangulation *fis_polygons_to_elements (FisPolygons polygons, const FisElementType *type);
