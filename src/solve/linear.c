/* Chooses between the fast symmetric factorization and the general one. */
#include "solve/linear.h"

#include <cblas.h>

#include "base/profile.h"
#include "solve/ldl.h"
#include "solve/lu.h"

struct FisLinearSolver
{
  FisLdl *ldl;
  FisLu *lu;
  gboolean uses_ldl;
};

FisLinearSolver *
fis_linear_solver_new (void)
{
  FisLinearSolver *self = g_new0 (FisLinearSolver, 1);
  static gsize blas_is_set = 0;

  /* On these sizes more threads only wait for each other, and results would depend on their number. */
  if (g_once_init_enter (&blas_is_set))
    {
      openblas_set_num_threads (1);
      g_once_init_leave (&blas_is_set, 1);
    }
  self->lu = fis_lu_new ();
  return self;
}

void
fis_linear_solver_free (FisLinearSolver *self)
{
  g_clear_pointer (&self->ldl, fis_ldl_free);
  fis_lu_free (self->lu);
  g_free (self);
}

gboolean
fis_linear_solver_factorize (FisLinearSolver *self, const FisSparse *matrix, gboolean symmetric, GError **error)
{
  FIS_PROFILE (FIS_PHASE_LINEAR);

  if (symmetric && self->ldl == NULL && matrix->size > 0)
    self->ldl = fis_ldl_new (matrix);
  self->uses_ldl = symmetric && self->ldl != NULL && fis_ldl_factorize (self->ldl, matrix);
  return self->uses_ldl || fis_lu_factorize (self->lu, matrix, error);
}

void
fis_linear_solver_solve (FisLinearSolver *self, const double *right_side, double *solution)
{
  FIS_PROFILE (FIS_PHASE_LINEAR);

  if (self->uses_ldl)
    fis_ldl_solve (self->ldl, right_side, solution);
  else
    fis_lu_solve (self->lu, right_side, solution);
}
