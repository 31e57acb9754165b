/* The parts that the dialogs of plots and exports are built from. */
#pragma once

#include <gtk/gtk.h>

/* A modal window over that of OWNER, with Cancel and a button for the VERB, which ACCEPT receives. It is not yet shown.
 */
GtkWindow *fis_dialog_new (GtkWidget *owner, const char *title, const char *verb, GtkWidget *content,
                           GtkWidget **accept);

/* A grid of labelled controls, and one more row of it. Returns the CONTROL, which is given the NAME. */
GtkWidget *fis_dialog_form_new (void);
GtkWidget *fis_dialog_form_add (GtkWidget *form, const char *name, const char *label, GtkWidget *control);

/* LABELS are translated here, and end with NULL. */
GtkWidget *fis_dialog_list_new (const char *const *labels);
