/* A mesh as part of a kept run. */
#pragma once

#include "case/case.h"
#include "mesh/mesh.h"

/* Returns a floating reference. */
GVariant *fis_mesh_pack (const FisMesh *mesh);

/* Fails unless PACKED is a sound mesh whose regions and cracks SETUP has. */
FisMesh *fis_mesh_unpack (GVariant *packed, const FisCase *setup, GError **error);
