/* The cells of a plane mesh that a line runs through. */
#pragma once

#include "mesh/mesh.h"

typedef struct
{
  int cell;
  FisVec at;      /* on the line, in the middle of its way through the cell */
  FisVec heading; /* of unit length */
} FisCrossing;

/* An array of FisCrossing, for a PATH of FisVec. Where that follows a mesh line, the cells to its left count. */
GArray *fis_mesh_find_crossings (const FisMesh *self, const GArray *path);
