/* A straight crack that slips evenly at time 0, in a saturated medium whose parts are incompressible (Booker 1974;
 * Kraaijeveld, equations 3.25, 3.29 and 3.30). Points are in its axes, from its middle. Its upper face moves along x.
 */
#pragma once

#include "base/vec.h"

typedef struct
{
  double half_length, slip;
  double shear, confined; /* moduli; the second includes the osmotic stiffness */
  double mobility;        /* permeability over viscosity */
} FisDislocation;

/* On the line of the crack. */
double fis_dislocation_shear_stress (const FisDislocation *self, double x, double time);
double fis_dislocation_flow_across (const FisDislocation *self, double x, double time);

/* The chemical potential, which without fixed charges is the pore pressure. */
double fis_dislocation_potential (const FisDislocation *self, FisVec at, double time);
