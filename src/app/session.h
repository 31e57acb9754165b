/* One open case and its run: the worker, the frames, the history and the time on show. It has no widgets.
 *
 * Signals: "case-changed" when it has another case, and "changed" after that or anything else. */
#pragma once

#include <glib-object.h>

#include "results/history.h"

#define FIS_TYPE_SESSION (fis_session_get_type ())
G_DECLARE_FINAL_TYPE (FisSession, fis_session, FIS, SESSION, GObject)

typedef enum
{
  FIS_SESSION_EMPTY,
  FIS_SESSION_PAUSED,
  FIS_SESSION_RUNNING,
  FIS_SESSION_ENDED, /* finished or failed */
  FIS_SESSION_REPLAYING,
} FisSessionState;

FisSession *fis_session_new (void);

/* Copies SETUP and starts to mesh it. NULL empties the session. */
void fis_session_set_case (FisSession *self, const FisCase *setup);
const FisCase *fis_session_get_case (FisSession *self);

FisSessionState fis_session_get_state (FisSession *self);

/* Why the run failed, or NULL. */
const GError *fis_session_get_error (FisSession *self);
const FisHistory *fis_session_get_history (FisSession *self);

/* Both are NULL until the case is meshed. */
FisFrame *fis_session_get_shown_frame (FisSession *self);
FisFrame *fis_session_get_newest_frame (FisSession *self);

/* Runs on from the newest frame; once the run has ended, replays it. */
void fis_session_play (FisSession *self);
void fis_session_pause (FisSession *self);

/* Shows the next frame, solving for it if need be. */
void fis_session_step (FisSession *self);
void fis_session_reset (FisSession *self);

/* Show the kept frame nearest to TIME, or the one so many FRAMES on. At the newest, the run is followed again. */
void fis_session_seek (FisSession *self, double time);
void fis_session_skip (FisSession *self, int frames);
