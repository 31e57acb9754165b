/* The frozen sample of the case format, changed by overrides. */
#include "case/sample.h"

#include "support.h"

char *
fis_sample_text (void)
{
  return fis_test_read (g_test_get_dir (G_TEST_DIST), "case/version-1.json");
}

FisCase *
fis_sample_try (const char *overrides, GError **error)
{
  g_autofree char *text = fis_sample_text ();
  g_auto (GStrv) list = g_strsplit (overrides, " & ", -1);

  return fis_case_parse (text, -1, (const char *const *) list, error);
}

FisCase *
fis_sample_new (const char *overrides)
{
  g_autoptr (GError) error = NULL;
  FisCase *setup = fis_sample_try (overrides, &error);

  g_assert_no_error (error);
  return setup;
}
