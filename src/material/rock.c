/* The constants of a linear poroelastic solid (Biot 1941), reduced to the plane. */
#include "material/rock.h"

static double
inverse_or_zero (double modulus)
{
  return isnan (modulus) ? 0.0 : 1.0 / modulus;
}

/* Hooke's law backward. A missing σzz is the one that leaves εzz = 0. */
void
fis_rock_set_initial_state (FisRock *self, FisStress stress, double pressure)
{
  double carried = self->biot * pressure, xx = stress.xx + carried, yy = stress.yy + carried, trace;

  if (!self->plane_stress && !isnan (stress.zz))
    self->initial_strain_zz = (stress.zz + carried - self->poisson * (xx + yy)) / self->young;
  trace = (xx + yy + 2.0 * self->shear * self->initial_strain_zz) / (2.0 * (self->lame + self->shear));
  self->initial_strain =
      (FisTensor){ (xx - self->lame * trace) / (2.0 * self->shear), (yy - self->lame * trace) / (2.0 * self->shear),
                   stress.xy / (2.0 * self->shear) };
  self->initial_stress = stress;
  self->initial_pressure = pressure;
}

FisRock
fis_rock_derive (const FisMaterial *material, const FisFluid *fluid, FisModelKind model)
{
  double young = material->young, poisson = material->poisson, porosity = material->porosity;
  double bulk = young / (3.0 * (1.0 - 2.0 * poisson));
  FisRock self = {
    .young = young,
    .poisson = poisson,
    .shear = young / (2.0 * (1.0 + poisson)),
    .lame = 3.0 * bulk * poisson / (1.0 + poisson),
    .plane_stress = model == FIS_MODEL_PLANE_STRESS,
    .density = isnan (material->density) ? 0.0 : (1.0 - porosity) * material->density,
    .damage = material->damage,
  };

  if (fluid != NULL && !isnan (material->permeability.xx))
    {
      double grains = inverse_or_zero (material->solid_bulk_modulus);

      self.porous = TRUE;
      self.density += porosity * fluid->density;
      self.biot = 1.0 - bulk * grains;
      self.storage = (self.biot - porosity) * grains + porosity * inverse_or_zero (fluid->bulk_modulus);
      self.permeability = material->permeability;
    }
  if (self.plane_stress)
    {
      /* Total σzz = 0 gives εzz = (α p − λ (εxx + εyy)) / (λ + 2G). */
      double confined = self.lame + 2.0 * self.shear;

      self.storage += self.biot * self.biot / confined;
      self.biot *= 2.0 * self.shear / confined;
      self.lame *= 2.0 * self.shear / confined;
    }

  return self;
}

double
fis_rock_strain_zz (const FisRock *self, FisTensor strain, double pressure)
{
  return self->plane_stress ? (self->biot * pressure - self->lame * (strain.xx + strain.yy)) / (2.0 * self->shear)
                            : self->initial_strain_zz;
}

double
fis_rock_stress_zz (const FisRock *self, FisTensor strain, double damage, double pressure)
{
  double effective = self->lame * (strain.xx + strain.yy) + (self->lame + 2.0 * self->shear) * self->initial_strain_zz;

  return self->plane_stress ? 0.0 : (1.0 - damage) * effective - self->biot * pressure;
}

/* τ (α − 2G / 3αQ) with τ = h² α / 8G (de-Pouplana and Oñate, equation 19). A fluid so compressible that this
 * is negative needs no stabilization, and the term would make the storage matrix indefinite. */
double
fis_rock_fic_coefficient (const FisRock *self, double area)
{
  double size_squared = 4.0 * area / G_PI;

  return size_squared * MAX (self->biot * self->biot / (8.0 * self->shear) - self->storage / 12.0, 0.0);
}
