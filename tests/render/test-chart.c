/* The curves that the plots draw for cracks and for probes. */
#include "case/read.h"
#include "render/chart.h"
#include "support.h"

static FisCase *
load_example (const char *name)
{
  g_autoptr (GFile) file = g_file_new_build_filename (g_getenv ("FIS_SOURCE_ROOT"), "data", "examples", name, NULL);
  g_autoptr (GError) error = NULL;
  FisCase *setup = fis_case_load (file, NULL, &error);

  g_assert_no_error (error);
  return setup;
}

/* Two rows, at 0 and 2 s, with readings that grow in proportion to time. */
static GPtrArray *
build_charts (const FisCase *setup)
{
  g_autoptr (FisHistory) history = fis_history_new (setup);
  FisVec reactions[16] = { 0 };

  for (int time = 0; time <= 2; time += 2)
    {
      FisCrackReading crack = { .pressure = 100 * time, .length = 10 * time, .opening = time };
      FisProbeReading probes[16] = { { .pressure = 7 * time, .displacement = { 3 * time, -4 * time } } };
      FisFrame frame = { .time = time,
                         .n_cracks = (int) setup->cracks->len,
                         .n_probes = (int) setup->probes->len,
                         .n_conditions = (int) setup->conditions->len,
                         .cracks = &crack,
                         .probes = probes,
                         .reactions = reactions };

      fis_history_append (history, &frame);
    }
  return fis_charts_build (setup, history);
}

static const FisCurve *
get_curve (const GPtrArray *charts, guint chart, guint curve)
{
  g_assert_cmpuint (chart, <, charts->len);

  const GPtrArray *curves = ((const FisChart *) g_ptr_array_index (charts, chart))->curves;

  return curve < curves->len ? g_ptr_array_index (curves, curve) : NULL;
}

static void
test_crack_beside_theory (void)
{
  g_autoptr (FisCase) setup = load_example ("fluid-driven-fracture.json");
  g_autoptr (GPtrArray) charts = build_charts (setup);
  const double results[] = { 100, 10, 1 }, theory[] = { 0.397e6, 4.33, 0.320e-3 };

  for (guint i = 0; i < 3; i++)
    {
      g_assert_cmpfloat (fis_curve_at (get_curve (charts, i, 0), 1), ==, results[i]);
      g_assert_true (isnan (fis_curve_at (get_curve (charts, i, 0), 3)));
      g_assert_true (get_curve (charts, i, 1)->theory);
      fis_assert_near (fis_curve_at (get_curve (charts, i, 1), 9.999), theory[i], 0.01);
      g_assert_true (isfinite (fis_chart_get_range (g_ptr_array_index (charts, i)).high));
    }
}

static void
test_no_theory_for_a_still_crack (void)
{
  g_autoptr (FisCase) setup = load_example ("pressurised-crack.json");
  g_autoptr (GPtrArray) charts = build_charts (setup);

  g_assert_null (get_curve (charts, 0, 1));
}

static void
test_probes (void)
{
  g_autoptr (FisCase) setup = load_example ("consolidation.json");
  g_autoptr (GPtrArray) charts = build_charts (setup);

  g_assert_cmpfloat (fis_curve_at (get_curve (charts, 0, 0), 2), ==, 14);
  g_assert_cmpfloat (fis_curve_at (get_curve (charts, 1, 0), 2), ==, 10);
  g_assert_nonnull (get_curve (charts, 1, setup->probes->len - 1));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/chart/crack-beside-theory", test_crack_beside_theory);
  g_test_add_func ("/chart/no-theory-for-a-still-crack", test_no_theory_for_a_still_crack);
  g_test_add_func ("/chart/probes", test_probes);
  return g_test_run ();
}
