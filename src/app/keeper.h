/* Saving the session's run with its frames, and carrying it on past its end. */
#pragma once

#include <gtk/gtk.h>

#include "app/editor.h"

#define FIS_TYPE_KEEPER (fis_keeper_get_type ())
G_DECLARE_FINAL_TYPE (FisKeeper, fis_keeper, FIS, KEEPER, GObject)

/* Gives WINDOW the actions "save-run" and "continue". Run dispose on it when the window goes. */
FisKeeper *fis_keeper_new (GtkApplicationWindow *window, FisEditor *editor);
