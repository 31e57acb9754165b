/* The commands "run" and "check". */
#include "cli/run.h"

#include <glib/gi18n.h>

#include "base/number.h"
#include "cli/command.h"
#include "cli/interrupt.h"
#include "cli/progress.h"
#include "edit/problems.h"
#include "results/output.h"
#include "sim/run.h"

typedef struct
{
  const char *case_path;
  const char *folder;
  gboolean fields;
} Request;

static gboolean
is_stop (const GError *error)
{
  return g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void
print_warnings (const FisCase *setup, const FisRun *run, const Request *request)
{
  g_autoptr (FisFrame) frame = fis_run_capture (run);
  g_autoptr (GArray) warnings = fis_problems_find_warnings (setup, frame->mesh);

  for (guint i = 0; i < warnings->len; i++)
    {
      g_autofree char *message = g_strdup_printf (_ ("warning: %s"), g_array_index (warnings, FisProblem, i).message);

      fis_command_complain (FIS_EXIT_DONE, request->case_path, message);
    }
}

static int
check_case (const FisCase *setup, const Request *request)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FisRun) run = fis_run_new (setup, NULL, &error);
  g_autofree char *name = g_filename_display_name (request->case_path);

  if (!run)
    return fis_command_complain (FIS_EXIT_BAD_INPUT, request->case_path, error->message);

  FisRunStats stats = fis_run_get_stats (run);

  print_warnings (setup, run, request);
  g_print (_ ("%s is valid: %d elements, %d unknowns\n"), name, stats.elements, stats.unknowns);
  return FIS_EXIT_DONE;
}

static gboolean
solve (FisRun *run, double end, FisOutput *output, GCancellable *cancellable, GError **error)
{
  g_autoptr (FisFrame) first = fis_run_capture (run);
  g_auto (FisProgress) progress = fis_progress_start (end);

  if (!fis_output_add (output, first, error))
    return FALSE;
  while (!fis_run_is_finished (run))
    {
      g_autoptr (FisFrame) frame = NULL;

      fis_progress_show (&progress, fis_run_get_time (run), fis_run_get_stats (run).elements);
      if (g_cancellable_set_error_if_cancelled (cancellable, error) || !fis_run_step (run, cancellable, &frame, error)
          || (frame && !fis_output_add (output, frame, error)))
        return FALSE;
    }
  return TRUE;
}

/* PROBLEM is why the run ended early, or NULL. */
static cJSON *
summarize (const FisRun *run, double seconds, const GError *problem)
{
  FisRunStats stats = fis_run_get_stats (run);
  const struct
  {
    const char *key;
    double value;
  } figures[] = {
    { "time", fis_run_get_time (run) },
    { "seconds", round (1000.0 * seconds) / 1000.0 },
    { "steps", stats.steps },
    { "sub_steps", stats.sub_steps },
    { "cut_steps", stats.cut_steps },
    { "iterations", stats.iterations },
    { "factorizations", stats.factorizations },
    { "advances", stats.advances },
    { "remeshes", stats.remeshes },
    { "whole_remeshes", stats.whole_remeshes },
    { "refused_advances", stats.refused_advances },
    { "elements", stats.elements },
    { "unknowns", stats.unknowns },
  };
  cJSON *json = cJSON_CreateObject ();
  const char *early = is_stop (problem) ? "stopped" : "failed";

  cJSON_AddStringToObject (json, "status", problem ? early : "finished");
  if (problem && !is_stop (problem))
    cJSON_AddStringToObject (json, "message", problem->message);
  cJSON_AddStringToObject (json, "version", FIS_VERSION);
  for (gsize i = 0; i < G_N_ELEMENTS (figures); i++)
    cJSON_AddItemToObject (json, figures[i].key, fis_json_new_number (figures[i].value));
  return json;
}

static int
report (const FisRun *run, const Request *request, double seconds, const GError *problem)
{
  g_autofree char *folder = g_filename_display_name (request->folder);
  FisNumberText time = fis_number_rounded (fis_run_get_time (run), 6);

  if (fis_run_get_stats (run).refused_advances > 0)
    g_printerr (_ ("Warning: at times no mesh could be made for a tip's advance, so a crack may be too short.\n"));
  if (!problem)
    {
      g_print (_ ("Simulated %s s in %s s. The results are in %s\n"), time.text, fis_number_rounded (seconds, 3).text,
               folder);
      return FIS_EXIT_DONE;
    }
  if (!is_stop (problem))
    fis_command_complain (FIS_EXIT_FAILED, NULL, problem->message);
  g_printerr (_ ("Stopped at %s s. The results so far are in %s\n"), time.text, folder);
  return is_stop (problem) ? fis_interrupt_status () : FIS_EXIT_FAILED;
}

static int
run_case (const FisCase *setup, const Request *request)
{
  g_autoptr (GFile) file = g_file_new_for_path (request->case_path);
  g_autoptr (GFile) folder = g_file_new_for_path (request->folder);
  g_autoptr (GTimer) timer = g_timer_new ();
  g_autoptr (GError) problem = NULL;
  g_autoptr (GError) error = NULL;
  GCancellable *cancellable = fis_interrupt_watch ();

  if (fis_output_replaces (folder, file))
    return fis_command_complain (FIS_EXIT_BAD_INPUT, request->case_path,
                                 _ ("a result file would replace this case; choose another folder for --out"));

  /* A case that cannot start leaves earlier results alone. */
  g_autoptr (FisRun) run = fis_run_new (setup, cancellable, &error);

  if (!run)
    return fis_command_complain (is_stop (error) ? fis_interrupt_status () : FIS_EXIT_BAD_INPUT, request->case_path,
                                 error->message);

  g_autoptr (FisOutput) output = fis_output_new (setup, folder, request->fields, &error);

  if (!output)
    return fis_command_complain (FIS_EXIT_BAD_INPUT, NULL, error->message);
  print_warnings (setup, run, request);
  solve (run, setup->time.end, output, cancellable, &problem);

  double seconds = g_timer_elapsed (timer, NULL);
  g_autoptr (cJSON) summary = summarize (run, seconds, problem);

  if (fis_output_finish (output, summary, &error))
    return report (run, request, seconds, problem);
  if (problem)
    report (run, request, seconds, problem);
  return fis_command_complain (FIS_EXIT_FAILED, NULL, error->message);
}

int
fis_command_run (int argc, char **argv)
{
  g_auto (GStrv) overrides = NULL;
  g_autofree char *folder = NULL;
  gboolean no_fields = FALSE;
  const GOptionEntry entries[] = {
    { "out", 'o', 0, G_OPTION_ARG_FILENAME, &folder, N_ ("Write the results of a run into DIR"), N_ ("DIR") },
    fis_command_set_option (&overrides),
    { "no-fields", 0, 0, G_OPTION_ARG_NONE, &no_fields, N_ ("Leave out the ParaView files"), NULL },
    G_OPTION_ENTRY_NULL,
  };
  g_auto (GStrv) words =
      fis_command_parse (argc, argv, _ ("CASE --out DIR"), _ ("Solve a case and write its results"), entries);

  if (!words)
    return FIS_EXIT_BAD_INPUT;
  if (!folder || !*folder)
    return fis_command_refuse ("run", _ ("\"%s\" needs --out DIR, the folder for the results"), "run");

  g_autoptr (FisCase) setup = fis_command_load_case ("run", words, overrides);

  if (!setup)
    return FIS_EXIT_BAD_INPUT;
  fis_run_init_libraries ();
  return run_case (setup, &(Request){ words[0], folder, !no_fields });
}

int
fis_command_check (int argc, char **argv)
{
  g_auto (GStrv) overrides = NULL;
  const GOptionEntry entries[] = { fis_command_set_option (&overrides), G_OPTION_ENTRY_NULL };
  g_auto (GStrv) words =
      fis_command_parse (argc, argv, _ ("CASE"), _ ("Validate and mesh a case, without solving it"), entries);
  g_autoptr (FisCase) setup = words ? fis_command_load_case ("check", words, overrides) : NULL;

  if (!setup)
    return FIS_EXIT_BAD_INPUT;
  fis_run_init_libraries ();
  return check_case (setup, &(Request){ .case_path = words[0] });
}
