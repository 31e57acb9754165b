/* A kept run, and its file. Saving and loading block, and may be done on any thread. */
#pragma once

#include <gio/gio.h>

#include "results/history.h"

#define FIS_KEPT_RUN_SUFFIX ".fissura-run"
#define FIS_MAX_KEPT_RUN_BYTES 2000000000

typedef struct
{
  FisCase *setup;       /* with any steering written into it */
  GPtrArray *frames;    /* of FisFrame; they may be thinned, down to the last alone */
  FisHistory *history;  /* whole, up to the last frame */
  GVariant *checkpoint; /* of the last frame; NULL if the run cannot be continued */
  gboolean is_playback; /* its frames are meant to be kept, and not only the last */
} FisKeptRun;

/* Copies SETUP and HISTORY, and takes a reference to CHECKPOINT, which may be NULL. Add references to its frames. */
FisKeptRun *fis_kept_run_new (const FisCase *setup, const FisHistory *history, GVariant *checkpoint);
void fis_kept_run_free (FisKeptRun *self);

/* A failure leaves an older file whole. */
gboolean fis_kept_run_save (const FisKeptRun *self, GFile *file, GError **error);
FisKeptRun *fis_kept_run_load (GFile *file, GError **error);
FisKeptRun *fis_kept_run_parse (GBytes *contents, GError **error);

/* By its first bytes, whatever it is called. */
gboolean fis_kept_run_is_in_file (GFile *file);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisKeptRun, fis_kept_run_free)
