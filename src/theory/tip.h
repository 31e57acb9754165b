/* The opening behind the tip of a fluid-driven fracture, in any regime (Dontsov and Peirce 2015). */
#pragma once

/* The constants in the form that the equations use. */
typedef struct
{
  double modulus;   /* E′ */
  double viscosity; /* μ′ = 12 μ */
  double toughness; /* K′ = √(32 / π) K_Ic */
  double leak_off;  /* C′, twice Carter's coefficient */
} FisTipConstants;

typedef struct
{
  double opening;
  double power; /* of the distance, locally: 1/2 by toughness, 5/8 by leak-off and 2/3 by viscosity */
} FisTipOpening;

/* At a DISTANCE above 0 behind a tip that moves at SPEED. */
FisTipOpening fis_tip_opening (const FisTipConstants *self, double speed, double distance);
