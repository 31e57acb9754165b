/* What each kind of plane element must give exactly, on structured meshes and on others, and round an axis. */
#include "sim/trial.h"
#include "support.h"

static const char *const kinds[] = { "T3", "Q4", "T6", "Q9" };

#define ONE_STEP "'time': {'end': 1, 'step': 1}"
#define MESH "'mesh': {'size': 0.5, 'element': '%s'}, "
#define BLOCK "{'name': 'r', 'material': 'm', 'outline': [[0, 0], [2, 0], [2, 1], [0, 1]]}"
#define WEDGE "{'material': 'm', 'outline': [[0.3, 0.2], [1.7, 0.4], [0.9, 0.8]]}"
#define ROLLERS "{'type': 'roller', 'on': 'left'}, {'name': 'floor', 'type': 'roller', 'on': 'bottom'}"
#define ELASTIC "'young': 1e9, 'poisson': 0.25"

static void
assert_stress (const FisFrame *frame, FisStress expected, double tolerance)
{
  for (int c = 0; c < frame->mesh->n_cells; c++)
    {
      FisTensor gap = fis_tensor_add (frame->stress[c], fis_tensor_scale (expected, -1.0));

      g_assert_cmpfloat (sqrt (fis_tensor_contract (gap, gap)), <, tolerance);
    }
}

/* The wedge, of the same material, keeps the mesh from being structured. */
static void
test_uniform_stress (gconstpointer kind)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_case (
      "'materials': {'m': {" ELASTIC "}}, 'regions': [" BLOCK ", " WEDGE "], 'probes': [{'at': [1.23, 0.45]}], " MESH
      "'conditions': [" ROLLERS ", {'type': 'traction', 'on': 'right', 'normal': 1e6}], " ONE_STEP,
      (const char *) kind));

  assert_stress (frame, (FisStress){ .xx = 1e6, .zz = 0.25e6 }, 1e-2);
  fis_assert_near (frame->probes[0].displacement.x, 1.23e-3 * (1.0 - 0.25 * 0.25), 1e-9);
}

static void
test_cylinder (gconstpointer kind)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_case (
      "'model': 'axisymmetric', 'materials': {'m': {" ELASTIC "}}, 'regions': [" BLOCK
      "], 'initial': {'stress': {'xx': -5e5, 'yy': -7e5}}, " MESH "'conditions': [" ROLLERS
      ", {'type': 'traction', 'on': 'right', 'normal': -1e6}, {'type': 'traction', 'on': 'top', 'y': -3e6}], " ONE_STEP,
      (const char *) kind));

  assert_stress (frame, (FisStress){ .xx = -1e6, .yy = -3e6, .zz = -1e6 }, 1e-2);
  fis_assert_near (frame->reactions[1].y, 3e6 * G_PI * 4.0, 1e-9);
}

/* Every stabilization leaves a uniform pressure alone, at an edge with a flux condition too. */
static void
test_undrained (gconstpointer kind)
{
  static const char *const methods[] = { "fic", "projection" };
  double bulk = 1e9 / 1.5, skempton = 1.0 / (1.0 + bulk * 0.2 / 2e9);

  for (gsize i = 0; i < G_N_ELEMENTS (methods); i++)
    {
      g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_case (
          "'fluid': {'viscosity': 1e-3, 'bulk_modulus': 2e9}, 'materials': {'m': {" ELASTIC
          ", 'porosity': 0.2, 'permeability': 1e-13}},"
          "'regions': [" BLOCK ", " WEDGE "], " MESH "'analysis': {'stabilization': '%s'},"
          "'conditions': [" ROLLERS
          ", {'type': 'traction', 'on': 'top', 'y': -1e6}, {'type': 'flux', 'on': 'top', 'value': 0}], " ONE_STEP,
          (const char *) kind, methods[i]));

      for (int n = 0; n < frame->mesh->n_nodes; n++)
        fis_assert_near (frame->pressure[n], skempton * (1e6 - frame->stress[0].zz) / 3.0, 1e-6);
    }
}

/* A 3-4-5 square, half of it twice as stiff, under a plate: both halves shorten alike. */
static void
test_slanted_plate (gconstpointer kind)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_case (
      "'materials': {'m': {'young': 1e9, 'poisson': 0}, 'stiff': {'young': 2e9, 'poisson': 0}},"
      "'regions': [{'name': 'r', 'material': 'm', 'outline': [[0, 0], [0.8, 0.6], [0.2, 1.4], [-0.6, 0.8]]},"
      "{'material': 'stiff', 'outline': [[0, 0], [0.8, 0.6], [0.5, 1], [-0.3, 0.4]]}], " MESH
      "'conditions': [{'type': 'roller', 'on': {'region': 'r', 'edges': [0, 3]}},"
      "{'name': 'p', 'type': 'plate', 'on': {'region': 'r', 'edges': [1]}, 'normal': -1.5e6}], " ONE_STEP,
      (const char *) kind));

  fis_assert_near (frame->movements[1].x, -0.8e-3, 1e-4);
  fis_assert_near (frame->movements[1].y, -0.6e-3, 1e-4);
  fis_assert_near (frame->reactions[1].x, -0.8 * 1.5e6, 1e-9);
}

/* A stress that is linear in depth, which quadratic elements hold exactly. */
static void
test_own_weight (gconstpointer kind)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_case (
      "'gravity': [0, -10], 'materials': {'m': {'young': 1e9, 'poisson': 0, 'density': 2000}}, 'regions': [" BLOCK
      "], " MESH "'probes': [{'at': [0.7, 0.1]}], 'conditions': [" ROLLERS "], " ONE_STEP,
      (const char *) kind));

  fis_assert_near (frame->probes[0].stress.yy, -0.9 * 2e4, 1e-9);
  fis_assert_near (frame->probes[0].displacement.y, -2e4 / 1e9 * (0.1 - 0.005), 1e-9);
}

static void
test_rectangles_are_structured (void)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (
      fis_trial_case ("'materials': {'m': {" ELASTIC "}}, 'regions': [" BLOCK
                      ", {'hole': true, 'outline': [[1, 0.5], [1.5, 0.5], [1.5, 1], [1, 1]]}],"
                      "'mesh': {'size': 0.25, 'element': 'Q4'}, 'conditions': [" ROLLERS "], " ONE_STEP));

  g_assert_cmpint (frame->mesh->n_elements, ==, 8 * 4 - 2 * 2);
  for (int c = 0; c < frame->mesh->n_cells; c++)
    fis_assert_near (fis_mesh_cell_area (frame->mesh, c), 0.25 * 0.25 / 2.0, 1e-9);
}

/* With no support at all its centre falls as Newton says. The first step ramps the force up, which is a delay. */
static void
test_free_flight (gconstpointer kind)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (
      fis_trial_case ("'gravity': [0, -10], 'materials': {'m': {" ELASTIC ", 'density': 2000}}, 'regions': [" BLOCK
                      "], " MESH "'probes': [{'at': [1, 0.5]}], 'analysis': {'dynamics': {'gamma': 0.5}}, " ONE_STEP,
                      (const char *) kind));

  fis_assert_near (frame->probes[0].displacement.y, -5.0, 1e-3);
}

int
main (int argc, char **argv)
{
  const struct
  {
    const char *name;
    GTestDataFunc function;
    gsize first_kind;
  } tests[] = {
    { "uniform-stress", test_uniform_stress }, { "cylinder", test_cylinder },
    { "undrained", test_undrained },           { "slanted-plate", test_slanted_plate },
    { "free-flight", test_free_flight },       { "own-weight", test_own_weight, 2 },
  };

  g_test_init (&argc, &argv, NULL);
  for (gsize t = 0; t < G_N_ELEMENTS (tests); t++)
    for (gsize k = tests[t].first_kind; k < G_N_ELEMENTS (kinds); k++)
      {
        g_autofree char *path = g_strdup_printf ("/fem/elements/%s/%s", tests[t].name, kinds[k]);

        g_test_add_data_func (path, kinds[k], tests[t].function);
      }
  g_test_add_func ("/fem/elements/rectangles-are-structured", test_rectangles_are_structured);
  return g_test_run ();
}
