/* Keeps a copy of unsaved work on disk, and finds the copies that a killed process left. */
#pragma once

#include "edit/document.h"

typedef struct FisAutosave FisAutosave;

/* Hears of a copy that could not be written, once for each run of failures. */
typedef void (*FisAutosaveFailed) (const GError *error, gpointer data);

/* From now on DOCUMENT is copied into FOLDER within two seconds of a change, from the main loop, and the copy is
 * removed whenever nothing is unsaved. A NULL FOLDER is fissura/autosave in the user's state folder. FAILED may be
 * NULL. */
FisAutosave *fis_autosave_new (FisDocument *document, const char *folder, FisAutosaveFailed failed, gpointer data);

/* Brings the copy up to date now. */
gboolean fis_autosave_flush (FisAutosave *self, GError **error);

/* Removes the copy: free it once the user has saved or chosen to discard. */
void fis_autosave_free (FisAutosave *self);

/* Work that a process left unsaved. While this is held, no other process lists it. */
typedef struct
{
  char *title;     /* of the case, or NULL */
  GFile *file;     /* that it was being edited in, or NULL */
  GDateTime *time; /* of the copy */

  char *path; /* private, as is the rest */
  int lock;
} FisRecovery;

/* Of FisRecovery, newest first, leaving out what a live process is using. Freeing the array keeps the copies. */
GPtrArray *fis_recovery_list (const char *folder);

/* A modified document with the work. Give it an autosave and flush that, then discard the recovery. */
FisDocument *fis_recovery_open (const FisRecovery *self, GError **error);

/* Deletes the copy. */
void fis_recovery_discard (FisRecovery *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisAutosave, fis_autosave_free)
