/* Isotropic damage at one point (de-Pouplana's thesis, sections 3.2.2 and 3.2.3). */
#include "material/damage.h"

typedef double (*StrainMeasure) (const FisDamage *law, double poisson, const FisTensor *strain);
typedef double (*Softening) (const FisDamage *law, double history, const FisDamageSite *site);

static FisVec
positive_parts (FisVec v)
{
  return (FisVec){ MAX (v.x, 0.0), MAX (v.y, 0.0), MAX (v.z, 0.0) };
}

static double
sum_of (FisVec v)
{
  return v.x + v.y + v.z;
}

/* The principal stresses of these principal STRAINS, over Young's modulus. */
static FisVec
principal_stresses (FisVec strains, double poisson)
{
  double mean = poisson * sum_of (strains) / (1.0 - 2.0 * poisson);

  return fis_vec_scale (fis_vec_add (strains, (FisVec){ mean, mean, mean }), 1.0 / (1.0 + poisson));
}

/* De Vree, Brekelmans and van Gils 1995, with the invariants of the full three-dimensional strain. */
static double
modified_von_mises (const FisDamage *law, double poisson, const FisTensor *strain)
{
  double ratio = law->strength_ratio;
  double hardness = 1.0 / ((1.0 - 2.0 * poisson) * (1.0 + poisson) * 2.0 * ratio); /* one division serves both terms */
  double dilation = (ratio - 1.0) * (1.0 + poisson) * hardness * fis_tensor_trace (*strain),
         shear = (1.0 - 2.0 * poisson) * hardness;

  return dilation + sqrt (dilation * dilation + 12.0 * ratio * fis_tensor_j2 (*strain) * shear * shear);
}

/* The tensor's norm, which unlike that of a vector with engineering shear does not depend on the axes. */
static double
euclidean (const FisDamage *law, double poisson, const FisTensor *strain)
{
  return sqrt (fis_tensor_contract (*strain, *strain));
}

static double
energy (const FisDamage *law, double poisson, const FisTensor *strain)
{
  double trace = fis_tensor_trace (*strain);

  return sqrt (trace * trace / (3.0 * (1.0 - 2.0 * poisson)) + 2.0 * fis_tensor_j2 (*strain) / (1.0 + poisson));
}

/* Simo and Ju 1987, divided by the root of Young's modulus to make it a strain. */
static double
simo_ju (const FisDamage *law, double poisson, const FisTensor *strain)
{
  FisVec stresses = principal_stresses (fis_tensor_principal (*strain), poisson);
  double tensile = sum_of (positive_parts (stresses));
  double share = tensile > 0.0 ? tensile / (2.0 * tensile - sum_of (stresses)) : 0.0;

  return (share + (1.0 - share) / law->strength_ratio) * energy (law, poisson, strain);
}

static double
mazars_strain (const FisDamage *law, double poisson, const FisTensor *strain)
{
  return fis_vec_length (positive_parts (fis_tensor_principal (*strain)));
}

/* Mazars 1986. */
static double
decay (double threshold, double residual, double slope, double history)
{
  return 1.0 - threshold * (1.0 - residual) / history - residual * exp (-slope * (history - threshold));
}

static double
exponential (const FisDamage *law, double history, const FisDamageSite *site)
{
  return decay (law->threshold, law->residual, law->slope, history);
}

static double
linear (const FisDamage *law, double history, const FisDamageSite *site)
{
  return law->ultimate / (law->ultimate - law->threshold) * (1.0 - law->threshold / history);
}

static double
polynomial (const FisDamage *law, double history, const FisDamageSite *site)
{
  double excess = history - law->threshold;

  return 1.0 - 1.0 / (1.0 + law->slope * excess + law->curvature * excess * excess);
}

double
fis_damage_widest_band (const FisDamage *self, double young)
{
  return self->law == FIS_SOFTENING_FRACTURE_ENERGY
             ? 2.0 * self->fracture_energy / (young * self->threshold * self->threshold)
             : INFINITY;
}

/* Oliver and others 1990. */
static double
by_fracture_energy (const FisDamage *law, double history, const FisDamageSite *site)
{
  double brittleness = 2.0 / fmax (fis_damage_widest_band (law, site->young) / site->band - 1.0, 1e-9);

  return 1.0 - law->threshold / history * exp (brittleness * (1.0 - history / law->threshold));
}

static double
mazars_law (const FisDamage *law, double history, const FisDamageSite *site)
{
  FisVec strains = fis_tensor_principal (site->strain), stretches = positive_parts (strains);
  FisVec pulls = positive_parts (principal_stresses (strains, site->poisson));
  double squared = fis_vec_dot (stretches, stretches);
  double by_pulls =
      (1.0 + site->poisson) * fis_vec_dot (pulls, stretches) - site->poisson * sum_of (pulls) * sum_of (stretches);
  double tension = squared > 0.0 ? CLAMP (by_pulls / squared, 0.0, 1.0) : 0.0;

  double shares[] = { tension, 1.0 - tension };

  for (int i = 0; i < 2 && law->shear_exponent != 1.0; i++)
    shares[i] = pow (shares[i], law->shear_exponent);
  return shares[0] * exponential (law, history, site)
         + shares[1] * fmax (decay (law->threshold, law->compression_residual, law->compression_slope, history), 0.0);
}

static const StrainMeasure strain_measures[] = {
  [FIS_STRAIN_MODIFIED_VON_MISES] = modified_von_mises,
  [FIS_STRAIN_EUCLIDEAN] = euclidean,
  [FIS_STRAIN_ENERGY] = energy,
  [FIS_STRAIN_SIMO_JU] = simo_ju,
  [FIS_STRAIN_MAZARS] = mazars_strain,
};

static const Softening softenings[] = {
  [FIS_SOFTENING_EXPONENTIAL] = exponential, [FIS_SOFTENING_LINEAR] = linear,
  [FIS_SOFTENING_POLYNOMIAL] = polynomial,   [FIS_SOFTENING_FRACTURE_ENERGY] = by_fracture_energy,
  [FIS_SOFTENING_MAZARS] = mazars_law,
};

double
fis_damage_equivalent_strain (const FisDamage *self, double poisson, const FisTensor *strain)
{
  return strain_measures[self->strain](self, poisson, strain);
}

double
fis_damage_at (const FisDamage *self, double history, const FisDamageSite *site)
{
  return history <= self->threshold ? 0.0 : fmin (softenings[self->law](self, history, site), 1.0);
}
