/* Solves a non-linear system by Newton's method with a reused matrix, Anderson acceleration and a line search. */
#include "solve/nonlinear.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "base/error.h"
#include "solve/anderson.h"
#include "solve/linear.h"

#define FORCE_TOLERANCE 1e-5
#define FLUID_TOLERANCE 1e-5
#define NEARLY 300.0 /* times the tolerances */
#define MAX_ITERATIONS 150
#define MATRIX_LIFETIME 12 /* iterations of one solve */
#define MAX_SEARCHES 8

struct FisNonlinearSolver
{
  int size;
  FisSparse *matrix;
  FisLinearSolver *linear;
  gboolean factorized;
  double *weights; /* the root of the diagonal: weighted unknowns are all roots of an energy */
};

/* The vectors of one solve. */
typedef struct
{
  const FisEquations *equations;
  int size;
  double *x, *residual;
  double *origin, *correction, *step;
  FisImbalance imbalance;
} Iteration;

FisNonlinearSolver *
fis_nonlinear_solver_new (FisSparse *matrix)
{
  FisNonlinearSolver *self = g_new0 (FisNonlinearSolver, 1);

  self->size = matrix->size;
  self->matrix = matrix;
  self->linear = fis_linear_solver_new ();
  self->weights = g_new0 (double, self->size + 1);
  return self;
}

void
fis_nonlinear_solver_free (FisNonlinearSolver *self)
{
  fis_sparse_free (self->matrix);
  fis_linear_solver_free (self->linear);
  g_free (self->weights);
  g_free (self);
}

void
fis_nonlinear_solver_outdate (FisNonlinearSolver *self)
{
  self->factorized = FALSE;
}

static gboolean
factorize (FisNonlinearSolver *self, const FisEquations *equations, GError **error)
{
  fis_sparse_zero (self->matrix);
  equations->linearize (equations->data, self->matrix);
  for (int i = 0; i < self->size; i++)
    self->weights[i] = sqrt (fabs (*fis_sparse_entry (self->matrix, i, i)));
  self->factorized = fis_linear_solver_factorize (self->linear, self->matrix, error);
  return self->factorized;
}

/* The work that the residual does along the step: negative while going on would still help. */
static double
slope (const Iteration *self)
{
  double sum = 0.0;

  for (int i = 0; i < self->size; i++)
    sum += self->step[i] * self->residual[i];
  return sum;
}

static double
move (Iteration *self, double share)
{
  for (int i = 0; i < self->size; i++)
    self->x[i] = self->origin[i] + share * self->step[i];
  self->imbalance = self->equations->evaluate (self->equations->data, self->x, self->residual);
  return slope (self);
}

/* Takes the step, or as much of it as does not overshoot, and returns that share. The residual itself may rise:
 * it must, on the way from a softening state that has become unstable to the next stable one. */
static double
search_line (Iteration *self)
{
  double start = slope (self), share = 1.0, end;

  memcpy (self->origin, self->x, sizeof (double) * (gsize) self->size);
  end = move (self, share);
  for (int i = 0; i < MAX_SEARCHES && !(end <= fabs (start)); i++)
    {
      share *= fmax (sqrt (fabs (start) / (fabs (start) + end)), 0.1);
      end = move (self, share);
    }
  return share;
}

static gboolean
is_balanced (FisImbalance imbalance, double slack)
{
  return imbalance.force <= slack * FORCE_TOLERANCE && imbalance.fluid <= slack * FLUID_TOLERANCE;
}

static gboolean
report_imbalance (FisImbalance imbalance, GError **error)
{
  if (!isfinite (imbalance.force + imbalance.fluid))
    return fis_fail (error, FIS_ERROR_SOLVER, _ ("the iterations ran away to infinity"));
  if (imbalance.force / FORCE_TOLERANCE > imbalance.fluid / FLUID_TOLERANCE)
    return fis_fail (error, FIS_ERROR_SOLVER,
                     _ ("the forces stay out of balance by %.2g%%; the load may be more than the body can carry, or a "
                        "part of it may have come loose"),
                     100.0 * imbalance.force);
  return fis_fail (error, FIS_ERROR_SOLVER, _ ("the fluid stays out of balance by %.2g%%; it may have nowhere to go"),
                   100.0 * imbalance.fluid);
}

gboolean
fis_nonlinear_solver_solve (FisNonlinearSolver *self, const FisEquations *equations, double *x, FisEffort *effort,
                            GCancellable *cancellable, GError **error)
{
  gsize size = (gsize) self->size;
  g_autofree double *vectors = g_new0 (double, 4 * size + 1);
  g_autoptr (FisAnderson) anderson = fis_anderson_new (self->size);
  Iteration it = { equations,          self->size,         x,           vectors, vectors + size,
                   vectors + 2 * size, vectors + 3 * size, { 0.0, 0.0 } };
  int age = 0;

  it.imbalance = equations->evaluate (equations->data, x, it.residual);
  for (int count = 0; count < MAX_ITERATIONS && isfinite (it.imbalance.force + it.imbalance.fluid); count++)
    {
      double share;
      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      if (!self->factorized || age >= MATRIX_LIFETIME)
        {
          effort->factorizations++;
          if (!factorize (self, equations, error))
            return FALSE;
          fis_anderson_forget (anderson);
          age = 0;
        }
      effort->iterations++;
      age++;

      fis_linear_solver_solve (self->linear, it.residual, it.correction);
      for (gsize i = 0; i < size; i++)
        it.correction[i] = -it.correction[i];
      fis_anderson_improve (anderson, x, it.correction, self->weights, it.step);
      if (!(slope (&it) < 0.0))
        {
          /* Acceleration is heading for an unstable balance. */
          memcpy (it.step, it.correction, sizeof (double) * size);
          fis_anderson_forget (anderson);
        }
      share = search_line (&it);
      if (share < 0.3)
        self->factorized = FALSE;
      if (is_balanced (it.imbalance, 1.0)
          || (equations->is_enough != NULL && is_balanced (it.imbalance, NEARLY)
              && equations->is_enough (equations->data)))
        return TRUE;
    }
  self->factorized = FALSE;
  return report_imbalance (it.imbalance, error);
}
