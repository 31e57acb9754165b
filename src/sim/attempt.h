/* One try at a sub-step: solve, and grow, remesh and solve again until every tip stays. */
#pragma once

#include "fem/state.h"
#include "sim/clock.h"

typedef struct
{
  FisMesher *mesher;
  const FisClock *clock;
  FisEffort *effort;
  GCancellable *cancellable;

  /* What it did. This counts only if it succeeds. */
  double error, growth;
  int rounds, advances, whole_remeshes, refused;
} FisAttempt;

/* The state at TIME. NULL with no error means that the clock found the sub-step too long. */
FisState *fis_attempt_step (FisAttempt *self, const FisState *from, double time, GError **error);
