/* Factorizes a sparse matrix and solves with the factors. The rest of the program knows no linear solver but this. */
#pragma once

#include "solve/sparse.h"

typedef struct FisLinearSolver FisLinearSolver;

/* Keeps the BLAS to one thread: on these sizes more only wait for each other. */
void fis_linear_solver_init (void);

FisLinearSolver *fis_linear_solver_new (void);
void fis_linear_solver_free (FisLinearSolver *self);

/* Every MATRIX given to one solver must have the same pattern, which is analysed once. */
gboolean fis_linear_solver_factorize (FisLinearSolver *self, const FisSparse *matrix, GError **error);
void fis_linear_solver_solve (FisLinearSolver *self, const double *right_side, double *solution);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisLinearSolver, fis_linear_solver_free)
