/* Bundled examples with changes, and their histories. */
#include "lessons/example.h"

#include "case/read.h"
#include "lessons/theory.h"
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

void
fis_example_check (const char *recipe, const char *columns, int from, double tolerance)
{
  g_autoptr (FisCase) setup = fis_example_new (recipe);
  g_autoptr (FisTheory) theory = fis_theory_new (setup);
  g_autoptr (FisHistory) history = fis_example_run (setup);
  g_auto (GStrv) names = g_strsplit (columns, " ", -1);
  int rows = fis_history_count_rows (history);

  for (int i = 0; names[i]; i++)
    {
      double worst = 0.0;

      for (int row = from < 0 ? rows + from : from; row < rows; row++)
        {
          double error = fis_theory_error (theory, history, names[i], row, NULL);

          g_assert_false (isnan (error));
          worst = fabs (error) > fabs (worst) ? error : worst;
        }
      g_test_message ("%s for %s: %+.2f%%, limit %g%%", names[i], recipe, 100.0 * worst, 100.0 * tolerance);
      if (fabs (worst) > tolerance)
        g_test_fail ();
    }
}
