/* GMRES (Saad and Schultz 1986), with Givens rotations. */
#include "solve/krylov.h"

#include <math.h>
#include <string.h>

#include "base/vectorize.h"

typedef struct
{
  double cosine, sine;
} Rotation;

static void
rotate (Rotation by, double *pair)
{
  double first = by.cosine * pair[0] + by.sine * pair[1];

  pair[1] = by.cosine * pair[1] - by.sine * pair[0];
  pair[0] = first;
}

/* Makes VECTOR a unit normal to the BASIS, and adds it. COLUMN receives what it had of each. */
static void
extend (GPtrArray *basis, double *vector, int size, double *column)
{
  double length;

  for (guint i = 0; i < basis->len; i++)
    {
      column[i] = fis_dot (vector, basis->pdata[i], size);
      fis_subtract_multiple (vector, column[i], basis->pdata[i], size);
    }
  length = column[basis->len] = sqrt (fis_dot (vector, vector, size));
  for (int i = 0; i < size && length > 0.0; i++)
    vector[i] /= length;
  g_ptr_array_add (basis, vector);
}

double
fis_gmres (FisOperator apply, gpointer data, int size, const double *right_side, double tolerance, int most,
           double *solution)
{
  gsize height = (gsize) most + 1;
  g_autoptr (GPtrArray) basis = g_ptr_array_new_with_free_func (g_free);
  g_autofree double *columns = g_new0 (double, height *height);
  g_autofree double *goal = g_new0 (double, height);
  g_autofree Rotation *rotations = g_new (Rotation, height);
  double start;
  int count = 0;

  extend (basis, g_memdup2 (right_side, sizeof (double) * (gsize) size), size, goal);
  for (start = goal[0]; count < most && fabs (goal[count]) > tolerance * start; count++)
    {
      double *vector = g_new (double, size), *column = columns + (gsize) count * height, length;

      apply (data, basis->pdata[count], vector);
      extend (basis, vector, size, column);
      for (int i = 0; i < count; i++)
        rotate (rotations[i], column + i);
      length = hypot (column[count], column[count + 1]);
      if (!(length > 0.0))
        break;
      rotations[count] = (Rotation){ column[count] / length, column[count + 1] / length };
      rotate (rotations[count], column + count);
      rotate (rotations[count], goal + count);
    }
  memset (solution, 0, sizeof (double) * (gsize) size);
  for (int j = count - 1; j >= 0; j--)
    {
      const double *column = columns + (gsize) j * height;
      double share = goal[j] / column[j];

      fis_subtract_multiple (goal, share, column, j);
      fis_subtract_multiple (solution, -share, basis->pdata[j], size);
    }
  return start > 0.0 ? fabs (goal[count]) / start : 0.0;
}
