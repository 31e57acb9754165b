/* The runs of a sweep, and their places in its folder. */
#pragma once

#include <gio/gio.h>

typedef struct
{
  char *folder;
  GPtrArray *keys; /* of char * */
  GPtrArray *runs; /* of GStrv: a value for each key */
} FisPlan;

/* VARIED has items such as "time.end=1,2". Every combination is a run, the last key changing fastest; or, with
 * TOGETHER, the lists advance in step. */
FisPlan *fis_plan_new (const char *folder, char **varied, gboolean together, GError **error);

/* The one that was saved in FOLDER. */
FisPlan *fis_plan_load (const char *folder, GError **error);
void fis_plan_free (FisPlan *self);

/* Writes the plan and a copy of the case into its folder. The results there go, unless they are of this very sweep.
 * SETTINGS is whatever else decides them. */
gboolean fis_plan_save (const FisPlan *self, GBytes *setup, char **settings, GError **error);

/* FIXED, which may be NULL, and then the run's own KEY=VALUE. */
GStrv fis_plan_list_overrides (const FisPlan *self, guint run, char **fixed);

char *fis_plan_case_path (const FisPlan *self);

/* Such as "run-0007". */
char *fis_plan_run_name (guint run);

/* The run's folder with ENDING after it, such as "", ".log" or "/summary.json". */
char *fis_plan_run_path (const FisPlan *self, guint run, const char *ending);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisPlan, fis_plan_free)
