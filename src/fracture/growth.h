/* Asks each growing tip's criterion where it goes. */
#pragma once

#include "fem/state.h"

/* An array of FisAdvance, empty when every tip stays. OVERDUE says whether any should have moved much earlier. */
GArray *fis_growth_find_advances (const FisState *state, gboolean *overdue);
