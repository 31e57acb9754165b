/* The main window: it opens cases into its session, and holds the start page and the workspace. */
#pragma once

#include <adwaita.h>

#include "app/session.h"

#define FIS_TYPE_WINDOW (fis_window_get_type ())
G_DECLARE_FINAL_TYPE (FisWindow, fis_window, FIS, WINDOW, AdwApplicationWindow)

FisWindow *fis_window_new (GtkApplication *application);
FisSession *fis_window_get_session (FisWindow *self);

/* Reads FILE in the background, and starts it if RUN. A bad case is explained, and the open one stays. */
void fis_window_open (FisWindow *self, GFile *file, gboolean run);
