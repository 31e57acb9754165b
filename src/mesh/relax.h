/* Evens out the shapes of triangles. */
#pragma once

#include "mesh/delaunay.h"

/* Moves the points from FIRST_FREE on, which must be on no fixed side. */
void fis_delaunay_relax (FisDelaunay *mesh, int first_free);
