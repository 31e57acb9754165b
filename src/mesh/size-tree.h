/* The least of many cones of element size, each growing with distance from a segment. */
#pragma once

#include "base/vec.h"

/* Element size grows by this much for each unit of distance from a source. */
#define FIS_MESH_GRADE 0.22

typedef struct
{
  FisVec from, to;
  double size;
  double radius; /* within it the size does not grow */
} FisSizeSource;

typedef struct FisSizeTree FisSizeTree;

/* Copies SOURCES, an array of FisSizeSource. */
FisSizeTree *fis_size_tree_new (const GArray *sources);
void fis_size_tree_free (FisSizeTree *self);

/* The size at P, or CEILING if that is less. */
double fis_size_tree_at (const FisSizeTree *self, FisVec p, double ceiling);
