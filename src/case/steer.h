/* Records a change made during a run in the case's time tables, so that the case replays the run. */
#pragma once

#include "case/case.h"

#define FIS_STEER_VISCOSITY (-1)

typedef struct
{
  int condition; /* the injection whose rate changes, or FIS_STEER_VISCOSITY */
  double value;
} FisSteer;

/* The value holds from TIME, an output time, to the end; whatever was planned for later is dropped. */
void fis_case_steer (FisCase *self, FisSteer steer, double time);
