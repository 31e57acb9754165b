/* The range of values that a colour map covers: round, robust to spikes, and steady during a run. */
#include "render/colour-scale.h"

#include <math.h>

#define INTERVALS 7

/* An overflow of this share of a step is not worth a change of scale. */
#define SLACK 0.25

/* It shrinks once the values span less than this share of what they did when it last changed. */
#define LEAST_USED 0.7

static int
compare_samples (gconstpointer a, gconstpointer b)
{
  double first = ((const FisSample *) a)->value, second = ((const FisSample *) b)->value;

  return (first > second) - (first < second);
}

FisRange
fis_samples_range (GArray *samples, double tail)
{
  FisRange range = { 0.0, 0.0 };
  double total = 0.0, below = 0.0;

  g_array_sort (samples, compare_samples);
  for (guint i = 0; i < samples->len; i++)
    total += g_array_index (samples, FisSample, i).weight;
  for (guint i = 0; i < samples->len; i++)
    {
      FisSample sample = g_array_index (samples, FisSample, i);

      if (below + sample.weight >= tail * total && below <= (1.0 - tail) * total)
        range = fis_range_include (range, sample.value);
      below += sample.weight;
    }
  return range;
}

static FisRange
anchor_at_zero (const FisColourScale *self, FisRange range)
{
  double reach = MAX (fabs (range.low), fabs (range.high));

  return self->map == FIS_MAP_DIVERGING ? (FisRange){ -reach, reach } : fis_range_include (range, 0.0);
}

static void
set_range (FisColourScale *self, FisRange range)
{
  self->axis = fis_axis_new (self->quantity, range, INTERVALS);
  fis_axis_round_ends (&self->axis, SLACK);
}

void
fis_colour_scale_init (FisColourScale *self, FisQuantity quantity, FisColourMap map)
{
  *self = (FisColourScale){ .quantity = quantity, .map = map };
  set_range (self, anchor_at_zero (self, (FisRange){ 0.0, 1.0 }));
}

void
fis_colour_scale_cover (FisColourScale *self, FisRange wanted, gboolean may_shrink)
{
  FisRange now = self->axis.range;
  double slack = SLACK * self->axis.step;

  wanted = anchor_at_zero (self, wanted);
  if (!(wanted.high > wanted.low))
    return;

  if (!self->has_range || (may_shrink && wanted.high - wanted.low < LEAST_USED * self->fitted_span))
    set_range (self, wanted);
  else if (wanted.low < now.low - slack || wanted.high > now.high + slack)
    set_range (self, (FisRange){ MIN (wanted.low, now.low), MAX (wanted.high, now.high) });
  else
    return;
  self->has_range = TRUE;
  self->fitted_span = wanted.high - wanted.low;
}
