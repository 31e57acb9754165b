/* Branching of a damage-driven tip on the corner of a stronger material. */
#pragma once

#include "fracture/tip.h"

/* Whether an obstacle with rock on both sides lies ahead, in which case this gives the VERDICT. */
gboolean fis_branch_on_obstacle (const FisState *state, const FisTip *tip, FisVerdict *verdict);
