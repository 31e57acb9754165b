/* What mesh.c hands over when its mesh is a solid. */
#pragma once

#include "mesh/mesh.h"

int fis_solid_mesh_locate_near (const FisMesh *mesh, FisVec p, double reach);
int fis_solid_mesh_locate_from (const FisMesh *mesh, int hint, FisVec p);
GPtrArray *fis_solid_mesh_crack_paths (const FisMesh *mesh, int crack);
