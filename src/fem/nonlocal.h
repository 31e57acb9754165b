/* The integral non-local average over the cells whose material can be damaged. */
#pragma once

#include "fem/cell.h"

typedef struct FisNonlocal FisNonlocal;

FisNonlocal *fis_nonlocal_new (const FisMesh *mesh, const FisCell *cells);
void fis_nonlocal_free (FisNonlocal *self);

/* The weighted mean of LOCAL, one value a cell, round CELL. */
double fis_nonlocal_average (const FisNonlocal *self, const double *local, int cell);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisNonlocal, fis_nonlocal_free)
