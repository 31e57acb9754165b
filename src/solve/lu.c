/* Sparse LU with pivoting, by UMFPACK, for any regular matrix. */
#include "solve/lu.h"

#include <glib/gi18n.h>
#include <math.h>
#include <suitesparse/umfpack.h>

#include "base/error.h"

struct FisLu
{
  int size;
  SuiteSparse_long *start, *rows, *index_work;
  double *scale; /* of rows and columns alike: pascals and metres differ by ten orders of magnitude */
  double *scaled_side, *work;
  void *symbolic, *numeric;
  double control[UMFPACK_CONTROL];
};

FisLu *
fis_lu_new (void)
{
  FisLu *self = g_new0 (FisLu, 1);

  umfpack_dl_defaults (self->control);
  self->control[UMFPACK_STRATEGY] = UMFPACK_STRATEGY_SYMMETRIC;
  self->control[UMFPACK_SCALE] = UMFPACK_SCALE_NONE;
  self->control[UMFPACK_IRSTEP] = 0; /* the non-linear iteration refines */
  return self;
}

void
fis_lu_free (FisLu *self)
{
  umfpack_dl_free_numeric (&self->numeric);
  umfpack_dl_free_symbolic (&self->symbolic);
  g_free (self->start);
  g_free (self->rows);
  g_free (self->index_work);
  g_free (self->scale);
  g_free (self->scaled_side);
  g_free (self->work);
  g_free (self);
}

static void
adopt_pattern (FisLu *self, const FisSparse *matrix)
{
  int size = matrix->size;

  self->size = size;
  self->start = g_new (SuiteSparse_long, size + 1);
  self->rows = g_new (SuiteSparse_long, matrix->start[size] + 1);
  self->index_work = g_new (SuiteSparse_long, size + 1);
  self->scale = g_new0 (double, size + 1);
  self->scaled_side = g_new (double, size + 1);
  self->work = g_new (double, size + 1);
  for (int i = 0; i <= size; i++)
    self->start[i] = matrix->start[i];
  for (int i = 0; i < matrix->start[size]; i++)
    self->rows[i] = matrix->rows[i];
}

static double *
equilibrate (FisLu *self, const FisSparse *matrix)
{
  double *values = g_new (double, matrix->start[self->size] + 1);

  for (int i = 0; i < self->size; i++)
    {
      double diagonal = fabs (*fis_sparse_entry (matrix, i, i));

      self->scale[i] = diagonal > 0.0 ? 1.0 / sqrt (diagonal) : 1.0;
    }
  for (int column = 0; column < self->size; column++)
    for (int i = matrix->start[column]; i < matrix->start[column + 1]; i++)
      values[i] = self->scale[matrix->rows[i]] * matrix->values[i] * self->scale[column];
  return values;
}

gboolean
fis_lu_factorize (FisLu *self, const FisSparse *matrix, GError **error)
{
  g_autofree double *values = NULL;
  SuiteSparse_long status = UMFPACK_OK;

  if (matrix->size == 0)
    return TRUE;
  if (self->start == NULL)
    adopt_pattern (self, matrix);
  values = equilibrate (self, matrix);
  umfpack_dl_free_numeric (&self->numeric);
  if (self->symbolic == NULL)
    status = umfpack_dl_symbolic (self->size, self->size, self->start, self->rows, values, &self->symbolic,
                                  self->control, NULL);
  if (status == UMFPACK_OK)
    status = umfpack_dl_numeric (self->start, self->rows, values, self->symbolic, &self->numeric, self->control, NULL);

  if (status == UMFPACK_ERROR_out_of_memory)
    return fis_fail (error, FIS_ERROR_SOLVER, _ ("there is not enough memory for %d unknowns"), self->size);
  if (status != UMFPACK_OK)
    return fis_fail (error, FIS_ERROR_SOLVER, _ ("the equations have no single solution"));
  return TRUE;
}

void
fis_lu_solve (FisLu *self, const double *right_side, double *solution)
{
  if (self->size == 0)
    return;
  for (int i = 0; i < self->size; i++)
    self->scaled_side[i] = self->scale[i] * right_side[i];
  umfpack_dl_wsolve (UMFPACK_A, NULL, NULL, NULL, solution, self->scaled_side, self->numeric, self->control, NULL,
                     self->index_work, self->work);
  for (int i = 0; i < self->size; i++)
    solution[i] *= self->scale[i];
}
