/* Isotropic damage at one point: how strain is measured, and how damage follows from its largest value so far. */
#pragma once

#include "case/case.h"

double fis_damage_equivalent_strain (const FisDamage *self, double poisson, FisTensor strain, double strain_zz);

/* From 0 to 1. */
double fis_damage_at (const FisDamage *self, double history);

/* The weight, not normalised, of a point at a DISTANCE in the non-local average over a LENGTH. */
static inline double
fis_nonlocal_weight (double distance, double length)
{
  return distance <= length ? exp (-4.0 * distance * distance / (length * length)) : 0.0;
}
