/* A straight crack under uniform pressure in an infinite plane (Sneddon and Elliott 1946). */
#pragma once

typedef struct
{
  double modulus; /* E / (1 - ν²) in plane strain, E in plane stress */
  double half_length;
  double pressure;
} FisSneddon;

/* At a distance X from the crack's middle. */
double fis_sneddon_opening (const FisSneddon *self, double x);

/* Per metre of thickness. */
double fis_sneddon_volume (const FisSneddon *self);
