/* Stress intensity factors by the interaction integral. */
#pragma once

#include "fracture/tip.h"

typedef struct
{
  double opening, sliding; /* K_I and K_II */
} FisIntensity;

/* Over the cells within about a RADIUS of the tip, behind which the crack should be straight for as far. */
FisIntensity fis_tip_intensity (const FisState *state, const FisTip *tip, double radius);
