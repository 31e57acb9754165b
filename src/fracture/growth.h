/* Asks each growing tip's criterion when and where it goes. */
#pragma once

#include "fem/state.h"

/* Whether any tip has met its criterion. */
gboolean fis_growth_is_due (const FisState *state);

/* The first tips to move on the way from START to END, as an array of FisAdvance; empty when every tip stays.
 * The damage of END is taken back to that moment: a tip held still until the end of a step would leave a blot. */
GArray *fis_growth_find_advances (const FisState *start, FisState *end);

/* The most that ADVANCES lengthen any crack, as a share of its length. A short crack counts as some tens of
 * advances long, so that one advance is never too much. */
double fis_growth_measure (const FisMesh *mesh, const GArray *advances);
