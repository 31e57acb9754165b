/* Importing text and the sample files, and measuring what comes of them. */
#include "import/reading.h"

#include <string.h>

#include "base/polygon.h"
#include "case/shape.h"
#include "case/write.h"

static FisImport *
must_import (GBytes *bytes, FisFormat format, const FisImportOptions *options)
{
  g_autoptr (GError) error = NULL;
  FisImport *import = fis_import_parse (bytes, format, options, NULL, &error);

  g_assert_no_error (error);
  return import;
}

FisImport *
fis_test_import (const char *text, FisFormat format, const FisImportOptions *options)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return must_import (bytes, format, options);
}

GBytes *
fis_test_load_sample (const char *name)
{
  g_autoptr (GFile) file = g_file_new_build_filename (g_test_get_dir (G_TEST_DIST), "import", "samples", name, NULL);
  GBytes *bytes = g_file_load_bytes (file, NULL, NULL, NULL);

  g_assert_nonnull (bytes);
  return bytes;
}

FisImport *
fis_test_import_sample (const char *name, const FisImportOptions *options)
{
  g_autoptr (GBytes) bytes = fis_test_load_sample (name);

  return must_import (bytes, fis_import_format (name), options);
}

void
fis_test_refuse_import (const char *text, FisFormat format, const char *pattern)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (GError) error = NULL;
  g_autoptr (FisImport) import = fis_import_parse (bytes, format, &(FisImportOptions){ .seconds = 1 }, NULL, &error);

  if (import || !g_pattern_match_simple (pattern, error->message))
    g_error ("expected \"%s\" and got \"%s\" for: %.300s", pattern, import ? "no error" : error->message, text);
}

char *
fis_test_describe_import (const FisImport *import)
{
  g_autofree char *json = fis_case_to_json (import->drawing);
  GString *text = g_string_new (json);

  for (guint i = 0; import->schedule && i < import->schedule->len; i++)
    g_string_append_printf (text, "%.12g %.12g\n", g_array_index (import->schedule, FisScheduleRow, i).time,
                            g_array_index (import->schedule, FisScheduleRow, i).value);
  return g_string_free (text, FALSE);
}

void
fis_test_check_encodings (const char *name)
{
  static const char *const ways[][3] = {
    { "\ufeff", "UTF-8", "\r\n" }, { "\ufeff", "UTF-16LE", "\r\n" }, { "", "UTF-16BE", "\r" },
    { "", "CP1252", "\r\n" },      { "\n", "UTF-8", " \n\n" },
  };
  g_autoptr (GBytes) clean = fis_test_load_sample (name);
  g_autoptr (FisImport) reference = must_import (clean, fis_import_format (name), NULL);
  g_autofree char *expected = fis_test_describe_import (reference);

  for (gsize i = 0; i < G_N_ELEMENTS (ways); i++)
    {
      g_autoptr (GString) text = g_string_new_len (g_bytes_get_data (clean, NULL), (gssize) g_bytes_get_size (clean));
      gboolean blank_lines_matter = fis_import_format (name) == FIS_FORMAT_DXF && ways[i][0][0] == '\n';
      gsize length;

      g_string_replace (text, "\n", blank_lines_matter ? " \n" : ways[i][2], 0);

      char *saved = g_convert (g_string_prepend (text, ways[i][0])->str, -1, ways[i][1], "UTF-8", NULL, &length, NULL);
      g_autoptr (GBytes) bytes = g_bytes_new_take (saved, length);
      g_autoptr (FisImport) import = must_import (bytes, fis_import_format (name), NULL);
      g_autofree char *found = fis_test_describe_import (import);

      g_assert_cmpstr (found, ==, expected);
    }
}

gboolean
fis_test_has_note (const FisImport *import, const char *pattern)
{
  for (guint i = 0; i < import->notes->len; i++)
    if (g_pattern_match_simple (pattern, import->notes->pdata[i]))
      return TRUE;
  return FALSE;
}

const FisRegion *
fis_test_region (const FisImport *import, const char *name)
{
  g_assert_cmpint (fis_case_find_region (import->drawing, name), >=, 0);
  return import->drawing->regions->pdata[fis_case_find_region (import->drawing, name)];
}

const GArray *
fis_test_crack_path (const FisImport *import, const char *name)
{
  g_assert_cmpint (fis_case_find_crack (import->drawing, name), >=, 0);
  return fis_case_get_crack (import->drawing, fis_case_find_crack (import->drawing, name))->path;
}

double
fis_test_region_area (const FisRegion *region)
{
  g_autoptr (GArray) polygon = fis_region_flatten (region, 1e-3);

  return fabs (fis_polygon_area ((FisVec *) polygon->data, (int) polygon->len));
}

const char *
fis_test_filling (const FisImport *import, double x, double y)
{
  const FisRegion *region = fis_case_region_at (import->drawing, (FisVec){ x, y });

  return region ? region->name : NULL;
}
