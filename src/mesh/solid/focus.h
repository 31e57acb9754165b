/* Draws the vertices of a mesh in towards the fronts of its cracks. */
#pragma once

#include "mesh/solid/body.h"
#include "mesh/solid/solid.h"

/* SOLID is linked, and its cracks are marked. REACHES has, for each of the FOOTPRINTS, the distance from its front
 * within which vertices move, or 0. All faces stay where they are, and so do the POINTS. */
void fis_solid_focus (FisSolid *solid, const FisBody *body, const GPtrArray *footprints, const double *reaches,
                      const GArray *points);
