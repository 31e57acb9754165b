/* The displacement-pressure triangle with FIC stabilization (de-Pouplana and Oñate, section 2). */
#pragma once

#include "fem/element.h"
#include "fem/physics.h"

typedef struct
{
  const FisRock *rock;
  int nodes[FIS_CELL_NODES];
  FisVec centre;
  double volume;
  FisVec gradient[FIS_CELL_NODES];                /* of the shape functions */
  double storage[FIS_CELL_NODES][FIS_CELL_NODES]; /* C + T */
  double conductance;                             /* a typical entry of H */
  FisVec weight;                                  /* of a unit volume of the mixture */
  FisVec fluid_weight;                            /* of a unit volume of the fluid */
} FisCell;

FisCell fis_cell_make (const FisPhysics *physics, const FisMesh *mesh, int cell);

/* These take X, the vector of all degrees of freedom. */
FisTensor fis_cell_strain (const FisCell *self, const double *x);       /* since time 0 */
FisTensor fis_cell_whole_strain (const FisCell *self, const double *x); /* with the initial one */
double fis_cell_pressure (const FisCell *self, const double *x);
FisTensor fis_cell_total_stress (const FisCell *self, const double *x, double damage);
FisVec fis_cell_flow (const FisCell *self, const double *x, double viscosity);
void fis_cell_add_residual (const FisCell *self, const double *x, double damage, double exposure, const FisSums *sums);

void fis_cell_list_dofs (const FisCell *self, FisElementMatrix *matrix);

/* The derivative of the residual at fixed damage. */
void fis_cell_linearize (const FisCell *self, double damage, double exposure, FisElementMatrix *matrix);
