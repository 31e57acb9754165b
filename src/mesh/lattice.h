/* A structured mesh of rectangles, for a drawing whose lines all meet at right angles. */
#pragma once

#include "mesh/polygons.h"
#include "mesh/sizing.h"

typedef struct FisLattice FisLattice;

/* NULL if DRAWN has cracks or slanted lines, or would need over MOST rectangles. It must outlive the result. */
FisLattice *fis_lattice_new (const FisWireframe *drawn, const FisSizing *sizing, int most);
void fis_lattice_free (FisLattice *self);

FisPolygons fis_lattice_fill (const FisLattice *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisLattice, fis_lattice_free)
