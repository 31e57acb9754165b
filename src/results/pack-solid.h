/* The mesh of a 3D case as part of a kept run. */
#pragma once

#include "mesh/mesh.h"

GVariant *fis_solid_pack (const FisSolid *solid);

/* NULL if it is damaged. */
FisSolid *fis_solid_unpack (GVariant *packed, const FisCase *setup);
