/* Anderson acceleration (Walker and Ni 2011): improves each step of an iteration from the few before it. */
#include "solve/anderson.h"

#include <math.h>
#include <string.h>

#include "base/vectorize.h"

enum
{
  DEPTH = 12
};

/* Changes of the weighted correction are kept orthonormal, each beside the change of x + correction that goes with
 * it, so that the least-squares problem is a row of dot products. */
struct FisAnderson
{
  gsize size;
  int count; /* -1 before the first point */
  double *last_correction, *last_goal;
  double *corrections, *goals;
};

FisAnderson *
fis_anderson_new (int size)
{
  FisAnderson *self = g_new0 (FisAnderson, 1);

  self->size = (gsize) size;
  self->count = -1;
  self->last_correction = g_new0 (double, self->size + 1);
  self->last_goal = g_new0 (double, self->size + 1);
  self->corrections = g_new (double, self->size *DEPTH + 1);
  self->goals = g_new (double, self->size *DEPTH + 1);
  return self;
}

void
fis_anderson_free (FisAnderson *self)
{
  g_free (self->last_correction);
  g_free (self->last_goal);
  g_free (self->corrections);
  g_free (self->goals);
  g_free (self);
}

void
fis_anderson_forget (FisAnderson *self)
{
  self->count = -1;
}

/* Adds the pair that stands after the last, unless it says nothing new. */
static void
admit (FisAnderson *self)
{
  gsize size = self->size;
  double *correction = self->corrections + size * (gsize) self->count, *goal = self->goals + size * (gsize) self->count;
  double before = fis_dot (correction, correction, (int) size), after;

  for (gsize k = 0; k < (gsize) self->count; k++)
    {
      double share = fis_dot (correction, self->corrections + size * k, (int) size);

      fis_subtract_multiple (correction, share, self->corrections + size * k, (int) size);
      fis_subtract_multiple (goal, share, self->goals + size * k, (int) size);
    }
  after = fis_dot (correction, correction, (int) size);
  if (!(after > 1e-10 * before))
    return;
  after = 1.0 / sqrt (after);
  for (gsize i = 0; i < size; i++)
    {
      correction[i] *= after;
      goal[i] *= after;
    }
  self->count++;
}

FIS_VECTORIZED void
fis_anderson_improve (FisAnderson *self, const double *x, const double *correction, const double *weights, double *step)
{
  gsize size = self->size, slot;

  if (self->count == DEPTH)
    self->count = 0;
  slot = size * (gsize) MAX (self->count, 0);
  for (gsize i = 0; i < size; i++)
    {
      self->corrections[slot + i] = weights[i] * correction[i] - self->last_correction[i];
      self->goals[slot + i] = x[i] + correction[i] - self->last_goal[i];
      self->last_correction[i] = weights[i] * correction[i];
      self->last_goal[i] = x[i] + correction[i];
    }
  if (self->count < 0)
    self->count = 0;
  else
    admit (self);

  memcpy (step, correction, sizeof (double) * size);
  for (gsize k = 0; k < (gsize) self->count; k++)
    fis_subtract_multiple (step, fis_dot (self->last_correction, self->corrections + size * k, (int) size),
                           self->goals + size * k, (int) size);
}
