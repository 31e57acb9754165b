/* Bundled examples with changes, and their histories. */
#include "lessons/example.h"

#include "case/read.h"
#include "sim/trial.h"

FisCase *
fis_example_new (const char *recipe)
{
  g_auto (GStrv) words = g_strsplit (recipe, " & ", -1);
  g_autofree char *path = g_strdup_printf ("%s/data/examples/%s.json", g_getenv ("FIS_SOURCE_ROOT"), words[0]);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GError) error = NULL;
  FisCase *setup = fis_case_load (file, (const char *const *) words + 1, &error);

  g_assert_no_error (error);
  return setup;
}

FisHistory *
fis_example_run (const FisCase *setup)
{
  g_autoptr (GPtrArray) frames = fis_trial_run (fis_case_copy (setup), NULL);
  FisHistory *history = fis_history_new (setup);

  for (guint i = 0; i < frames->len; i++)
    fis_history_append (history, frames->pdata[i]);
  return history;
}
