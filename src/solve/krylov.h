/* GMRES (Saad and Schultz 1986), for a matrix that is known only by what it does to a vector. */
#pragma once

#include <glib.h>

typedef void (*FisOperator) (gpointer data, const double *vector, double *product);

/* From a first guess of 0, until the residual is TOLERANCE times the RIGHT_SIDE or after MOST products.
 * Returns that ratio. */
double fis_gmres (FisOperator apply, gpointer data, int size, const double *right_side, double tolerance, int most,
                  double *solution);
