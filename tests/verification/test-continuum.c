/* Whole runs without growth against closed forms. */
#include "sim/trial.h"
#include "support.h"
#include "theory/sneddon.h"
#include "theory/terzaghi.h"

/* The example's layer is 10 m thick with c = 1 m²/s, and settles by 10 mm. */
static void
test_terzaghi (void)
{
  static const char *const steps[] = { "time.step=0.25", "time.step=50" };

  for (gsize i = 0; i < G_N_ELEMENTS (steps); i++)
    {
      g_autoptr (FisFrame) frame =
          fis_trial_finish (fis_trial_example ("consolidation", "time.end=50", steps[i], NULL));

      fis_check_figure ("base pressure", frame->probes[0].pressure, 1e4 * fis_terzaghi_pressure (0.5, 1.0), 0.01);
      fis_check_figure ("settlement", -frame->probes[2].displacement.y, 0.01 * fis_terzaghi_consolidation (0.5), 0.01);
    }
}

static double
worst_undrained_pressure (const char *stabilization)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_example ("undrained-column", stabilization, NULL));
  double worst = 1e3;

  for (int n = 0; n < frame->mesh->n_nodes; n++)
    if (frame->mesh->nodes[n].y < 27.0 && fabs (frame->pressure[n] - 1e3) > fabs (worst - 1e3))
      worst = frame->pressure[n];
  return worst;
}

static void
test_undrained_column (void)
{
  fis_check_figure ("worst pressure", worst_undrained_pressure ("analysis.stabilization=fic"), 1e3, 0.01);
  g_assert_cmpfloat (fabs (worst_undrained_pressure ("analysis.stabilization=none") - 1e3), >, 10.0);
}

/* Theis 1935, by the series of the exponential integral. */
static void
test_theis (void)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_case (
      "'fluid': {'viscosity': 1e-3, 'bulk_modulus': 2e9}, 'materials': {'m': {'young': 9e9, 'poisson': 0.2, "
      "'porosity': 0.2, 'permeability': 1e-14}},"
      "'regions': [{'material': 'm', 'circle': {'centre': [0, 0], 'radius': 100}}], 'probes': [{'at': [2, 0]}],"
      "'conditions': [{'type': 'displacement', 'on': {'region': 'region1'}, 'x': 0, 'y': 0}, {'type': 'injection', "
      "'at': [0, 0], 'rate': 1e-5}], 'time': {'end': 200, 'step': 100}"));
  double storage = 0.2 / 2e9 + 1.0 / 1e10, u = 2.0 * 2.0 * storage / (4.0 * 1e-11 * 200.0);

  fis_check_figure ("pressure", frame->probes[0].pressure,
                    1e-5 / (4.0 * G_PI * 1e-11) * (u - u * u / 4.0 - log (u) - 0.5772157), 0.02);
}

static void
check_sneddon (double half_length, double degrees, FisVec centre)
{
  FisSneddon theory = { 25e9 / (1.0 - 0.25 * 0.25), half_length, 2e6 };
  FisBox box = fis_box_around (centre, 50.0 * half_length);
  FisVec half = { half_length * cos (degrees * G_PI / 180.0), half_length * sin (degrees * G_PI / 180.0) };
  g_autoptr (FisFrame) frame = fis_trial_finish (
      fis_trial_case ("'materials': {'m': {'young': 25e9, 'poisson': 0.25}}, 'time': {'end': 1, 'step': 1},"
                      "'regions': [{'name': 'r', 'material': 'm', 'outline': [[%.17g, %.17g], [%.17g, %.17g], [%.17g, "
                      "%.17g], [%.17g, %.17g]]}],"
                      "'cracks': [{'name': 'c', 'path': [[%.17g, %.17g], [%.17g, %.17g]]}],"
                      "'conditions': [{'type': 'displacement', 'on': 'all', 'x': 0, 'y': 0}, {'type': 'pressure', "
                      "'on': {'crack': 'c'}, 'value': 2e6}]",
                      box.min.x, box.min.y, box.max.x, box.min.y, box.max.x, box.max.y, box.min.x, box.max.y,
                      centre.x - half.x, centre.y - half.y, centre.x + half.x, centre.y + half.y));

  fis_check_figure ("opening", frame->cracks[0].opening, fis_sneddon_opening (&theory, 0.0), 0.03);
  fis_check_figure ("volume", frame->cracks[0].volume, fis_sneddon_volume (&theory), 0.04);
}

static void
test_sneddon (void)
{
  check_sneddon (1.0, 0.0, (FisVec){ 0.0, 0.0 });
  check_sneddon (1e-3, 37.0, (FisVec){ 0.0, 0.0 });
  check_sneddon (1e3, 90.0, (FisVec){ 0.0, 0.0 });
  check_sneddon (0.1, -17.0, (FisVec){ 5e5, 6e6 });
}

/* The peak load is the same on any mesh that resolves the non-local length. */
static void
test_damage_is_regularised (void)
{
  static const char *const sizes[] = { "mesh.size=0.012", "mesh.size=0.006" };
  double peaks[2] = { 0.0, 0.0 };

  for (int i = 0; i < 2; i++)
    {
      g_autoptr (GPtrArray) frames =
          fis_trial_run (fis_trial_example ("plate-with-hole", sizes[i], "time.end=5", "time.step=0.05", NULL), NULL);

      for (guint f = 0; f < frames->len; f++)
        peaks[i] = MAX (peaks[i], ((const FisFrame *) frames->pdata[f])->reactions[2].x);
      g_assert_cmpfloat (((const FisFrame *) frames->pdata[frames->len - 1])->reactions[2].x, <, peaks[i] / 2.0);
    }
  fis_check_figure ("peak load on the coarser mesh", peaks[0], peaks[1], 0.03);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/verification/continuum/terzaghi", test_terzaghi);
  g_test_add_func ("/verification/continuum/undrained-column", test_undrained_column);
  g_test_add_func ("/verification/continuum/theis", test_theis);
  g_test_add_func ("/verification/continuum/sneddon", test_sneddon);
  g_test_add_func ("/verification/continuum/damage-is-regularised", test_damage_is_regularised);
  return g_test_run ();
}
