/* The kept frames of a run as a ParaView collection. */
#include "export/paraview.h"

#include <float.h>
#include <string.h>

#include "base/number.h"
#include "base/replace.h"
#include "results/vtu.h"

/* One that is there already may be what an older collection lists, so it is left alone. */
static GFile *
make_folder (GFile *file, GError **error)
{
  g_autoptr (GFile) parent = g_file_get_parent (file);
  g_autofree char *base = g_file_get_basename (file), *stem = g_utf8_make_valid (base, -1);

  if (strrchr (stem, '.'))
    *strrchr (stem, '.') = '\0';
  for (char *c = stem; *c; c++)
    if (g_ascii_iscntrl (*c))
      *c = '-';
  for (int number = 1;; number++)
    {
      g_autofree char *name =
          number == 1 ? g_strconcat (stem, "-fields", NULL) : g_strdup_printf ("%s-fields-%d", stem, number);
      g_autoptr (GFile) folder = g_file_get_child (parent, name);
      g_autoptr (GError) problem = NULL;

      if (g_file_make_directory (folder, NULL, &problem))
        return g_steal_pointer (&folder);
      if (!g_error_matches (problem, G_IO_ERROR, G_IO_ERROR_EXISTS))
        {
          g_propagate_error (error, g_steal_pointer (&problem));
          return NULL;
        }
    }
}

static GFile *
get_grid_file (GFile *folder, guint index)
{
  g_autofree char *name = g_strdup_printf ("fields-%06u.vtu", index);

  return g_file_get_child (folder, name);
}

static gboolean
write_all (FisExport *self, GFile *file, GFile *folder, GCancellable *cancellable, GError **error)
{
  const GPtrArray *frames = self->source->frames;
  g_autoptr (GFile) parent = g_file_get_parent (file);
  g_autoptr (GString) list =
      g_string_new ("<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n");

  for (guint i = 0; i < frames->len; i++)
    {
      const FisFrame *frame = frames->pdata[i];
      g_autoptr (GFile) grid_file = get_grid_file (folder, i);
      g_autoptr (GString) grid = fis_vtu_format (frame);
      g_autofree char *path = g_file_get_relative_path (parent, grid_file);
      g_autofree char *entry = g_markup_printf_escaped ("<DataSet timestep=\"%s\" file=\"%s\"/>\n",
                                                        fis_number_rounded (frame->time, DBL_DIG).text, path);

      if (g_cancellable_set_error_if_cancelled (cancellable, error)
          || !g_file_replace_contents (grid_file, grid->str, grid->len, NULL, FALSE, 0, NULL, NULL, error))
        return FALSE;
      g_string_append (list, entry);
      g_atomic_int_set (&self->progress, (int) (1000.0 * i / frames->len));
    }
  g_string_append (list, "</Collection>\n</VTKFile>\n");
  return fis_file_replace (file, list->str, error);
}

gboolean
fis_paraview_write (FisExport *self, GFile *file, GCancellable *cancellable, GError **error)
{
  g_autoptr (GFile) folder = make_folder (file, error);

  if (!folder)
    return FALSE;
  if (write_all (self, file, folder, cancellable, error))
    return TRUE;
  for (guint i = 0; i < self->source->frames->len; i++)
    {
      g_autoptr (GFile) grid_file = get_grid_file (folder, i);

      g_file_delete (grid_file, NULL, NULL);
    }
  g_file_delete (folder, NULL, NULL);
  return FALSE;
}
