/* Writes the JSON Schema and the reference page of the case format, or checks that they are current. */
#include "describe.h"

static const struct
{
  const char *path;
  char *(*generate) (void);
} documents[] = {
  { "data/fissura-case.schema.json", fis_describe_schema },
  { "docs/case-reference.md", fis_describe_reference },
};

static gboolean
update (const char *path, const char *text, gboolean write)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *present = NULL;

  if (g_file_get_contents (path, &present, NULL, NULL) && g_str_equal (present, text))
    return TRUE;
  if (!write)
    g_printerr ("%s is out of date; run: ninja -C build update-case-reference\n", path);
  else if (!g_file_set_contents (path, text, -1, &error))
    g_printerr ("%s\n", error->message);
  return write && !error;
}

int
main (int argc, char **argv)
{
  gboolean current = TRUE;

  if (argc != 3 || !(g_str_equal (argv[1], "write") || g_str_equal (argv[1], "check")))
    {
      g_printerr ("usage: describe-case write|check SOURCE_FOLDER\n");
      return 2;
    }
  for (gsize i = 0; i < G_N_ELEMENTS (documents); i++)
    {
      g_autofree char *path = g_build_filename (argv[2], documents[i].path, NULL);
      g_autofree char *text = documents[i].generate ();

      current &= update (path, text, g_str_equal (argv[1], "write"));
    }
  return current ? 0 : 1;
}
