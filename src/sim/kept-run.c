/* A kept run, and its file: a line that names the format, the MD5 sum of the rest, and a little-endian GVariant. */
#include "sim/kept-run.h"

#include <glib/gi18n.h>
#include <string.h>

#include "base/error.h"
#include "base/replace.h"
#include "case/read.h"
#include "case/write.h"
#include "results/pack-frame.h"
#include "results/pack.h"

#define MAGIC "Fissura run "
#define FIRST_LINE MAGIC "001\n"

enum
{
  LINE_BYTES = sizeof FIRST_LINE - 1,
  SUM_BYTES = 16,
  HEAD_BYTES = LINE_BYTES + SUM_BYTES
};

G_STATIC_ASSERT (HEAD_BYTES % sizeof (double) == 0);

FisKeptRun *
fis_kept_run_new (const FisCase *setup, const FisHistory *history, GVariant *checkpoint)
{
  FisKeptRun *self = g_new (FisKeptRun, 1);

  *self = (FisKeptRun){ fis_case_copy (setup), g_ptr_array_new_with_free_func ((GDestroyNotify) fis_frame_unref),
                        fis_history_copy (history), checkpoint ? g_variant_ref (checkpoint) : NULL, TRUE };
  return self;
}

void
fis_kept_run_free (FisKeptRun *self)
{
  g_clear_pointer (&self->setup, fis_case_free);
  g_clear_pointer (&self->frames, g_ptr_array_unref);
  g_clear_pointer (&self->history, fis_history_free);
  g_clear_pointer (&self->checkpoint, g_variant_unref);
  g_free (self);
}

static void
add_up (const guint8 *data, gsize size, guint8 sum[SUM_BYTES])
{
  g_autoptr (GChecksum) checksum = g_checksum_new (G_CHECKSUM_MD5);

  g_checksum_update (checksum, data, (gssize) size);
  g_checksum_get_digest (checksum, sum, &(gsize){ SUM_BYTES });
}

static GVariant *
to_little_endian (GVariant *value)
{
  return G_BYTE_ORDER == G_LITTLE_ENDIAN ? g_variant_ref (value) : g_variant_byteswap (value);
}

static GVariant *
pack (const FisKeptRun *self)
{
  g_auto (GVariantDict) dict = G_VARIANT_DICT_INIT (NULL);
  g_autoptr (GVariant) native = NULL;

  g_variant_dict_insert_value (&dict, "case", g_variant_new_take_string (fis_case_to_json (self->setup)));
  g_variant_dict_insert_value (&dict, "frames", fis_frames_pack (self->frames));
  g_variant_dict_insert_value (&dict, "history", fis_history_pack (self->history));
  g_variant_dict_insert (&dict, "playback", "b", self->is_playback);
  if (self->checkpoint)
    g_variant_dict_insert_value (&dict, "checkpoint", self->checkpoint);
  native = g_variant_ref_sink (g_variant_dict_end (&dict));
  return to_little_endian (native);
}

static gboolean
check_size (goffset size, GError **error)
{
  g_autofree char *limit = g_format_size (FIS_MAX_KEPT_RUN_BYTES);

  return size <= FIS_MAX_KEPT_RUN_BYTES
         || fis_fail (error, FIS_ERROR_CASE, _ ("a kept run may be no larger than %s"), limit);
}

gboolean
fis_kept_run_save (const FisKeptRun *self, GFile *file, GError **error)
{
  g_autoptr (GVariant) packed = pack (self);
  gsize size = g_variant_get_size (packed);
  g_autofree guint8 *data = NULL;

  if (!check_size ((goffset) (HEAD_BYTES + size), error))
    return FALSE;
  data = g_malloc (HEAD_BYTES + size);
  memcpy (data, FIRST_LINE, LINE_BYTES);
  g_variant_store (packed, data + HEAD_BYTES);
  add_up (data + HEAD_BYTES, size, data + LINE_BYTES);
  return fis_file_replace_data (file, data, HEAD_BYTES + size, error);
}

static gboolean
starts_with (const guint8 *data, gsize size, const char *text)
{
  return size >= strlen (text) && memcmp (data, text, strlen (text)) == 0;
}

static gboolean
check_head (GBytes *contents, GError **error)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (contents, &size);
  guint8 sum[SUM_BYTES];

  if (!starts_with (data, size, MAGIC))
    return fis_fail (error, FIS_ERROR_CASE, _ ("this is not a run that Fissura kept"));
  if (size >= HEAD_BYTES)
    {
      add_up (data + HEAD_BYTES, size - HEAD_BYTES, sum);
      if (data[LINE_BYTES - 1] == '\n' && !starts_with (data, size, FIRST_LINE))
        return fis_fail (error, FIS_ERROR_CASE,
                         _ ("this run was kept by a later version of Fissura; open it with that"));
      if (memcmp (sum, data + LINE_BYTES, SUM_BYTES) == 0)
        return TRUE;
    }
  return fis_fail (error, FIS_ERROR_CASE,
                   _ ("this kept run is cut short or was changed after it was saved; copy it again"));
}

static gboolean
unpack (FisKeptRun *self, GVariant *packed, GError **error)
{
  g_autoptr (GVariant) frames = g_variant_lookup_value (packed, "frames", G_VARIANT_TYPE ("aa{sv}"));
  g_autoptr (GVariant) history = g_variant_lookup_value (packed, "history", G_VARIANT_TYPE_VARDICT);
  const char *json = NULL;

  if (!g_variant_lookup (packed, "case", "&s", &json))
    return fis_unpack_fail (error, "case");
  self->setup = fis_case_parse (json, -1, NULL, error);
  self->frames = self->setup ? fis_frames_unpack (frames, self->setup, error) : NULL;
  if (!self->frames)
    return FALSE;
  self->history = history ? fis_history_unpack (history, self->setup) : NULL;
  self->checkpoint = g_variant_lookup_value (packed, "checkpoint", G_VARIANT_TYPE_VARDICT);
  g_variant_lookup (packed, "playback", "b", &self->is_playback);
  return self->history || fis_unpack_fail (error, "history");
}

FisKeptRun *
fis_kept_run_parse (GBytes *contents, GError **error)
{
  g_autoptr (FisKeptRun) self = g_new0 (FisKeptRun, 1);

  if (!check_head (contents, error))
    return NULL;

  g_autoptr (GBytes) body = g_bytes_new_from_bytes (contents, HEAD_BYTES, g_bytes_get_size (contents) - HEAD_BYTES);
  g_autoptr (GVariant) stored = g_variant_ref_sink (g_variant_new_from_bytes (G_VARIANT_TYPE_VARDICT, body, FALSE));
  g_autoptr (GVariant) packed = to_little_endian (stored);

  return unpack (self, packed, error) ? g_steal_pointer (&self) : NULL;
}

/* Fails for a pipe or a device, which might never end. */
static gboolean
check_file (GFile *file, GError **error)
{
  g_autoptr (GFileInfo) info = g_file_query_info (
      file, G_FILE_ATTRIBUTE_STANDARD_SIZE "," G_FILE_ATTRIBUTE_STANDARD_TYPE, G_FILE_QUERY_INFO_NONE, NULL, error);

  if (info && g_file_info_get_file_type (info) != G_FILE_TYPE_REGULAR)
    return fis_fail (error, FIS_ERROR_CASE, _ ("this is not a run that Fissura kept"));
  return info && check_size (g_file_info_get_size (info), error);
}

FisKeptRun *
fis_kept_run_load (GFile *file, GError **error)
{
  g_autoptr (GBytes) contents = check_file (file, error) ? g_file_load_bytes (file, NULL, NULL, error) : NULL;

  return contents ? fis_kept_run_parse (contents, error) : NULL;
}

gboolean
fis_kept_run_is_in_file (GFile *file)
{
  g_autoptr (GFileInputStream) stream =
      g_file_query_file_type (file, G_FILE_QUERY_INFO_NONE, NULL) == G_FILE_TYPE_REGULAR
          ? g_file_read (file, NULL, NULL)
          : NULL;
  guint8 start[LINE_BYTES];
  gsize size = 0;

  return stream && g_input_stream_read_all (G_INPUT_STREAM (stream), start, sizeof start, &size, NULL, NULL)
         && starts_with (start, size, MAGIC);
}
