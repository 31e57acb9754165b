/* Text files as editors save them. */
#include "base/text.h"

#include <glib/gi18n.h>
#include <string.h>

#include "base/error.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

GBytes *
fis_text_load (GFile *file, gsize limit, GError **error)
{
  g_autoptr (GFileInputStream) stream = g_file_read (file, NULL, error);
  g_autofree char *bytes = g_malloc (limit + 1);
  gsize length;

  if (!stream || !g_input_stream_read_all (G_INPUT_STREAM (stream), bytes, limit + 1, &length, NULL, error))
    return NULL;
  if (length > limit)
    {
      g_autofree char *size = g_format_size (limit);

      fis_fail (error, FIS_ERROR_CASE, _ ("the file is too large; the limit is %s"), size);
      return NULL;
    }
  return g_bytes_new (bytes, length);
}

/* Without a mark, the zero bytes of a first ASCII character give a wide encoding away. */
static const char *
find_wide_encoding (const char *bytes, gsize length)
{
  if (length < 4)
    return NULL;
  if (!bytes[0] && !bytes[1])
    return "UTF-32BE";
  if (!bytes[2] && !bytes[3])
    return "UTF-32LE";
  if (!bytes[0] || memcmp (bytes, "\xfe\xff", 2) == 0)
    return "UTF-16BE";
  if (!bytes[1] || memcmp (bytes, "\xff\xfe", 2) == 0)
    return "UTF-16LE";
  return NULL;
}

char *
fis_text_decode (const char *bytes, gsize length, GError **error)
{
  const char *encoding = find_wide_encoding (bytes, length);
  g_autofree char *converted = NULL;
  const char *end;

  if (encoding)
    bytes = converted = g_convert (bytes, (gssize) length, "UTF-8", encoding, NULL, &length, NULL);
  if (encoding && !converted)
    {
      fis_fail (error, FIS_ERROR_CASE, _ ("this is not text, or it is damaged %s; save it as UTF-8"), encoding);
      return NULL;
    }
  if (length == 0)
    return g_strdup ("");
  if (!g_utf8_validate_len (bytes, length, &end))
    {
      fis_text_fail (error, bytes, end, _ ("this is not UTF-8 text; save the file with the encoding UTF-8"));
      return NULL;
    }

  gsize mark = length >= 3 && memcmp (bytes, BYTE_ORDER_MARK, 3) == 0 ? 3 : 0;

  return g_strndup (bytes + mark, length - mark);
}

gboolean
fis_text_fail (GError **error, const char *text, const char *place, const char *problem)
{
  int line = 1, column = 1;

  for (const char *c = text; c < place; c = g_utf8_next_char (c))
    {
      gboolean ends_line = *c == '\n' || (*c == '\r' && c[1] != '\n');

      line += ends_line;
      column = ends_line ? 1 : column + 1;
    }
  return fis_fail (error, FIS_ERROR_CASE, _ ("line %d, column %d: %s"), line, column, problem);
}
