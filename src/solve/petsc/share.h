/* One rank's part in a linear solver. All ranks call each function together, and only the first has the data. */
#pragma once

#include "solve/sparse.h"

typedef struct FisShare FisShare;

FisShare *fis_share_new (void);
void fis_share_free (FisShare *self);

gboolean fis_share_factorize (FisShare *self, const FisSparse *matrix, gboolean symmetric);
gboolean fis_share_solve (FisShare *self, const double *right_side, double *solution);
