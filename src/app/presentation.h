/* The window as it is shown at a projector: the whole screen, large type and no panels. */
#pragma once

#include <gtk/gtk.h>

/* Gives WINDOW the action "present", a toggle. PANELS, which end with NULL, are hidden for as long as it is on. */
void fis_presentation_attach (GtkApplicationWindow *window, GtkWidget *const *panels);

/* Whether there was one to end. */
gboolean fis_presentation_end (GtkApplicationWindow *window);
