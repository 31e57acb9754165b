/* The pressure round a well in an infinite porous layer (Theis 1935). */
#pragma once

/* The well function W (u), the exponential integral, for u = r² / 4 c t above 0. */
double fis_theis_well_function (double u);
