/* The constants of a linear poroelastic solid (Biot 1941), reduced to the plane. */
#pragma once

#include "case/case.h"

static inline FisVec
fis_tensor_apply (FisTensor tensor, FisVec v)
{
  return (FisVec){ tensor.xx * v.x + tensor.xy * v.y, tensor.xy * v.x + tensor.yy * v.y };
}

static inline double
fis_tensor_normal (FisTensor tensor, FisVec unit)
{
  return fis_vec_dot (unit, fis_tensor_apply (tensor, unit));
}

static inline FisTensor
fis_tensor_add (FisTensor a, FisTensor b)
{
  return (FisTensor){ a.xx + b.xx, a.yy + b.yy, a.xy + b.xy };
}

static inline FisTensor
fis_stress_in_plane (FisStress stress)
{
  return (FisTensor){ stress.xx, stress.yy, stress.xy };
}

typedef struct
{
  double young, poisson;
  double shear;
  double lame; /* λ; in plane stress, what remains of it once σzz = 0 */
  gboolean plane_stress;
  double density; /* of grains and pore fluid together */

  gboolean porous;
  double biot;    /* α; in plane stress, what acts in the plane */
  double storage; /* 1/Q; in plane stress, with the change of thickness */
  FisTensor permeability;

  /* At time 0. The strain is that from which the effective stress would follow. */
  FisStress initial_stress;
  double initial_pressure;
  FisTensor initial_strain;
  double initial_strain_zz; /* in plane strain */

  const FisDamage *damage; /* NULL if it stays elastic */
} FisRock;

/* FLUID is NULL in a dry problem. MATERIAL must outlive the result, which starts with no stress. */
FisRock fis_rock_derive (const FisMaterial *material, const FisFluid *fluid, FisModelKind model);
void fis_rock_set_initial_state (FisRock *self, FisStress stress, double pressure);

/* Effective stress in the plane. Here and below the strain includes the initial one. The shear strain is the tensor's,
 * half the engineering one. */
static inline FisTensor
fis_rock_stress (const FisRock *self, FisTensor strain, double damage)
{
  double intact = 1.0 - damage, mean = self->lame * (strain.xx + strain.yy + self->initial_strain_zz),
         twice_shear = 2.0 * self->shear;

  return (FisTensor){ intact * (mean + twice_shear * strain.xx), intact * (mean + twice_shear * strain.yy),
                      intact * twice_shear * strain.xy };
}

double fis_rock_strain_zz (const FisRock *self, FisTensor strain, double pressure);

/* Total stress across the plane. */
double fis_rock_stress_zz (const FisRock *self, FisTensor strain, double damage, double pressure);

/* What multiplies the Laplacian of the pressure rate in the FIC mass balance, for a triangle of this AREA. */
double fis_rock_fic_coefficient (const FisRock *self, double area);
