/* Calling fissura-cli from a test. */
#include "cli/calls.h"

#include <string.h>

static char *program;

void
fis_cli_init (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_assert_cmpint (argc, ==, 2);
  program = g_canonicalize_filename (argv[1], NULL);
}

void
fis_cli_set_up (FisCli *self, gconstpointer data)
{
  g_autofree char *block = fis_test_read (g_test_get_dir (G_TEST_DIST), "cli/block.json");

  self->folder = fis_scratch_new ();
  self->launcher = g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE);
  g_subprocess_launcher_set_cwd (self->launcher, self->folder);
  g_free (fis_test_write (self->folder, "block.json", block));
}

void
fis_cli_tear_down (FisCli *self, gconstpointer data)
{
  g_free (self->out);
  g_free (self->err);
  g_object_unref (self->launcher);
  fis_scratch_remove (self->folder);
}

GSubprocess *
fis_cli_start (FisCli *self, const char *arguments)
{
  g_autofree char *quoted = g_shell_quote (program);
  g_autofree char *line = g_strjoin (" ", quoted, arguments, NULL);
  g_auto (GStrv) words = NULL;

  g_assert_true (g_shell_parse_argv (line, NULL, &words, NULL));
  return g_subprocess_launcher_spawnv (self->launcher, (const char *const *) words, NULL);
}

void
fis_cli_assert_exit (FisCli *self, GSubprocess *process, int status)
{
  g_clear_pointer (&self->out, g_free);
  g_clear_pointer (&self->err, g_free);
  g_assert_true (g_subprocess_communicate_utf8 (process, NULL, NULL, &self->out, &self->err, NULL));
  if (!g_subprocess_get_if_exited (process) || g_subprocess_get_exit_status (process) != status)
    g_error ("expected exit status %d, but the wait status is %#x: %s", status, g_subprocess_get_status (process),
             self->err ? self->err : "");
}

void
fis_cli_call (FisCli *self, const char *arguments, int status)
{
  g_autoptr (GSubprocess) process = fis_cli_start (self, arguments);

  fis_cli_assert_exit (self, process, status);
}

gboolean
fis_cli_exists (const FisCli *self, const char *name)
{
  g_autofree char *path = g_build_filename (self->folder, name, NULL);

  return g_file_test (path, G_FILE_TEST_EXISTS);
}

void
fis_cli_wait_for (const FisCli *self, const char *name, const char *text)
{
  g_autofree char *path = g_build_filename (self->folder, name, NULL);

  for (gboolean found = FALSE; !found; g_usleep (10000))
    {
      g_autofree char *contents = NULL;

      found = g_file_get_contents (path, &contents, NULL, NULL) && strstr (contents, text);
    }
}
