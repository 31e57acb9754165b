/* The solid's side of the queries in mesh.h. */
#pragma once

#include "mesh/mesh.h"

int fis_solid_mesh_locate_near (const FisMesh *mesh, FisVec p, double reach);

/* The cell that holds P if it is a few cells from HINT, or else -1. */
int fis_solid_mesh_walk (const FisMesh *mesh, int hint, FisVec p);

GPtrArray *fis_solid_mesh_crack_paths (const FisMesh *mesh, int crack);
