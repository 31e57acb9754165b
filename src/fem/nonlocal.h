/* The integral non-local average over the cells whose material can be damaged. Only cells near a strain above the
 * damage threshold are averaged, and a cell's neighbours are looked up when it is first needed. */
#pragma once

#include "fem/cell.h"

typedef struct FisNonlocal FisNonlocal;

/* MESH and CELLS must outlive it. NULL if no cell can be damaged. */
FisNonlocal *fis_nonlocal_new (const FisMesh *mesh, const FisCell *cells);
void fis_nonlocal_free (FisNonlocal *self);

/* From the LOCAL equivalent strain of each cell. The AVERAGE is left at 0 where it must be below every threshold. */
void fis_nonlocal_average (FisNonlocal *self, const double *local, double *average);

/* Of int: the cells that have been above a threshold on this mesh. Heating them again restores what is averaged. */
GArray *fis_nonlocal_list_hot (const FisNonlocal *self);
void fis_nonlocal_heat (FisNonlocal *self, int cell);
