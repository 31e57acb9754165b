/* Keeps a copy of unsaved work on disk, and finds the copies that a killed process left.
 * A copy is ID.json, an ordinary case. Beside it ID.lock holds the address of the user's file. Its owner keeps that
 * locked, and the kernel lets go of the lock however the owner ends. */
#include "edit/autosave.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>

#include "case/read.h"
#include "case/write.h"

#define DELAY_MILLISECONDS 1000
#define COPY_SUFFIX ".json"
#define LOCK_SUFFIX ".lock"

struct FisAutosave
{
  FisDocument *document;
  FisAutosaveFailed failed;
  gpointer data;
  gboolean failing;
  char *path; /* of the copy */
  int lock;   /* -1 while there is no copy */
  guint timer;
};

static char *
choose_folder (const char *folder)
{
  return folder ? g_strdup (folder) : g_build_filename (g_get_user_state_dir (), "fissura", "autosave", NULL);
}

static char *
lock_path_of (const char *path)
{
  return g_strdup_printf ("%.*s" LOCK_SUFFIX, (int) (strlen (path) - strlen (COPY_SUFFIX)), path);
}

/* -1, with errno set, if another holds it. */
static int
take_lock (const char *path)
{
  g_autofree char *lock_path = lock_path_of (path);
  int lock = g_open (lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);

  /* On a file system with no locks, the work is still worth keeping. */
  if (lock < 0 || flock (lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
    return lock;
  close (lock);
  errno = EWOULDBLOCK;
  return -1;
}

static void
remove_copy (const char *path, int *lock)
{
  g_autofree char *lock_path = lock_path_of (path);

  if (*lock < 0)
    return;
  g_unlink (path);
  g_unlink (lock_path);
  close (*lock);
  *lock = -1;
}

static gboolean
claim (FisAutosave *self, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (self->path);
  GFile *file = fis_document_get_file (self->document);
  g_autofree char *uri = file ? g_file_get_uri (file) : g_strdup ("");
  gsize length = strlen (uri);

  if (self->lock < 0 && g_mkdir_with_parents (folder, 0700) == 0)
    self->lock = take_lock (self->path);
  if (self->lock >= 0 && pwrite (self->lock, uri, length, 0) == (gssize) length
      && ftruncate (self->lock, (off_t) length) == 0)
    return TRUE;

  int number = errno;
  g_autofree char *name = g_filename_display_name (folder);

  g_set_error (error, G_IO_ERROR, g_io_error_from_errno (number), _ ("cannot keep a copy of unsaved work in %s: %s"),
               name, g_strerror (number));
  return FALSE;
}

gboolean
fis_autosave_flush (FisAutosave *self, GError **error)
{
  g_autoptr (GFile) copy = g_file_new_for_path (self->path);

  g_clear_handle_id (&self->timer, g_source_remove);
  if (fis_document_is_modified (self->document))
    return claim (self, error) && fis_case_save (fis_document_get_case (self->document), copy, error);
  remove_copy (self->path, &self->lock);
  return TRUE;
}

static void
on_timer (gpointer data)
{
  FisAutosave *self = data;
  g_autoptr (GError) error = NULL;
  gboolean was_failing = self->failing;

  self->timer = 0;
  self->failing = !fis_autosave_flush (self, &error);
  if (self->failing && !was_failing && self->failed)
    self->failed (error, self->data);
}

static void
on_changed (FisAutosave *self)
{
  if (!fis_document_is_modified (self->document))
    fis_autosave_flush (self, NULL);
  else if (self->timer == 0)
    self->timer = g_timeout_add_once (DELAY_MILLISECONDS, on_timer, self);
}

FisAutosave *
fis_autosave_new (FisDocument *document, const char *folder, FisAutosaveFailed failed, gpointer data)
{
  FisAutosave *self = g_new0 (FisAutosave, 1);
  g_autofree char *chosen = choose_folder (folder);
  g_autofree char *id = g_uuid_string_random ();

  *self = (FisAutosave){ g_object_ref (document), failed, data, .lock = -1 };
  self->path = g_strconcat (chosen, G_DIR_SEPARATOR_S, id, COPY_SUFFIX, NULL);
  g_signal_connect_swapped (document, "changed", G_CALLBACK (on_changed), self);
  on_changed (self);
  return self;
}

void
fis_autosave_free (FisAutosave *self)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  g_signal_handlers_disconnect_by_data (self->document, self);
  g_object_unref (self->document);
  remove_copy (self->path, &self->lock);
  g_free (self->path);
  g_free (self);
}

static void
free_recovery (gpointer data)
{
  FisRecovery *self = data;

  if (self->lock >= 0)
    close (self->lock);
  g_free (self->title);
  g_clear_object (&self->file);
  g_clear_pointer (&self->time, g_date_time_unref);
  g_free (self->path);
  g_free (self);
}

static FisCase *
load_copy (const FisRecovery *self, GError **error)
{
  g_autoptr (GFile) copy = g_file_new_for_path (self->path);

  return fis_case_load_draft (copy, error);
}

/* NULL if the copy is in use, or its owner has just removed it. */
static FisRecovery *
adopt (const char *path)
{
  g_autofree char *lock_path = lock_path_of (path);
  g_autofree char *uri = NULL;
  int lock = take_lock (path);
  GStatBuf status;

  if (lock >= 0 && g_stat (path, &status) != 0)
    remove_copy (path, &lock);
  if (lock < 0)
    return NULL;

  FisRecovery *self = g_new0 (FisRecovery, 1);

  *self =
      (FisRecovery){ .time = g_date_time_new_from_unix_local (status.st_mtime), .path = g_strdup (path), .lock = lock };

  g_autoptr (FisCase) setup = load_copy (self, NULL);

  self->title = setup ? g_strdup (setup->title) : NULL;
  if (g_file_get_contents (lock_path, &uri, NULL, NULL) && *uri)
    self->file = g_file_new_for_uri (uri);
  return self;
}

static int
compare_newest_first (gconstpointer a, gconstpointer b)
{
  return g_date_time_compare ((*(FisRecovery *const *) b)->time, (*(FisRecovery *const *) a)->time);
}

GPtrArray *
fis_recovery_list (const char *folder)
{
  GPtrArray *found = g_ptr_array_new_with_free_func (free_recovery);
  g_autofree char *chosen = choose_folder (folder);
  g_autoptr (GDir) listing = g_dir_open (chosen, 0, NULL);

  for (const char *name; listing && (name = g_dir_read_name (listing));)
    {
      g_autofree char *path = g_build_filename (chosen, name, NULL);
      FisRecovery *recovery = g_str_has_suffix (name, COPY_SUFFIX) ? adopt (path) : NULL;

      if (recovery)
        g_ptr_array_add (found, recovery);
    }
  g_ptr_array_sort (found, compare_newest_first);
  return found;
}

FisDocument *
fis_recovery_open (const FisRecovery *self, GError **error)
{
  FisCase *setup = load_copy (self, error);

  return setup ? fis_document_new_unsaved (setup, self->file) : NULL;
}

void
fis_recovery_discard (FisRecovery *self)
{
  remove_copy (self->path, &self->lock);
}
