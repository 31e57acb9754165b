/* What growth asks of the mesher. */
#pragma once

#include "base/vec.h"

/* One tip moving to a new place. Two with the same tip make a branch; one from elsewhere starts a crack.
 * In 3D it is a corner of a crack's footprint that moves. */
typedef struct
{
  int crack;
  FisVec from, to;
} FisAdvance;
