/* A straight crack under uniform pressure in an infinite plane. */
#include "theory/sneddon.h"

#include <glib.h>
#include <math.h>

double
fis_sneddon_opening (const FisSneddon *self, double x)
{
  return 4.0 * self->pressure / self->modulus * sqrt (fmax (self->half_length * self->half_length - x * x, 0.0));
}

double
fis_sneddon_volume (const FisSneddon *self)
{
  return 2.0 * G_PI * self->pressure * self->half_length * self->half_length / self->modulus;
}
