/* Isotropic damage at one point: how strain is measured, and how damage follows from its largest value so far. */
#pragma once

#include "case/case.h"

/* Every measure gives the strain along a uniaxial tension, but the Euclidean one, which counts the contraction too. */
double fis_damage_equivalent_strain (const FisDamage *self, double poisson, const FisTensor *strain);

/* What a law needs to know of the point. */
typedef struct
{
  double young, poisson;
  double band;      /* the width in which the fracture energy is spent */
  FisTensor strain; /* now */
} FisDamageSite;

/* From 0 to 1. */
double fis_damage_at (const FisDamage *self, double history, const FisDamageSite *site);

/* A wider band would hold more energy at its peak than its fracture may spend. INFINITY for other laws. */
double fis_damage_widest_band (const FisDamage *self, double young);

/* The weight, not normalised, of a point at a DISTANCE in the non-local average over a LENGTH. */
static inline double
fis_nonlocal_weight (FisAveragingKind kind, double distance, double length)
{
  double squared = distance * distance / (length * length);

  if (kind == FIS_AVERAGING_NONE || squared > 1.0)
    return 0.0;
  return kind == FIS_AVERAGING_GAUSSIAN ? exp (-4.0 * squared) : (1.0 - squared) * (1.0 - squared);
}
