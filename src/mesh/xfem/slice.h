/* Runs cracks through the elements of a fixed mesh, by dividing the cells that they cross. No element changes. */
#pragma once

#include "mesh/triangulation.h"

/* After either of these the triangulation must be linked again. */

/* Lays a drawn SEGMENT of crack between two points. FALSE if it leaves the body on the way. */
gboolean fis_slice_drawn (FisTriangulation *self, FisSegment segment, FisVec from, FisVec to);

/* Extends a CRACK from its tip towards a TARGET. It ends on the side of an element near that, or on a crack or a
 * boundary that it meets first. FALSE if it could not move. */
gboolean fis_slice_grown (FisTriangulation *self, int crack, FisVec tip, FisVec target);
