/* The equations of one backward Euler step: their residual and iteration matrix at a trial state. */
#pragma once

#include "fem/state.h"

typedef struct
{
  const FisState *start;
  FisState *trial;     /* its time is the step's end; its x is the input, and the rest follows from it */
  double exposure;     /* the duration over the viscosity; 0 when dry */
  gboolean may_damage; /* false keeps cells and joints at the damage of the start */

  FisSums sums;   /* the residual includes the supply, so at a support it is the reaction */
  double *supply; /* loads, and the fluid put in */
  double *local_strain;
  FisCohesiveResponse (*responses)[2];
} FisAssembly;

/* START and TRIAL share a model and must outlive the assembly. */
FisAssembly *fis_assembly_new (const FisState *start, FisState *trial);
void fis_assembly_free (FisAssembly *self);

/* Fills RESIDUAL, one entry an unknown. */
FisImbalance fis_assembly_evaluate (FisAssembly *self, double *residual);

/* Adds to MATRIX the derivative of the residual last evaluated. It is exact but for damage, which it holds fixed:
 * this secant matrix stays positive through softening. */
void fis_assembly_linearize (const FisAssembly *self, FisMatrixKind kind, FisSparse *matrix);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisAssembly, fis_assembly_free)
