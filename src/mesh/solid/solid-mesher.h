/* Meshes a 3D case, and meshes it afresh as its cracks grow. FisMesher hands such cases over to it. */
#pragma once

#include <gio/gio.h>

#include "mesh/advance.h"
#include "mesh/mesh.h"
#include "mesh/solid/body.h"

typedef struct FisSolidMesher FisSolidMesher;

/* SETUP must outlive it. */
FisSolidMesher *fis_solid_mesher_new (const FisCase *setup, GError **error);
void fis_solid_mesher_free (FisSolidMesher *self);

const FisBody *fis_solid_mesher_get_body (const FisSolidMesher *self);

/* For each condition at a point, where its vertex is, to within the body's tolerance. */
const FisVec *fis_solid_mesher_get_anchors (const FisSolidMesher *self);

/* Along the front of a crack as drawn. */
double fis_solid_mesher_get_tip_size (const FisSolidMesher *self, int crack);

FisMesh *fis_solid_mesher_generate (FisSolidMesher *self, GCancellable *cancellable, GError **error);

/* A mesh with the corners of the footprints of MESH moved by ADVANCES. A second try gives it other elements. */
FisMesh *fis_solid_mesher_advance (FisSolidMesher *self, const FisMesh *mesh, const GArray *advances,
                                   gboolean is_second_try, GCancellable *cancellable, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisSolidMesher, fis_solid_mesher_free)
