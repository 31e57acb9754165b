/* A way to solve linear systems that can stand in for the built-in one, and the module that spreads it over MPI ranks.
 */
#pragma once

#include "solve/sparse.h"

typedef struct
{
  gpointer (*create) (void);
  void (*destroy) (gpointer solver);

  /* As in solve/linear.h. A solve that fails fills its solution with NAN. */
  gboolean (*factorize) (gpointer solver, const FisSparse *matrix, gboolean symmetric);
  void (*solve) (gpointer solver, const double *right_side, double *solution);

  void (*finish) (void); /* once, after the last solver is destroyed */
} FisLinearMethod;

/* Joins the other ranks. It returns the method on the first. The others serve that one until it finishes, and get NULL.
 * The method is for one thread. */
const FisLinearMethod *fis_petsc_join (void);
