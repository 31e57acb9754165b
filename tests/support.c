/* Assertions and scratch folders for all tests. */
#include "support.h"

#include <glib/gstdio.h>
#include <string.h>

void
fis_test_check_contains (const char *text, const char *part, const char *place)
{
  if (!text || !strstr (text, part))
    g_error ("%s: expected \"%s\" in: %s", place, part, text ? text : "(nothing)");
}

char *
fis_test_read (const char *folder, const char *name)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autoptr (GError) error = NULL;
  char *text = NULL;

  g_file_get_contents (path, &text, NULL, &error);
  g_assert_no_error (error);
  return text;
}

char *
fis_test_write (const char *folder, const char *name, const char *text)
{
  char *path = g_build_filename (folder, name, NULL);
  g_autoptr (GError) error = NULL;

  g_file_set_contents (path, text, -1, &error);
  g_assert_no_error (error);
  return path;
}

FisScratch *
fis_scratch_new (void)
{
  g_autoptr (GError) error = NULL;
  char *path = g_dir_make_tmp ("fissura-test-XXXXXX", &error);

  g_assert_no_error (error);
  return path;
}

static void
remove_tree (const char *path)
{
  g_autoptr (GDir) folder = g_file_test (path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open (path, 0, NULL);
  const char *name;

  while (folder && (name = g_dir_read_name (folder)))
    {
      g_autofree char *child = g_build_filename (path, name, NULL);

      remove_tree (child);
    }
  g_assert_no_errno (g_remove (path));
}

void
fis_scratch_remove (FisScratch *self)
{
  remove_tree (self);
  g_free (self);
}

void
fis_test_make_comma_locale (const char *folder)
{
  g_autofree char *path = g_build_filename (folder, FIS_COMMA_LOCALE, NULL);
  const char *command[] = { "localedef", "--inputfile=de_DE", "--charmap=ISO-8859-1", path, NULL };
  g_autoptr (GError) error = NULL;
  int status;

  g_spawn_sync (NULL, (char **) command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL, &status, &error);
  g_assert_no_error (error);
  g_assert_cmpint (status, ==, 0);
}

void
fis_check_figure (const char *what, double value, double expected, double tolerance)
{
  g_test_message ("%s: %.4g for %.4g (%+.1f%%, limit %g%%)", what, value, expected, 100.0 * (value / expected - 1.0),
                  100.0 * tolerance);
  fis_assert_near (value, expected, tolerance);
}
