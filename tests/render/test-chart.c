/* The curves that the plots draw for cracks and for probes. */
#include "case/read.h"
#include "render/chart.h"
#include "support.h"
#include "theory/kgd.h"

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
  double well_pressures[16] = { 0 };

  for (int time = 0; time <= 2; time += 2)
    {
      FisCrackReading crack = { .pressure = 100 * time, .length = 10 * time, .opening = time };
      FisProbeReading probes[16] = { { .pressure = 7 * time, .displacement = { 3 * time, -4 * time } } };
      FisFrame frame = { .time = time,
                         .n_cracks = (int) setup->cracks->len,
                         .n_probes = (int) setup->probes->len,
                         .n_conditions = (int) setup->conditions->len,
                         .fluid = { .injected = 3 * time, .in_cracks = 2 * time, .in_rock = time },
                         .cracks = &crack,
                         .probes = probes,
                         .well_pressures = well_pressures,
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

static const FisChart *
find_chart (const GPtrArray *charts, const char *title)
{
  for (guint i = 0; i < charts->len; i++)
    if (g_str_equal (((const FisChart *) charts->pdata[i])->title, title))
      return charts->pdata[i];
  return NULL;
}

static void
test_wells_probes_and_balance (void)
{
  g_autoptr (FisCase) setup = load_example ("fluid-driven-fracture.json");

  ((FisCondition *) setup->conditions->pdata[setup->conditions->len - 1])->name = g_strdup ("pump");

  g_autoptr (GPtrArray) charts = build_charts (setup);

  g_assert_cmpstr (get_curve (charts, 0, 0)->label, ==, "pump");
  g_assert_cmpfloat (fis_curve_at (find_chart (charts, "Probe pressure")->curves->pdata[0], 2), ==, 14);

  /* What holds no fluid has no curve. */
  g_assert_cmpuint (find_chart (charts, "Fluid balance")->curves->len, ==, 3);
}

static void
test_theory_follows_the_regime (void)
{
  g_autoptr (FisCase) setup = load_example ("fluid-driven-fracture.json");
  FisGrowth *growth = ((FisCrack *) setup->cracks->pdata[0])->growth;
  FisKgd kgd;

  setup->initial = g_memdup2 (&(FisInitial){ g_memdup2 (&(FisStress){ -9e6, -5e6, 0, NAN }, sizeof (FisStress)), NAN },
                              sizeof (FisInitial));
  g_assert_true (fis_kgd_from_case (setup, 0, &kgd));
  fis_assert_near (fis_kgd_at (&kgd, 10).pressure - 5e6, 0.397e6, 0.01);

  growth->criterion = FIS_GROWTH_TOUGHNESS;
  growth->toughness = 1.2e6;
  g_assert_false (fis_kgd_from_case (setup, 0, &kgd));
  growth->toughness = 5e6;
  g_assert_true (fis_kgd_from_case (setup, 0, &kgd));

  /* The one wing is a quarter of an ellipse each side, which holds what was pumped, with its tip at the toughness. */
  FisKgdState state = fis_kgd_at (&kgd, 10);

  fis_assert_near (G_PI / 4 * state.length * state.opening, 1e-3, 1e-9);
  fis_assert_near ((state.pressure - 5e6) * sqrt (G_PI * state.length), 5e6, 1e-9);

  setup->initial->stress->xy = 1e6;
  g_assert_false (fis_kgd_from_case (setup, 0, &kgd));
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
  g_test_add_func ("/chart/wells-probes-and-balance", test_wells_probes_and_balance);
  g_test_add_func ("/chart/theory-follows-the-regime", test_theory_follows_the_regime);
  g_test_add_func ("/chart/probes", test_probes);
  return g_test_run ();
}
