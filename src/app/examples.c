/* The files that are bundled with the program for each lesson. */
#include "app/examples.h"

GFile *
fis_examples_get_file (const char *name)
{
  g_autofree char *uri = g_strconcat ("resource://" FIS_RESOURCE_PATH "/examples/", name, ".json", NULL);

  return g_file_new_for_uri (uri);
}

GdkTexture *
fis_examples_load_thumbnail (const char *name)
{
  g_autofree char *path = g_strconcat (FIS_RESOURCE_PATH "/thumbnails/", name, ".png", NULL);
  g_autoptr (GBytes) bytes = g_resources_lookup_data (path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

  return bytes ? gdk_texture_new_from_bytes (bytes, NULL) : NULL;
}
