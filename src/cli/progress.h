/* A line that shows how far a run has come, when standard error is a terminal. */
#pragma once

#include <glib.h>

typedef struct
{
  double end;
  gboolean on_terminal;
  gint64 next_update;
  int width; /* of the widest line so far */
} FisProgress;

FisProgress fis_progress_start (double end);
void fis_progress_show (FisProgress *self, double time, int elements);

/* Wipes the line. */
void fis_progress_clear (FisProgress *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FisProgress, fis_progress_clear)
