/* An order of elimination with little fill, and the supernodes of the factor, from CHOLMOD's analysis. */
#pragma once

#include "solve/sparse.h"

#define FIS_WIDEST_PANEL 256 /* no supernode has more columns */

typedef struct
{
  int *order; /* the unknown at each place */
  int n_supernodes;
  int *first;     /* the first place of each supernode, and one past the last */
  int *row_start; /* likewise into the rows */
  int *rows;      /* of each supernode, as rising places, its own first */
} FisOrdering;

/* NULL if the factor would be too large. */
FisOrdering *fis_ordering_new (const FisSparse *matrix);
void fis_ordering_free (FisOrdering *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisOrdering, fis_ordering_free)
