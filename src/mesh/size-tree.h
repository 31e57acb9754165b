/* The least of many cones of element size, each growing with distance from a segment. */
#pragma once

#include "base/vec.h"

typedef struct
{
  FisVec from, to;
  double size;
  double radius; /* within it the size does not grow */
} FisSizeSource;

typedef struct FisSizeTree FisSizeTree;

/* Copies SOURCES, an array of FisSizeSource. The size grows by GRADE for each unit of distance. */
FisSizeTree *fis_size_tree_new (const GArray *sources, double grade);
void fis_size_tree_free (FisSizeTree *self);

/* The size at P, or CEILING if that is less. */
double fis_size_tree_at (const FisSizeTree *self, FisVec p, double ceiling);
