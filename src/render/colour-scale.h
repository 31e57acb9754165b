/* The range of values that a colour map covers: round, robust to spikes, and steady during a run. */
#pragma once

#include "render/axis.h"
#include "render/colour.h"

typedef struct
{
  FisQuantity quantity;
  FisColourMap map; /* a diverging map keeps zero in its middle */
  FisAxis axis;
  gboolean has_range; /* FALSE until it has seen a value other than zero */
  double fitted_span; /* of the values that last changed it */
  FisRange extremes;  /* of the values now shown, which may lie beyond the axis */
} FisColourScale;

typedef struct
{
  double value, weight;
} FisSample;

/* The range of SAMPLES, and zero, without a share TAIL of the weight at each end. It sorts them. */
FisRange fis_samples_range (GArray *samples, double tail);

void fis_colour_scale_init (FisColourScale *self, FisQuantity quantity, FisColourMap map);

/* Makes it cover WANTED and zero. It changes only if WANTED overflows it or, given MAY_SHRINK, uses little of it. */
void fis_colour_scale_cover (FisColourScale *self, FisRange wanted, gboolean may_shrink);
