/* po/POTFILES names every file with text for the user, and no file that is gone. */
#include "support.h"

static GStrv
read_list (void)
{
  g_autofree char *text = fis_test_read (g_getenv ("FIS_SOURCE_ROOT"), "po/POTFILES");

  return g_strsplit (g_strstrip (text), "\n", -1);
}

static void
check_path (const char *path, GStrv listed, GString *missing)
{
  g_autofree char *full = g_build_filename (g_getenv ("FIS_SOURCE_ROOT"), path, NULL);
  g_autoptr (GDir) folder = g_dir_open (full, 0, NULL);
  g_autofree char *text = NULL;

  for (const char *name; folder && (name = g_dir_read_name (folder));)
    {
      g_autofree char *child = g_build_filename (path, name, NULL);

      check_path (child, listed, missing);
    }
  if (folder || !g_regex_match_simple ("\\.(c|h|ui)$", path, 0, 0))
    return;
  text = fis_test_read (g_getenv ("FIS_SOURCE_ROOT"), path);
  if (g_regex_match_simple ("\\b(N?C?_|ngettext) ?\\(\\s*\"|translatable=", text, 0, 0)
      && !g_strv_contains ((const char *const *) listed, path))
    g_string_append_printf (missing, "%s ", path);
}

static void
test_none_is_missing (void)
{
  g_auto (GStrv) listed = read_list ();
  g_autoptr (GString) missing_from_potfiles = g_string_new (NULL);

  check_path ("src", listed, missing_from_potfiles);
  check_path ("ui", listed, missing_from_potfiles);
  g_assert_cmpstr (missing_from_potfiles->str, ==, "");
}

static void
test_all_exist (void)
{
  g_auto (GStrv) listed = read_list ();

  for (int i = 0; listed[i]; i++)
    {
      g_autofree char *full = g_build_filename (g_getenv ("FIS_SOURCE_ROOT"), listed[i], NULL);

      if (listed[i][0] != '#' && !g_file_test (full, G_FILE_TEST_IS_REGULAR))
        g_test_fail_printf ("po/POTFILES names %s, which is gone", listed[i]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/translations/none-is-missing", test_none_is_missing);
  g_test_add_func ("/translations/all-exist", test_all_exist);
  return g_test_run ();
}
