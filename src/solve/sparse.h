/* A square sparse matrix in compressed columns, with a symmetric pattern. */
#pragma once

#include "base/indices.h"

typedef struct
{
  int size;
  int *start;        /* of each column */
  int *rows;         /* rising within a column */
  gboolean *is_twin; /* for each column: whether it has the rows of the one before, as the unknowns of a node do */
  double *values;
  gboolean *is_kept; /* for each column: whether its values are those of the latest factorization */
  gboolean *negated; /* for each row: whether it must change sign to make the matrix symmetric */
} FisSparse;

/* Has room for the diagonal and for every pair of indices within each of the N_GROUPS GROUPS; -1 is no index. */
FisSparse *fis_sparse_new (int size, const FisGroups *groups, int n_groups);
void fis_sparse_free (FisSparse *self);

/* All but the kept columns. */
void fis_sparse_zero (FisSparse *self);

/* NULL outside the pattern. */
double *fis_sparse_entry (const FisSparse *self, int row, int column);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisSparse, fis_sparse_free)
