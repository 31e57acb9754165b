/* Keeps a copy of unsaved work on disk, and finds the copies that a killed process left. */
#pragma once

#include "edit/document.h"

typedef struct FisAutosave FisAutosave;

/* Hears of a copy that could not be written, once for each run of failures. */
typedef void (*FisAutosaveFailed) (const GError *error, gpointer data);

/* From now on DOCUMENT is copied into FOLDER within two seconds of a change, and the copy is removed whenever
 * nothing is unsaved. One background thread does all the file work, in order.
 * A NULL FOLDER is fissura/autosave in the user's state folder. FAILED may be
 * NULL. */
FisAutosave *fis_autosave_new (FisDocument *document, const char *folder, FisAutosaveFailed failed, gpointer data);

/* Brings the copy up to date now. */
void fis_autosave_flush_async (FisAutosave *self, GAsyncReadyCallback callback, gpointer user_data);
gboolean fis_autosave_flush_finish (GAsyncResult *result, GError **error);

/* Removes the copy: free it once the user has saved or chosen to discard. */
void fis_autosave_free (FisAutosave *self);

/* Blocks until the file work asked for so far is done. Call it before the program ends. */
void fis_autosave_join_all (void);

/* Work that a process left unsaved. While this is held, no other process lists it. */
typedef struct
{
  char *title;     /* of the case, or NULL */
  GFile *file;     /* that it was being edited in, or NULL */
  GDateTime *time; /* of the copy */

  FisCase *setup; /* private, as is the rest */
  GError *error;  /* why there is no case */
  char *path;
  int lock;
} FisRecovery;

/* Of FisRecovery, newest first, leaving out what a live process is using. Freeing the array keeps the copies.
 * It reads the disk, so call it from a thread. */
GPtrArray *fis_recovery_list (const char *folder);

/* A modified document with the work. Give it an autosave and flush that, then discard the recovery. */
FisDocument *fis_recovery_open (const FisRecovery *self, GError **error);

/* Deletes the copy, in the background. */
void fis_recovery_discard (FisRecovery *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisAutosave, fis_autosave_free)
