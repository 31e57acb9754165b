/* Projected successive over-relaxation (Cryer 1971). It suits problems in which few unknowns are off their bounds and
 * each feels only its near neighbours. */
#include "solve/bounded.h"

#include <math.h>

#include "base/profile.h"

#define MOST_SWEEPS 20000

static double
sweep (const FisBoundedProblem *self, double *x)
{
  const FisSparse *matrix = self->matrix;
  double largest = 0.0;

  for (int i = 0; i < matrix->size; i++)
    {
      double lack = self->right_side[i], diagonal = 0.0, next;

      for (int k = matrix->start[i]; k < matrix->start[i + 1]; k++)
        {
          lack -= matrix->values[k] * x[matrix->rows[k]];
          diagonal = matrix->rows[k] == i ? matrix->values[k] : diagonal;
        }
      next = diagonal > 0.0 ? x[i] + self->relaxation[i] * lack / diagonal : x[i];
      next = CLAMP (next, self->lower[i], self->upper[i]);
      largest = MAX (largest, fabs (next - x[i]));
      x[i] = next;
    }
  return largest;
}

gboolean
fis_bounded_solve (const FisBoundedProblem *self, double tolerance, double *x)
{
  FIS_PROFILE (FIS_PHASE_LINEAR);

  for (int i = 0; i < MOST_SWEEPS; i++)
    if (sweep (self, x) <= tolerance)
      return TRUE;
  return FALSE;
}
