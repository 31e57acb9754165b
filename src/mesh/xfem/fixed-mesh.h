/* The mesh of X-FEM: elements that know nothing of the cracks, and the cells into which the cracks divide them. */
#pragma once

#include "mesh/layout.h"
#include "mesh/mesh.h"
#include "mesh/polygons.h"

/* The outlines of a LAYOUT, with no trace of its cracks. N_CONDITIONS is the number of its anchors. */
FisWireframe *fis_fixed_mesh_outline (const FisLayout *layout, guint n_conditions, double tolerance);

/* Takes the ELEMENTS over, and runs the cracks of LAYOUT through them. */
FisMesh *fis_fixed_mesh_new (FisPolygons elements, const FisCase *setup, const FisLayout *layout, GError **error);

/* The same elements as MESH, with ADVANCES, an array of FisAdvance. NULL if none could be made. */
FisMesh *fis_fixed_mesh_advance (const FisMesh *mesh, const GArray *advances);
