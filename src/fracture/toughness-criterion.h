/* Growth when the stress intensity reaches the toughness, in the direction of the greatest hoop stress. */
#pragma once

#include "fracture/tip.h"

FisVerdict fis_toughness_criterion (const FisState *state, const FisTip *tip);
