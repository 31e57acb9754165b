/* The least of a convex quadratic whose unknowns have bounds. */
#pragma once

#include "solve/sparse.h"

typedef struct
{
  const FisSparse *matrix; /* symmetric and positive */
  const double *right_side;
  const double *lower, *upper;
  const double *relaxation; /* for each unknown, between 0 and 2 */
} FisBoundedProblem;

/* Improves X until a sweep changes no entry by more than TOLERANCE. FALSE if that takes too long. */
gboolean fis_bounded_solve (const FisBoundedProblem *self, double tolerance, double *x);
