/* The first rank runs the case, and tells the others which solver to work on next. */
#include <math.h>
#include <petscsys.h>

#include "solve/linear-method.h"
#include "solve/petsc/share.h"

typedef enum
{
  ORDER_FACTORIZE,
  ORDER_FACTORIZE_SYMMETRIC,
  ORDER_SOLVE,
  ORDER_DESTROY,
  ORDER_FINISH,
} Order;

typedef struct
{
  int number; /* by which the other ranks know it */
  int size;
  FisShare *share;
} Solver;

static void
announce (Order order, const Solver *solver)
{
  int message[] = { (int) order, solver != NULL ? solver->number : 0 };

  MPI_Bcast (message, 2, MPI_INT, 0, PETSC_COMM_WORLD);
}

static void
serve (void)
{
  g_autoptr (GHashTable) shares = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) fis_share_free);
  int message[2];

  while (MPI_Bcast (message, 2, MPI_INT, 0, PETSC_COMM_WORLD) == MPI_SUCCESS && message[0] != ORDER_FINISH)
    {
      gpointer key = GINT_TO_POINTER (message[1]);

      if (!g_hash_table_contains (shares, key))
        g_hash_table_insert (shares, key, fis_share_new ());
      if (message[0] == ORDER_DESTROY)
        g_hash_table_remove (shares, key);
      else if (message[0] == ORDER_SOLVE)
        fis_share_solve (g_hash_table_lookup (shares, key), NULL, NULL);
      else
        fis_share_factorize (g_hash_table_lookup (shares, key), NULL, message[0] == ORDER_FACTORIZE_SYMMETRIC);
    }
}

static gpointer
create (void)
{
  static int count = 0;

  return g_memdup2 (&(Solver){ ++count, 0, fis_share_new () }, sizeof (Solver));
}

static void
destroy (gpointer data)
{
  Solver *self = data;

  announce (ORDER_DESTROY, self);
  fis_share_free (self->share);
  g_free (self);
}

static gboolean
factorize (gpointer data, const FisSparse *matrix, gboolean symmetric)
{
  Solver *self = data;

  self->size = matrix->size;
  announce (symmetric ? ORDER_FACTORIZE_SYMMETRIC : ORDER_FACTORIZE, self);
  return fis_share_factorize (self->share, matrix, symmetric);
}

static void
solve (gpointer data, const double *right_side, double *solution)
{
  Solver *self = data;

  announce (ORDER_SOLVE, self);
  if (!fis_share_solve (self->share, right_side, solution))
    for (int i = 0; i < self->size; i++)
      solution[i] = NAN;
}

static void
finish (void)
{
  announce (ORDER_FINISH, NULL);
  PetscFinalize ();
}

const FisLinearMethod *
fis_petsc_join (void)
{
  static const FisLinearMethod method = { create, destroy, factorize, solve, finish };
  int rank = 0;

  PetscOptionsSetValue (NULL, "-no_signal_handler", NULL);
  PetscInitializeNoArguments ();
  MPI_Comm_rank (PETSC_COMM_WORLD, &rank);
  if (rank == 0)
    return &method;
  serve ();
  PetscFinalize ();
  return NULL;
}
