/* The canvas with the controls that float on it. It keeps the scene in step with a session. */
#pragma once

#include <adwaita.h>

#include "app/session.h"

#define FIS_TYPE_VIEWER (fis_viewer_get_type ())
G_DECLARE_FINAL_TYPE (FisViewer, fis_viewer, FIS, VIEWER, AdwBin)

/* Call it once. */
void fis_viewer_bind (FisViewer *self, FisSession *session);

/* The commands that change the view. Its controls expect them under the prefix "view". */
GActionGroup *fis_viewer_get_actions (FisViewer *self);
