/* A spatial grid over boxes. Each box goes in a level whose cells suit its size, so graded meshes stay fast. */
#pragma once

#include "base/vec.h"

typedef struct FisGrid FisGrid;

/* Copies BOXES. No cell is narrower than MIN_CELL: about the size of a usual query, or 0. */
FisGrid *fis_grid_new (const FisBox *boxes, int count, double min_cell);
void fis_grid_free (FisGrid *self);

/* Replaces the contents of FOUND, an array of int, with the indices of the boxes that overlap BOX. */
void fis_grid_query (const FisGrid *self, FisBox box, GArray *found);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisGrid, fis_grid_free)
