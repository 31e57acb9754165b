/* The keyboard shortcuts. ui/shortcuts.ui lists them for the user. */
#pragma once

#include <gtk/gtk.h>

/* Those with Ctrl, which work everywhere. */
void fis_keys_set_accelerators (GtkApplication *application);

/* Those of one key, which work while PAGE is on screen, whatever has the focus, unless that is text or a menu. */
void fis_keys_attach (GtkWindow *window, GtkWidget *page);

/* Whether those would work now. */
gboolean fis_keys_are_free (GtkWindow *window, GtkWidget *page);
