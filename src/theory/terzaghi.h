/* Terzaghi's consolidation of a layer that drains at one face, after a sudden load. */
#pragma once

/* TIME_FACTOR is c t / H², and DEPTH runs from 0 at the drained face to 1 at the sealed one. */

/* The pore pressure as a part of its undrained value. */
double fis_terzaghi_pressure (double time_factor, double depth);

/* The degree of consolidation: the part of the delayed settlement that has happened. */
double fis_terzaghi_consolidation (double time_factor);

/* The integral of the pressure from the drained face to DEPTH, from which the movement there follows. */
double fis_terzaghi_pressure_integral (double time_factor, double depth);
