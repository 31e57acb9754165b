/* A fixed mesh cannot follow a tip, so it is made fine beforehand where the crack is likely to go. */
#pragma once

#include "case/case.h"

/* Adds the FisSizeSource of a drawn CRACK, if it grows, to SOURCES. Sizes run from that at its tips to the LARGEST, and
 * AREA is the body's. */
void fis_ahead_add_sources (const FisCase *setup, int crack, double tip_size, double largest, double area,
                            GArray *sources);
