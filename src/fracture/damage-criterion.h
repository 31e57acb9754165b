/* Growth by the damage round the tip (de-Pouplana and Oñate, section 3.3). */
#pragma once

#include "fracture/tip.h"

FisVerdict fis_damage_criterion (const FisState *state, const FisTip *tip);
