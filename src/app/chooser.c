/* The dialog in which a case's file is chosen. */
#include "app/chooser.h"

#include <glib/gi18n.h>

char *
fis_chooser_name_file (GFile *file)
{
  g_autofree char *base_name = g_file_get_basename (file);

  return g_filename_display_name (base_name ? base_name : "");
}

static void
add_filter (GtkFileChooser *chooser, const char *name, const char *pattern)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, name);
  gtk_file_filter_add_pattern (filter, pattern);
  gtk_file_chooser_add_filter (chooser, filter);
}

static void
suggest_name (FisDocument *document, GtkFileChooser *chooser)
{
  GFile *file = fis_document_get_file (document);
  const char *title = fis_document_get_case (document)->title;
  g_autofree char *stem = g_strdelimit (g_utf8_strdown (title && *title ? title : _ ("fracture"), -1), " /", '-');
  g_autofree char *name = file ? fis_chooser_name_file (file) : g_strconcat (stem, ".json", NULL);
  g_autoptr (GFile) folder = file ? g_file_get_parent (file) : NULL;

  if (folder)
    gtk_file_chooser_set_current_folder (chooser, folder, NULL);
  gtk_file_chooser_set_current_name (chooser, name);
}

GtkFileChooserNative *
fis_chooser_new (GtkWindow *window, FisDocument *document)
{
  GtkFileChooserNative *self =
      gtk_file_chooser_native_new (document ? _ ("Save the Case") : _ ("Open a Case"), window,
                                   document ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);

  add_filter (GTK_FILE_CHOOSER (self), _ ("Cases"), "*.[jJ][sS][oO][nN]");
  add_filter (GTK_FILE_CHOOSER (self), _ ("All files"), "*");
  if (document)
    suggest_name (document, GTK_FILE_CHOOSER (self));
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (self), TRUE);
  return self;
}
