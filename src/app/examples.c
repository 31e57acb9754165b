/* The cases that are bundled with the program. */
#include "app/examples.h"

GStrv
fis_examples_list (void)
{
  return g_strsplit (FIS_EXAMPLES, ",", -1);
}

GFile *
fis_examples_get_file (const char *name)
{
  g_autofree char *uri = g_strconcat ("resource://" FIS_RESOURCE_PATH "/examples/", name, ".json", NULL);

  return g_file_new_for_uri (uri);
}
