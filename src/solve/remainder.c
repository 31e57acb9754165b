/* Brings into a correction the part of the derivative that is not in the matrix, by GMRES on the factors at hand. */
#include "base/vectorize.h"
#include "solve/krylov.h"
#include "solve/nonlinear-private.h"

#define TOLERANCE 1e-3
#define MAX_STEPS 60

typedef struct
{
  const FisNonlinearSolver *solver;
  const FisEquations *equations;
  const double *measure, *response;
  double *forces, *move;
} Problem;

static double
weight_of (const Problem *self, int i)
{
  return self->solver->weights[i] > 0.0 ? self->solver->weights[i] : 1.0;
}

/* Finds the move for forces that are divided by the weights, which makes them comparable. Returns the load it takes. */
static double
respond (const Problem *self, const double *weighted)
{
  int size = self->solver->size;
  double load = 0.0;

  for (int i = 0; i < size; i++)
    self->forces[i] = weighted[i] * weight_of (self, i);
  fis_linear_solver_solve (self->solver->linear, self->forces, self->move);
  if (self->measure != NULL)
    {
      load = -fis_dot (self->measure, self->move, size) / fis_dot (self->measure, self->response, size);
      fis_subtract_multiple (self->move, -load, self->response, size);
    }
  return load;
}

static void
apply (gpointer data, const double *vector, double *product)
{
  const Problem *self = data;

  respond (self, vector);
  self->equations->apply_remainder (self->equations->data, self->move, product);
  for (int i = 0; i < self->solver->size; i++)
    product[i] = vector[i] + product[i] / weight_of (self, i);
}

void
fis_nonlinear_solver_complete (FisNonlinearSolver *self, const FisEquations *equations, const double *measure,
                               const double *response, double *correction)
{
  gsize size = (gsize) self->size;
  g_autofree double *vectors = g_new0 (double, 4 * size + 1);
  double *left = vectors + 2 * size, *solution = vectors + 3 * size, load;
  Problem problem = { self, equations, measure, response, vectors, vectors + size };

  equations->apply_remainder (equations->data, correction, left);
  for (int i = 0; i < self->size; i++)
    left[i] /= -weight_of (&problem, i);
  fis_gmres (apply, &problem, self->size, left, TOLERANCE, MAX_STEPS, solution);
  load = respond (&problem, solution);
  fis_subtract_multiple (correction, -1.0, problem.move, self->size);
  if (measure != NULL)
    correction[size] += load;
}
