/* Isotropic damage at one point: how strain is measured, and how damage follows from its largest value so far. */
#include "material/damage.h"

typedef double (*StrainMeasure) (const FisDamage *law, double poisson, FisTensor strain, double strain_zz);
typedef double (*Softening) (const FisDamage *law, double history);

/* De Vree, Brekelmans and van Gils 1995, with the invariants of the full three-dimensional strain. */
static double
modified_von_mises (const FisDamage *law, double poisson, FisTensor strain, double strain_zz)
{
  double ratio = law->strength_ratio;
  double a = strain.xx - strain.yy, b = strain.yy - strain_zz, c = strain_zz - strain.xx;
  double j2 = (a * a + b * b + c * c) / 6.0 + strain.xy * strain.xy;
  double dilation = (ratio - 1.0) / (1.0 - 2.0 * poisson) * (strain.xx + strain.yy + strain_zz);

  return (dilation + sqrt (dilation * dilation + 12.0 * ratio * j2 / ((1.0 + poisson) * (1.0 + poisson))))
         / (2.0 * ratio);
}

/* Mazars 1986. */
static double
exponential (const FisDamage *law, double history)
{
  return 1.0 - law->threshold * (1.0 - law->residual) / history
         - law->residual * exp (-law->slope * (history - law->threshold));
}

static const StrainMeasure strain_measures[] = {
  [FIS_STRAIN_MODIFIED_VON_MISES] = modified_von_mises,
};

static const Softening softenings[] = {
  [FIS_SOFTENING_EXPONENTIAL] = exponential,
};

double
fis_damage_equivalent_strain (const FisDamage *self, double poisson, FisTensor strain, double strain_zz)
{
  return strain_measures[self->strain](self, poisson, strain, strain_zz);
}

double
fis_damage_at (const FisDamage *self, double history)
{
  return history <= self->threshold ? 0.0 : fmin (softenings[self->law](self, history), 1.0);
}
