/* Sparse LU with pivoting, by UMFPACK, for any regular matrix. */
#pragma once

#include "solve/sparse.h"

typedef struct FisLu FisLu;

FisLu *fis_lu_new (void);
void fis_lu_free (FisLu *self);

/* Every MATRIX must have the same pattern, which is analysed once. */
gboolean fis_lu_factorize (FisLu *self, const FisSparse *matrix, GError **error);
void fis_lu_solve (FisLu *self, const double *right_side, double *solution);
