/* fissura-cli resume: a run that is killed or extended ends as an unbroken one does. */
#include <signal.h>

#include "cli/calls.h"
#include "sim/kept-run.h"

/* A porous block that drains under its load, so that each state depends on the one before. */
#define WET                                                                                                            \
  "block.json --set 'fluid={\"viscosity\": 1e-3}' --set materials.rock.permeability=1e-14 --set "                      \
  "materials.rock.porosity=0.2 "                                                                                       \
  "--set 'conditions.1={\"type\": \"pressure\", \"on\": \"top\", \"value\": {\"table\": [[0, 0], [1e4, 1e9]]}}' "

static FisKeptRun *
load_kept (const FisCli *self, const char *folder)
{
  g_autoptr (GFile) file = g_file_new_build_filename (self->folder, folder, "run.fissura-run", NULL);
  FisKeptRun *kept = fis_kept_run_load (file, NULL);

  g_assert_nonnull (kept);
  return kept;
}

static void
assert_same_file (const FisCli *self, const char *one, const char *other)
{
  g_autofree char *first = fis_test_read (self->folder, one);
  g_autofree char *second = fis_test_read (self->folder, other);

  g_assert_cmpstr (first, ==, second);
}

static void
test_killed (FisCli *self, gconstpointer data)
{
  g_autoptr (GSubprocess) first = fis_cli_start (self, "run " WET "--out out --no-fields --set time.end=50000");

  /* Ctrl-C leaves a checkpoint past time 0, and the kill leaves rows past the checkpoint. */
  fis_cli_wait_for (self, "out/history.csv", "\n2,");
  g_subprocess_send_signal (first, SIGINT);
  fis_cli_assert_exit (self, first, 130);

  g_autoptr (FisKeptRun) stopped = load_kept (self, "out");
  g_autofree char *later_row = g_strdup_printf ("\n%d,", fis_history_count_rows (stopped->history) / 2 + 3);
  g_autoptr (GSubprocess) second = fis_cli_start (self, "resume out");

  fis_cli_wait_for (self, "out/history.csv", later_row);
  g_subprocess_force_exit (second);
  g_subprocess_wait (second, NULL, NULL);
  g_assert_false (fis_cli_exists (self, "out/summary.json"));

  g_autoptr (FisKeptRun) killed = load_kept (self, "out");
  int end = fis_history_count_rows (killed->history) / 2 + 5;
  g_autofree char *resume = g_strdup_printf ("resume out --set time.end=%d", end);
  g_autofree char *unbroken = g_strdup_printf ("run " WET "--out whole --no-fields --set time.end=%d", end);

  g_assert_cmpuint (killed->frames->len, ==, 1);
  fis_cli_call (self, resume, 0);
  fis_cli_call (self, unbroken, 0);
  assert_same_file (self, "out/history.csv", "whole/history.csv");
  g_assert_false (fis_cli_exists (self, "out/fields.pvd"));
}

static void
test_kept (FisCli *self, gconstpointer data)
{
  fis_cli_call (self, "run " WET "--out out --keep", 0);
  fis_cli_call (self, "resume out", 0);
  fis_assert_contains (self->out, "--set time.end");
  fis_cli_call (self, "resume out --set time.end=2 --set materials.rock.young=1e9", 2);
  fis_cli_call (self, "resume out/run.fissura-run --out longer --set time.end=2", 0);

  g_autoptr (FisKeptRun) original = load_kept (self, "out");
  g_autoptr (FisKeptRun) longer = load_kept (self, "longer");

  g_assert_cmpuint (original->frames->len, ==, 3);
  g_assert_cmpuint (longer->frames->len, ==, 5);
  assert_same_file (self, "out/fields-000001.vtu", "longer/fields-000001.vtu");
  g_assert_true (fis_cli_exists (self, "longer/fields-000004.vtu"));
}

int
main (int argc, char **argv)
{
  fis_cli_init (argc, argv);
  fis_cli_add_test ("/resume/killed", test_killed);
  fis_cli_add_test ("/resume/kept", test_kept);
  return g_test_run ();
}
