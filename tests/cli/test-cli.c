/* fissura-cli as a user calls it: results, exit statuses, messages and signals. */
#include <gio/gio.h>
#include <pty.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "base/json.h"
#include "support.h"

#define ENDLESS "run block.json --out out --no-fields --set time.end=50000 --set mesh.size=0.05"

static char *program;

/* Calls are made in a folder that holds block.json, a block that is pressed from above. */
typedef struct
{
  FisScratch *folder;
  GSubprocessLauncher *launcher;
  char *out, *err;
} Fixture;

static void
set_up (Fixture *self, gconstpointer data)
{
  g_autofree char *block = fis_test_read (g_test_get_dir (G_TEST_DIST), "cli/block.json");

  self->folder = fis_scratch_new ();
  self->launcher = g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE);
  g_subprocess_launcher_set_cwd (self->launcher, self->folder);
  g_free (fis_test_write (self->folder, "block.json", block));
}

static void
tear_down (Fixture *self, gconstpointer data)
{
  g_free (self->out);
  g_free (self->err);
  g_object_unref (self->launcher);
  fis_scratch_remove (self->folder);
}

static GSubprocess *
start (Fixture *self, const char *arguments)
{
  g_autofree char *quoted = g_shell_quote (program);
  g_autofree char *line = g_strjoin (" ", quoted, arguments, NULL);
  g_auto (GStrv) words = NULL;

  g_assert_true (g_shell_parse_argv (line, NULL, &words, NULL));
  return g_subprocess_launcher_spawnv (self->launcher, (const char *const *) words, NULL);
}

static void
assert_exit (Fixture *self, GSubprocess *process, int status)
{
  g_clear_pointer (&self->out, g_free);
  g_clear_pointer (&self->err, g_free);
  g_assert_true (g_subprocess_communicate_utf8 (process, NULL, NULL, &self->out, &self->err, NULL));
  if (!g_subprocess_get_if_exited (process) || g_subprocess_get_exit_status (process) != status)
    g_error ("expected exit status %d, but the wait status is %#x: %s", status, g_subprocess_get_status (process),
             self->err ? self->err : "");
}

static void
call (Fixture *self, const char *arguments, int status)
{
  g_autoptr (GSubprocess) process = start (self, arguments);

  assert_exit (self, process, status);
}

static gboolean
exists (const Fixture *self, const char *name)
{
  g_autofree char *path = g_build_filename (self->folder, name, NULL);

  return g_file_test (path, G_FILE_TEST_EXISTS);
}

static double
last_value (const Fixture *self, const char *column)
{
  g_autofree char *text = fis_test_read (self->folder, "out/history.csv");
  g_auto (GStrv) lines = g_strsplit (g_strchomp (text), "\n", -1);
  g_auto (GStrv) names = g_strsplit (lines[0], ",", -1);
  g_auto (GStrv) values = g_strsplit (lines[g_strv_length (lines) - 1], ",", -1);

  g_assert_cmpuint (g_strv_length (values), ==, g_strv_length (names));
  for (int i = 0; names[i]; i++)
    if (g_str_equal (names[i], column))
      return g_ascii_strtod (values[i], NULL);
  g_assert_not_reached ();
}

static cJSON *
read_summary (const Fixture *self, const char *status)
{
  g_autofree char *text = fis_test_read (self->folder, "out/summary.json");
  cJSON *summary = cJSON_Parse (text);

  g_assert_cmpstr (cJSON_GetStringValue (cJSON_GetObjectItem (summary, "status")), ==, status);
  return summary;
}

/* Hooke's law, and the weight on the floor. */
static void
assert_block_results (const Fixture *self, double young)
{
  g_autoptr (cJSON) summary = read_summary (self, "finished");

  g_assert_cmpint (cJSON_GetObjectItem (summary, "steps")->valueint, ==, 2);
  g_assert_cmpfloat (last_value (self, "time"), ==, 1);
  fis_assert_near (last_value (self, "top.uy"), -1.5e6 * 2 / young, 1e-6);
  fis_assert_near (last_value (self, "floor.fy"), 1.5e6 * 0.5, 1e-6);
}

static void
test_run (Fixture *self, gconstpointer data)
{
  call (self, "run block.json --out out", 0);
  assert_block_results (self, 1e10);
  g_assert_cmpstr (self->err, ==, "");
  g_assert_true (exists (self, "out/fields.pvd") && exists (self, "out/fields-000002.vtu"));

  call (self, "run block.json --out out --no-fields --set 'materials.rock.young=20 GPa'", 0);
  assert_block_results (self, 2e10);
  g_assert_false (exists (self, "out/fields.pvd") || exists (self, "out/fields-000002.vtu"));

  call (self, "run block.json --out out --set conditions=null", 2);
  assert_block_results (self, 2e10);
}

static void
test_decimal_comma (Fixture *self, gconstpointer data)
{
  fis_test_make_comma_locale (self->folder);
  g_subprocess_launcher_setenv (self->launcher, "LOCPATH", self->folder, TRUE);
  g_subprocess_launcher_setenv (self->launcher, "LC_ALL", FIS_COMMA_LOCALE, TRUE);
  call (self, "run block.json --out out --set 'materials.rock.young=2.5 GPa'", 0);
  assert_block_results (self, 2.5e9);

  g_autofree char *collection = fis_test_read (self->folder, "out/fields.pvd");

  fis_assert_contains (collection, "timestep=\"0.5\"");
}

static void
test_warnings (Fixture *self, gconstpointer data)
{
  call (self, "check block.json --set 'conditions[1].y=0'", 0);
  fis_assert_contains (self->err, "warning: Nothing loads");
  call (self, "run block.json --out out --set 'conditions[1].y=0'", 0);
  fis_assert_contains (self->err, "warning: Nothing loads");
}

static void
test_information (Fixture *self, gconstpointer data)
{
  call (self, "check block.json", 0);
  g_assert_true (g_pattern_match_simple ("block.json is valid: * elements, * unknowns\n", self->out));
  call (self, "--version", 0);
  fis_assert_contains (self->out, FIS_VERSION);
  call (self, "--help", 0);
  fis_assert_contains (self->out, "--no-fields");
}

static void
test_bad_input (Fixture *self, gconstpointer data)
{
  const char *calls[][2] = {
    { "", "a command is needed" },
    { "chekc block.json", "did you mean \"check\"?" },
    { "run block.json", "--out" },
    { "check block.json block.json", "exactly one" },
    { "check block.json --fast", "--fast" },
    { "check absent.json", "absent.json" },
    { "run block.json --out block.json/out", "cannot write" },
    { "run summary.json --out .", "would replace this case" },
    { "check cut.json", "cut.json: line 3" },
    { "check block.json --set materials.rock.permeabilty=1", "did you mean \"permeability\"?" },
    { "check block.json --set materials.rock.poisson=0.7", "materials.rock.poisson" },
    { "check block.json --set regions.block.outline.2=[-1,1]", "regions.block.outline" },
    { "check block.json --set 'cracks=[{\"name\": \"stray\", \"path\": [[5, 0], [6, 0]]}]'", "stray" },
    { "check block.json --set conditions.floor=null", "hold" },
    { "check block.json --set mesh.size=1e-5", "limit" },
  };
  g_autofree char *block = fis_test_read (self->folder, "block.json");

  g_free (fis_test_write (self->folder, "summary.json", block));
  g_free (fis_test_write (self->folder, "cut.json", "{\"fissura\": 1,\n \"regions\": [\n"));
  for (gsize i = 0; i < G_N_ELEMENTS (calls); i++)
    {
      call (self, calls[i][0], 2);
      fis_assert_contains (self->err, calls[i][1]);
      g_assert_cmpstr (self->out, ==, "");
    }
}

static void
wait_for_first_step (const Fixture *self)
{
  for (gboolean stepped = FALSE; !stepped; g_usleep (10000))
    {
      g_autofree char *text = exists (self, "out/history.csv") ? fis_test_read (self->folder, "out/history.csv") : NULL;

      stepped = text && strstr (text, "\n0.5,");
    }
}

static void
test_signal (Fixture *self, gconstpointer data)
{
  g_autoptr (GSubprocess) process = start (self, ENDLESS);

  wait_for_first_step (self);
  g_subprocess_send_signal (process, GPOINTER_TO_INT (data));
  assert_exit (self, process, 128 + GPOINTER_TO_INT (data));

  g_autoptr (cJSON) summary = read_summary (self, "stopped");

  g_assert_cmpfloat (last_value (self, "time"), ==, 0.5 * cJSON_GetObjectItem (summary, "steps")->valueint);
  g_assert_true (exists (self, "out/cracks.json"));
}

static void
limit_file_size (gpointer data)
{
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 2000, 2000 });
}

static void
test_failure_keeps_results (Fixture *self, gconstpointer data)
{
  g_subprocess_launcher_set_child_setup (self->launcher, limit_file_size, NULL, NULL);
  call (self, ENDLESS, 1);
  fis_assert_contains (self->err, "history.csv");

  g_autoptr (cJSON) summary = read_summary (self, "failed");

  fis_assert_contains (cJSON_GetStringValue (cJSON_GetObjectItem (summary, "message")), "history.csv");
  g_assert_cmpfloat (last_value (self, "time"), >, 0);
}

static void
test_progress_on_terminal (Fixture *self, gconstpointer data)
{
  char shown[1024] = "";
  int screen, terminal;

  g_assert_no_errno (openpty (&screen, &terminal, NULL, NULL, NULL));
  g_subprocess_launcher_set_flags (self->launcher, G_SUBPROCESS_FLAGS_STDOUT_PIPE);
  g_subprocess_launcher_take_stderr_fd (self->launcher, terminal);
  call (self, "run block.json --out out", 0);
  g_subprocess_launcher_close (self->launcher);
  g_assert_cmpint (read (screen, shown, sizeof shown - 1), >, 0);
  fis_assert_contains (shown, "0%  0 s of 1 s");
  close (screen);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_assert_cmpint (argc, ==, 2);
  program = g_canonicalize_filename (argv[1], NULL);
  g_test_add ("/cli/run", Fixture, NULL, set_up, test_run, tear_down);
  g_test_add ("/cli/decimal-comma", Fixture, NULL, set_up, test_decimal_comma, tear_down);
  g_test_add ("/cli/warnings", Fixture, NULL, set_up, test_warnings, tear_down);
  g_test_add ("/cli/information", Fixture, NULL, set_up, test_information, tear_down);
  g_test_add ("/cli/bad-input", Fixture, NULL, set_up, test_bad_input, tear_down);
  g_test_add ("/cli/ctrl-c", Fixture, GINT_TO_POINTER (SIGINT), set_up, test_signal, tear_down);
  g_test_add ("/cli/terminate", Fixture, GINT_TO_POINTER (SIGTERM), set_up, test_signal, tear_down);
  g_test_add ("/cli/failure-keeps-results", Fixture, NULL, set_up, test_failure_keeps_results, tear_down);
  g_test_add ("/cli/progress-on-terminal", Fixture, NULL, set_up, test_progress_on_terminal, tear_down);
  return g_test_run ();
}
