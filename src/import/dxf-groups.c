/* A DXF file as its list of groups. */
#include "import/dxf-groups.h"

#include <glib/gi18n.h>
#include <string.h>

#include "base/error.h"
#include "base/text.h"
#include "import/readers.h"

#define COMMENT 999
#define HEADER_LENGTH 4096 /* the code page comes early */

gboolean
fis_dxf_inspect (const char *bytes, gsize length, char **code_page, GError **error)
{
  g_autofree char *start = g_strndup (bytes, MIN (length, HEADER_LENGTH));
  const char *key = strstr (start, "$DWGCODEPAGE"), *value = key ? strstr (key, "ANSI_") : NULL;

  if (g_str_has_prefix (start, "AutoCAD Binary DXF"))
    return fis_fail (error, FIS_ERROR_CASE, _ ("this is a binary DXF file; save it as ASCII DXF"));
  if (g_str_has_prefix (start, "AC10"))
    return fis_fail (error, FIS_ERROR_CASE, _ ("this is a DWG file; save it as ASCII DXF"));
  if (value)
    *code_page =
        g_strdup_printf ("CP%.*s", (int) strspn (value + strlen ("ANSI_"), "0123456789"), value + strlen ("ANSI_"));
  return TRUE;
}

/* NULL at the end. */
static char *
take_line (char **cursor, int *line)
{
  char *start = *cursor;

  if (!*start)
    return NULL;
  *cursor += strcspn (start, "\n");
  if (**cursor)
    *(*cursor)++ = '\0';
  (*line)++;
  return g_strchomp (start + strspn (start, " \t"));
}

static gboolean
is_numeric (int code)
{
  return (code >= 10 && code < 100) || (code >= 210 && code < 240);
}

/* Some programs write numbers as their locale does. */
static gboolean
mend_number (char *value)
{
  char *end;

  return isfinite (g_ascii_strtod (g_strdelimit (value, ",", '.'), &end)) && end != value && !*end;
}

static gboolean
refuse_value (int line, const char *value, gboolean is_code, GError **error)
{
  g_autofree char *excerpt = fis_text_excerpt (value);

  if (is_code)
    return fis_text_fail_line (
        error, line, _ ("expected the number of a DXF group, not \"%s\"; the file is damaged or is not DXF"), excerpt);
  return fis_text_fail_line (error, line, _ ("expected a finite number, not \"%s\""), excerpt);
}

static gboolean
read_groups (char *text, GArray *groups, GError **error)
{
  int line = 0;

  for (char *code; (code = take_line (&text, &line));)
    {
      gint64 number;

      if (!*code)
        continue;
      if (!g_ascii_string_to_signed (code, 10, -10, 9999, &number, NULL))
        return refuse_value (line, code, TRUE, error);

      char *value = take_line (&text, &line);
      gboolean may_be_blank = number != 0 && !is_numeric ((int) number);

      while (value && !*value && !may_be_blank)
        value = take_line (&text, &line);
      if (!value)
        break;
      if (is_numeric ((int) number) && !mend_number (value))
        return refuse_value (line, value, FALSE, error);
      if (number != COMMENT && (number == 0 || groups->len > 0))
        g_array_append_vals (groups, &(FisDxfGroup){ (int) number, line, value }, 1);
      if (number == 0 && g_ascii_strcasecmp (value, "EOF") == 0)
        return TRUE;
    }

  /* Only the last word may be missing. */
  if (groups->len == 0 || !fis_dxf_is (&g_array_index (groups, FisDxfGroup, groups->len - 1), "ENDSEC"))
    return fis_text_fail_line (error, line, _ ("the file is cut short"));
  g_array_append_vals (groups, &(FisDxfGroup){ 0, line, "EOF" }, 1);
  return TRUE;
}

GArray *
fis_dxf_split (char *text, GError **error)
{
  g_autoptr (GArray) groups = g_array_new (TRUE, FALSE, sizeof (FisDxfGroup));

  return read_groups (text, groups, error) ? g_steal_pointer (&groups) : NULL;
}

gboolean
fis_dxf_is (const FisDxfGroup *record, const char *type)
{
  return record->code == 0 && g_ascii_strcasecmp (record->value, type) == 0;
}

const FisDxfGroup *
fis_dxf_next (const FisDxfGroup *record)
{
  if (fis_dxf_is (record, "EOF"))
    return record;
  for (record++; record->code != 0; record++)
    continue;
  return record;
}

const char *
fis_dxf_text (const FisDxfGroup *record, int code, const char *fallback)
{
  for (record++; record->code != 0; record++)
    if (record->code == code)
      return record->value;
  return fallback;
}

double
fis_dxf_number (const FisDxfGroup *record, int code, double fallback)
{
  const char *text = fis_dxf_text (record, code, NULL);

  return text ? g_ascii_strtod (text, NULL) : fallback;
}

int
fis_dxf_integer (const FisDxfGroup *record, int code, int fallback)
{
  return (int) fmax (fmin (fis_dxf_number (record, code, fallback), G_MAXINT), G_MININT);
}

FisVec
fis_dxf_point (const FisDxfGroup *record, int code)
{
  return (FisVec){ fis_dxf_number (record, code, 0.0), fis_dxf_number (record, code + 10, 0.0) };
}

GArray *
fis_dxf_numbers (const FisDxfGroup *record, int code)
{
  GArray *numbers = g_array_new (FALSE, FALSE, sizeof (double));

  for (record++; record->code != 0; record++)
    if (record->code == code)
      g_array_append_vals (numbers, (double[]){ g_ascii_strtod (record->value, NULL) }, 1);
  return numbers;
}

GArray *
fis_dxf_points (const FisDxfGroup *record, int code)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (FisVec));

  for (record++; record->code != 0; record++)
    if (record->code == code)
      g_array_append_vals (points, &(FisVec){ g_ascii_strtod (record->value, NULL), 0.0 }, 1);
    else if (record->code == code + 10 && points->len > 0)
      g_array_index (points, FisVec, points->len - 1).y = g_ascii_strtod (record->value, NULL);
  return points;
}

char *
fis_dxf_unescape (const char *text)
{
  GString *plain = g_string_new (NULL);

  while (*text)
    {
      g_autofree char *digits = strncmp (text, "\\U+", 3) == 0 ? g_strndup (text + 3, 4) : NULL;
      guint64 letter;

      if (digits && strlen (digits) == 4 && g_ascii_string_to_unsigned (digits, 16, 1, G_MAXUINT16, &letter, NULL))
        {
          g_string_append_unichar (plain, (gunichar) letter);
          text += 7;
        }
      else
        g_string_append_c (plain, *text++);
    }
  return g_string_free (plain, FALSE);
}
