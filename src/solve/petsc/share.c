/* One rank's part in a linear solver: a band of rows in PETSc. The default is MUMPS, and PETSC_OPTIONS may choose any
 * other, with the fields "solid" and "fluid" for a block preconditioner. */
#include "solve/petsc/share.h"

#include <math.h>
#include <petscksp.h>

/* Unless an option says otherwise. The non-linear iterations make up the rest. */
#define TOLERANCE 1e-8

struct FisShare
{
  Mat matrix;
  KSP solver;
  Vec right_side, solution;
  Vec whole; /* on the first rank */
  VecScatter to_first;
  double *scales; /* on the first rank: they make the diagonal ±1 */
  double *signs;  /* there too: they make a symmetric matrix so */
  gboolean symmetric;
};

FisShare *
fis_share_new (void)
{
  return g_new0 (FisShare, 1);
}

void
fis_share_free (FisShare *self)
{
  KSPDestroy (&self->solver);
  MatDestroy (&self->matrix);
  VecDestroy (&self->right_side);
  VecDestroy (&self->solution);
  VecDestroy (&self->whole);
  VecScatterDestroy (&self->to_first);
  g_free (self->scales);
  g_free (self->signs);
  g_free (self);
}

/* Deals out VALUES, one for each row, in the bands of a vector. */
static PetscErrorCode
deal (const FisShare *self, const double *values, Vec bands)
{
  PetscInt size;
  PetscScalar *whole;

  PetscCall (VecGetLocalSize (self->whole, &size));
  PetscCall (VecGetArray (self->whole, &whole));
  for (PetscInt i = 0; i < size && values != NULL; i++)
    whole[i] = values[i];
  PetscCall (VecRestoreArray (self->whole, &whole));
  PetscCall (VecScatterBegin (self->to_first, self->whole, bands, INSERT_VALUES, SCATTER_REVERSE));
  return VecScatterEnd (self->to_first, self->whole, bands, INSERT_VALUES, SCATTER_REVERSE);
}

/* This rank's rows that have this SIGN. */
static PetscErrorCode
make_field (const FisShare *self, double sign, IS *field)
{
  PetscInt first, end, count = 0;
  const PetscScalar *signs;
  g_autofree PetscInt *rows = NULL;

  PetscCall (deal (self, self->signs, self->solution));
  PetscCall (VecGetOwnershipRange (self->solution, &first, &end));
  PetscCall (VecGetArrayRead (self->solution, &signs));
  rows = g_new (PetscInt, end - first + 1);
  for (PetscInt row = first; row < end; row++)
    if (signs[row - first] == sign)
      rows[count++] = row;
  PetscCall (VecRestoreArrayRead (self->solution, &signs));
  return ISCreateGeneral (PETSC_COMM_WORLD, count, rows, PETSC_COPY_VALUES, field);
}

static PetscErrorCode
make_solver (FisShare *self)
{
  static const char *const fields[] = { "solid", "fluid" };
  PC preconditioner;

  PetscCall (KSPDestroy (&self->solver));
  PetscCall (KSPCreate (PETSC_COMM_WORLD, &self->solver));
  PetscCall (KSPSetType (self->solver, KSPPREONLY));
  PetscCall (KSPSetTolerances (self->solver, TOLERANCE, PETSC_DEFAULT, PETSC_DEFAULT, PETSC_DEFAULT));
  PetscCall (KSPGetPC (self->solver, &preconditioner));
  PetscCall (PCSetType (preconditioner, self->symmetric ? PCCHOLESKY : PCLU));
  PetscCall (PCFactorSetMatSolverType (preconditioner, MATSOLVERMUMPS));
  PetscCall (KSPSetFromOptions (self->solver));
  for (int i = 0; i < 2; i++)
    {
      IS field;

      PetscCall (make_field (self, 1.0 - 2.0 * i, &field));
      PetscCall (PCFieldSplitSetIS (preconditioner, fields[i], field));
      PetscCall (ISDestroy (&field));
    }
  return 0;
}

/* The first rank hands in every entry, and PETSc sends each to the rank of its row. */
static PetscErrorCode
make_matrix (FisShare *self, const FisSparse *matrix)
{
  PetscInt size = matrix != NULL ? matrix->size : 0;
  PetscCount count = matrix != NULL ? matrix->start[size] : 0;
  g_autofree PetscInt *rows = g_new (PetscInt, count + 1);
  g_autofree PetscInt *columns = g_new (PetscInt, count + 1);

  self->scales = g_new (double, size + 1);
  self->signs = g_new (double, size + 1);
  for (PetscInt column = 0; column < size; column++)
    {
      self->signs[column] = matrix->negated[column] ? -1.0 : 1.0;
      for (int k = matrix->start[column]; k < matrix->start[column + 1]; k++)
        {
          rows[k] = matrix->rows[k];
          columns[k] = column;
        }
    }
  PetscCallMPI (MPI_Bcast (&size, 1, MPIU_INT, 0, PETSC_COMM_WORLD));
  PetscCall (MatCreate (PETSC_COMM_WORLD, &self->matrix));
  PetscCall (MatSetSizes (self->matrix, PETSC_DECIDE, PETSC_DECIDE, size, size));
  PetscCall (MatSetType (self->matrix, MATAIJ));
  PetscCall (MatSetPreallocationCOO (self->matrix, count, rows, columns));
  PetscCall (MatCreateVecs (self->matrix, &self->solution, &self->right_side));
  return VecScatterCreateToZero (self->solution, &self->to_first, &self->whole);
}

static double *
scale_values (FisShare *self, const FisSparse *matrix)
{
  double *values = g_new (double, matrix->start[matrix->size] + 1);

  for (int column = 0; column < matrix->size; column++)
    for (int k = matrix->start[column]; k < matrix->start[column + 1]; k++)
      if (matrix->rows[k] == column)
        self->scales[column] = matrix->values[k] != 0.0 ? 1.0 / sqrt (fabs (matrix->values[k])) : 1.0;
  for (int column = 0; column < matrix->size; column++)
    for (int k = matrix->start[column]; k < matrix->start[column + 1]; k++)
      values[k] =
          self->signs[matrix->rows[k]] * self->scales[matrix->rows[k]] * matrix->values[k] * self->scales[column];
  return values;
}

static PetscErrorCode
factorize (FisShare *self, const FisSparse *matrix, gboolean symmetric, PCFailedReason *reason)
{
  g_autofree double *values = NULL;
  PC preconditioner;

  if (self->matrix == NULL)
    PetscCall (make_matrix (self, matrix));
  values = matrix != NULL ? scale_values (self, matrix) : g_new0 (double, 1);
  PetscCall (MatSetValuesCOO (self->matrix, values, INSERT_VALUES));
  PetscCall (MatSetOption (self->matrix, MAT_SYMMETRIC, symmetric ? PETSC_TRUE : PETSC_FALSE));
  if (self->solver == NULL || symmetric != self->symmetric)
    {
      self->symmetric = symmetric;
      PetscCall (make_solver (self));
    }
  PetscCall (KSPSetOperators (self->solver, self->matrix, self->matrix));
  PetscCall (KSPSetUp (self->solver));
  PetscCall (KSPGetPC (self->solver, &preconditioner));
  return PCGetFailedReason (preconditioner, reason);
}

gboolean
fis_share_factorize (FisShare *self, const FisSparse *matrix, gboolean symmetric)
{
  PCFailedReason reason = PC_NOERROR;

  return factorize (self, matrix, symmetric, &reason) == 0 && reason == PC_NOERROR;
}

static PetscErrorCode
solve (FisShare *self, const double *right_side, double *solution, KSPConvergedReason *reason)
{
  const PetscScalar *whole;
  PetscInt size;

  PetscCall (VecGetLocalSize (self->whole, &size));
  for (PetscInt i = 0; i < size && solution != NULL; i++)
    solution[i] = self->signs[i] * self->scales[i] * right_side[i];
  PetscCall (deal (self, solution, self->right_side));
  PetscCall (KSPSolve (self->solver, self->right_side, self->solution));
  PetscCall (VecScatterBegin (self->to_first, self->solution, self->whole, INSERT_VALUES, SCATTER_FORWARD));
  PetscCall (VecScatterEnd (self->to_first, self->solution, self->whole, INSERT_VALUES, SCATTER_FORWARD));
  PetscCall (VecGetArrayRead (self->whole, &whole));
  for (PetscInt i = 0; i < size && solution != NULL; i++)
    solution[i] = self->scales[i] * whole[i];
  PetscCall (VecRestoreArrayRead (self->whole, &whole));
  return KSPGetConvergedReason (self->solver, reason);
}

gboolean
fis_share_solve (FisShare *self, const double *right_side, double *solution)
{
  KSPConvergedReason reason = KSP_DIVERGED_NULL;

  return solve (self, right_side, solution, &reason) == 0 && reason > 0;
}
