/* The dialog in which a case's file is chosen. */
#pragma once

#include <gtk/gtk.h>

#include "edit/document.h"

/* To save DOCUMENT, or with NULL to open a case. It is not yet shown. */
GtkFileChooserNative *fis_chooser_new (GtkWindow *window, FisDocument *document);

/* For display. */
char *fis_chooser_name_file (GFile *file);
