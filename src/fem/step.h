/* Solves one step in time on one mesh. */
#pragma once

#include "fem/state.h"

typedef gboolean (*FisStateTest) (const FisState *state);

/* The balanced state at TIME, or NULL. The x of START is only the first guess. Adds to EFFORT.
 * If IS_OVERTAKEN, which may be NULL, holds for a nearly balanced state, that one is returned instead. */
FisState *fis_step_solve (const FisState *start, double time, FisStateTest is_overtaken, FisEffort *effort,
                          GCancellable *cancellable, GError **error);

/* The error that the step from START to END made in the fluid's whereabouts, relative to all that has moved. */
double fis_step_estimate_error (const FisState *start, const FisState *end);
