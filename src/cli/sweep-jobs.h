/* The runs of a sweep as calls of "fissura-cli run": made here, or printed for another program to make. */
#pragma once

#include "cli/sweep-plan.h"

typedef struct
{
  const FisPlan *plan;
  char **overrides; /* for every run; may be NULL */
  gboolean fields;
  GArray *waiting; /* of guint: the runs that have not finished yet */
} FisJobs;

/* Makes at most AT_ONCE at a time, and returns when all have ended. Cancelling stops them cleanly. */
void fis_jobs_run (const FisJobs *self, int at_once, GCancellable *cancellable);

/* One shell command on each line, or a script for sbatch. */
GString *fis_jobs_list_commands (const FisJobs *self);
GString *fis_jobs_make_slurm_script (const FisJobs *self);
