/* How the runs of a sweep went, read from their folders, and the table of them all. */
#pragma once

#include "cli/sweep-plan.h"

#define FIS_SWEEP_TABLE "sweep.csv"

typedef struct
{
  char *status; /* that of its summary, or "failed", "unfinished" or "pending" if it has none */
  char *message;
  double seconds, elements; /* or NAN */
} FisOutcome;

FisOutcome fis_outcome_read (const FisPlan *plan, guint run);
void fis_outcome_clear (FisOutcome *self);

/* PEAKS, which may be NULL, names the columns of the history whose largest values are wanted too. One that no run has
 * makes it fail, but only after the table is written. */
gboolean fis_sweep_table_write (const FisPlan *plan, char **peaks, guint *n_finished, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FisOutcome, fis_outcome_clear)
