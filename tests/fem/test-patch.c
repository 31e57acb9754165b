/* Patch tests: states that linear elements must give exactly, on any mesh. */
#include "sim/trial.h"
#include "support.h"

#define ONE_STEP "'mesh': {'size': 0.4, 'crack_size': 0.2}, 'time': {'end': 1, 'step': 1}"
#define LONG_AFTER "'mesh': {'size': 0.4, 'crack_size': 0.2}, 'time': {'end': 1e12, 'step': 1e12}"
#define BLOCK "'regions': [{'name': 'r', 'material': 'm', 'outline': [[0, 0], [2, 0], [2, 1], [0, 1]]}], "
#define ROLLERS "{'name': 'wall', 'type': 'roller', 'on': 'left'}, {'name': 'floor', 'type': 'roller', 'on': 'bottom'}"
#define HELD "{'type': 'displacement', 'on': 'all', 'x': 0, 'y': 0}"
#define WATER "'fluid': {'viscosity': 1e-3, 'bulk_modulus': 2e9}, "
#define ELASTIC "'young': 1e9, 'poisson': 0.25"
#define POROUS ELASTIC ", 'density': 2500, 'porosity': 0.2, 'solid_bulk_modulus': 4e9, 'permeability': "

static void
assert_stress (const FisFrame *frame, FisStress expected, double tolerance)
{
  for (int c = 0; c < frame->mesh->n_cells; c++)
    {
      g_assert_cmpfloat_with_epsilon (frame->stress[c].xx, expected.xx, tolerance);
      g_assert_cmpfloat_with_epsilon (frame->stress[c].yy, expected.yy, tolerance);
      g_assert_cmpfloat_with_epsilon (frame->stress[c].xy, expected.xy, tolerance);
      g_assert_cmpfloat_with_epsilon (frame->stress[c].zz, expected.zz, tolerance);
    }
}

static void
test_tension (void)
{
  for (int in_stress = 0; in_stress < 2; in_stress++)
    {
      g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_case (
          "'model': '%s', 'thickness': 0.1, 'materials': {'m': {" ELASTIC "}}, " BLOCK
          "'probes': [{'name': 'p', 'at': [2, 1]}],"
          "'conditions': [" ROLLERS ", {'name': 'pull', 'type': 'traction', 'on': 'right', 'normal': 1e6}], " ONE_STEP,
          in_stress ? "plane-stress" : "plane-strain"));

      assert_stress (frame, (FisStress){ 1e6, 0.0, 0.0, in_stress ? 0.0 : 0.25e6 }, 1e-3);
      fis_assert_near (frame->probes[0].displacement.x, 2e-3 * (in_stress ? 1.0 : 1.0 - 0.25 * 0.25), 1e-9);
      fis_assert_near (frame->reactions[0].x, -1e5, 1e-9);
      fis_assert_near (frame->reactions[2].x, 1e5, 1e-9);
      g_assert_cmpfloat_with_epsilon (frame->reactions[1].y, 0.0, 1e-3);
    }
}

/* A 3-4-5 square on slanted rollers, pressed along one of its own axes. */
static void
test_slanted_rollers (void)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_case (
      "'model': 'plane-stress', 'materials': {'m': {" ELASTIC "}},"
      "'regions': [{'name': 'r', 'material': 'm', 'outline': [[0, 0], [0.8, 0.6], [0.2, 1.4], [-0.6, 0.8]]}],"
      "'conditions': [{'name': 'bed', 'type': 'roller', 'on': {'region': 'r', 'edges': [0, 3]}}, {'type': 'traction', "
      "'on': {'region': 'r', 'edges': [1]}, 'normal': -100}], " ONE_STEP));

  assert_stress (frame, (FisStress){ -64.0, -36.0, -48.0, 0.0 }, 1e-7);
  fis_assert_near (frame->reactions[0].x, 80.0, 1e-9);
  fis_assert_near (frame->reactions[0].y, 60.0, 1e-9);
}

static void
test_pressure_in_a_hole_and_outside (void)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_case (
      "'model': 'plane-stress', 'materials': {'m': {" ELASTIC "}},"
      "'regions': [{'name': 'r', 'material': 'm', 'outline': [[0, 0], [2, 0, 0.4142135623731], [0, 2]]}, {'name': 'h', "
      "'hole': true, 'circle': {'centre': [0.7, 0.7], 'radius': 0.4}}],"
      "'conditions': [" ROLLERS ", {'type': 'traction', 'on': {'region': 'r', 'edges': [1]}, 'normal': -100}, {'type': "
      "'traction', 'on': {'region': 'h'}, 'normal': -100}], " ONE_STEP));

  assert_stress (frame, (FisStress){ -100.0, -100.0, 0.0, 0.0 }, 1e-7);
}

/* Skempton: a sealed sample takes B times the mean of the three total stresses as pore pressure. */
static void
test_undrained_compression (void)
{
  double bulk = 1e9 / 1.5, biot = 1.0 - bulk / 4e9, storage = (biot - 0.2) / 4e9 + 0.2 / 2e9;
  double skempton = biot / (biot * biot + bulk * storage);

  for (int in_stress = 0; in_stress < 2; in_stress++)
    {
      g_autoptr (FisFrame) frame = fis_trial_finish (
          fis_trial_case ("'model': '%s', " WATER "'materials': {'m': {" POROUS "1e-15}}, " BLOCK
                          "'conditions': [" ROLLERS ", {'type': 'traction', 'on': 'top', 'y': -1e6}], " ONE_STEP,
                          in_stress ? "plane-stress" : "plane-strain"));

      for (int n = 0; n < frame->mesh->n_nodes; n++)
        fis_assert_near (frame->pressure[n], skempton * (1e6 - frame->stress[0].zz) / 3.0, 1e-8);
    }
}

static void
test_hydrostatic (void)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (
      fis_trial_case (WATER "'gravity': [0, -10], 'materials': {'m': {" POROUS "[3e-13, 1e-13, 1e-13]}}, " BLOCK
                            "'cracks': [{'name': 'c', 'path': [[0.5, 0.2], [1.2, 0.8]]}],"
                            "'conditions': [" ROLLERS ", {'type': 'pressure', 'on': 'top', 'value': 0}], " LONG_AFTER));

  for (int n = 0; n < frame->mesh->n_nodes; n++)
    g_assert_cmpfloat_with_epsilon (frame->pressure[n], 1e4 * (1.0 - frame->mesh->nodes[n].y), 1e-2);
  fis_assert_near (frame->cracks[0].pressure, 5e3, 1e-6);
  fis_assert_near (frame->reactions[1].y, 2.0 * 10.0 * (0.8 * 2500.0 + 0.2 * 1000.0), 1e-4);
}

/* A gradient along x drives flow along y too, which the flux conditions let in and out. */
static void
test_anisotropic_flow (void)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_case (
      WATER
      "'materials': {'m': {" POROUS "[3e-13, 2e-13, 1e-13]}}, " BLOCK "'conditions': [" HELD
      ", {'type': 'pressure', 'on': 'left', 'value': 2e4}, {'type': 'pressure', 'on': 'right', 'value': 0},"
      "{'type': 'flux', 'on': 'bottom', 'value': 1e-6}, {'type': 'flux', 'on': 'top', 'value': -1e-6}], " LONG_AFTER));

  for (int c = 0; c < frame->mesh->n_cells; c++)
    {
      fis_assert_near (frame->flow[c].x, 3e-6, 1e-6);
      fis_assert_near (frame->flow[c].y, 1e-6, 1e-6);
    }
}

static void
test_cubic_law (void)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_case (
      WATER "'materials': {'m': {'young': 1e15, 'poisson': 0.2}}, 'joints': {'j': {'min_width': 1e-4}}, " BLOCK
            "'cracks': [{'name': 'c', 'path': [[0, 0.5], [2, 0.5]], 'joint': 'j'}],"
            "'conditions': [" HELD ", {'type': 'injection', 'at': [0, 0.5], 'rate': 1e-6}, {'type': 'pressure', 'on': "
            "'right', 'value': 0}], " LONG_AFTER));

  fis_assert_near (frame->cracks[0].pressure, 12.0 * 1e-3 * 1e-6 * 2.0 / 1e-12, 1e-6);
  fis_assert_near (frame->fluid.drained, frame->fluid.injected, 1e-9);
}

/* The rock and the joint resist in series. */
static void
test_flow_across_a_joint (void)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_case (
      WATER "'materials': {'m': {" POROUS "1e-13}}, 'joints': {'j': {'min_width': 1e-3, 'permeability': 1e-17}}, " BLOCK
            "'cracks': [{'name': 'c', 'path': [[1, 0], [1, 1]], 'joint': 'j'}],"
            "'conditions': [" HELD ", {'type': 'pressure', 'on': 'left', 'value': 1e4}, {'type': 'pressure', 'on': "
            "'right', 'value': 0}], " LONG_AFTER));

  for (int c = 0; c < frame->mesh->n_cells; c++)
    fis_assert_near (frame->flow[c].x, 1e4 / (1e-3 * (2.0 / 1e-13 + 1e-3 / 1e-17)), 1e-6);
}

static void
test_shut_crack_carries_compression (void)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (
      fis_trial_case ("'model': 'plane-stress', 'materials': {'m': {" ELASTIC "}}, " BLOCK
                      "'cracks': [{'name': 'c', 'path': [[0, 0.5], [2, 0.5]]}],"
                      "'conditions': [" ROLLERS ", {'type': 'traction', 'on': 'top', 'y': -1e6}], " ONE_STEP));

  assert_stress (frame, (FisStress){ 0.0, -1e6, 0.0, 0.0 }, 10.0);
  g_assert_cmpfloat (frame->cracks[0].opening, ==, 0.0);
}

/* The non-local mean of an even strain is that strain, next to the boundary too; and unloading heals nothing. */
static void
test_even_damage (void)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_case (
      "'model': 'plane-stress', 'materials': {'m': {" ELASTIC
      ", 'damage': {'strength_ratio': 10, 'threshold': 1e-4, 'residual': 0.9, 'slope': 1000, 'length': 0.7}}}, " BLOCK
      "'conditions': [" ROLLERS
      ", {'type': 'displacement', 'on': 'right', 'x': {'table': [[0, 0], [0.5, 6e-4], [1, 2e-4]]}}], " ONE_STEP));
  double damage = 1.0 - 0.1 / 3.0 - 0.9 * exp (-0.2);

  assert_stress (frame, (FisStress){ (1.0 - damage) * 1e5, 0.0, 0.0, 0.0 }, 1.0);
}

/* Regions whose stresses disagree, a pore pressure, a stuck crack and a cemented one: nothing may move. */
static void
test_initial_state_is_at_rest (void)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_case (
      WATER "'materials': {'m': {" POROUS
            "1e-15}}, 'joints': {'j': {'friction': 0.6}, 'glue': {'strength': 1e7, 'critical_opening': 1e-4}},"
            "'initial': {'stress': {'xx': -9e6, 'yy': -6e6, 'xy': 5e5, 'zz': -7e6}, 'pressure': 2e6},"
            "'regions': [{'material': 'm', 'outline': [[0, 0], [2, 0], [2, 1], [0, 1]]}, {'material': 'm', 'circle': "
            "{'centre': [1.4, 0.5], 'radius': 0.3}, 'initial': {'stress': {'xx': -8e6, 'yy': -8e6}}}],"
            "'cracks': [{'path': [[0.3, 0.2], [1.5, 0.6]], 'joint': 'j'}, {'path': [[0.2, 0.9], [0.7, 0.6]], 'joint': "
            "'glue', 'damage': 0}], 'conditions': [" HELD "], " ONE_STEP));

  for (int n = 0; n < frame->mesh->n_nodes; n++)
    {
      g_assert_cmpfloat (fis_vec_length (frame->displacement[n]), <, 1e-12);
      fis_assert_near (frame->pressure[n], 2e6, 1e-9);
    }
  for (int c = 0; c < frame->mesh->n_cells; c++)
    if (frame->mesh->cell_region[c] == 0)
      fis_assert_near (frame->stress[c].xx + frame->stress[c].zz, -16e6, 1e-9);
  fis_assert_near (frame->cracks[0].pressure, 2e6, 1e-9);
}

/* The same total strain as in test_even_damage, two thirds of it there from the start. */
static void
test_damage_feels_initial_stress (void)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_case (
      "'model': 'plane-stress', 'materials': {'m': {" ELASTIC
      ", 'damage': {'strength_ratio': 10, 'threshold': 1e-4, 'residual': 0.9, 'slope': 1000, 'length': 0.7}}}, " BLOCK
      "'initial': {'stress': {'xx': 2e5}}, 'conditions': [" ROLLERS
      ", {'type': 'displacement', 'on': 'right', 'x': 2e-4}], " ONE_STEP));

  fis_assert_near (frame->damage[0], 1.0 - 0.1 / 3.0 - 0.9 * exp (-0.2), 1e-4);
}

/* Three channels of one width meet in a point; two of them drain, and one is twice as long as the other. */
static void
test_flow_through_a_junction (void)
{
  g_autoptr (FisFrame) frame = fis_trial_finish (fis_trial_case (
      WATER "'materials': {'m': {'young': 1e15, 'poisson': 0.2}}, 'joints': {'j': {'min_width': 1e-4}}, " BLOCK
            "'cracks': [{'path': [[0, 0.5], [2, 0.5]], 'joint': 'j'}, {'path': [[1, 0.5], [1, 1]], 'joint': 'j'}],"
            "'conditions': [" HELD
            ", {'type': 'injection', 'at': [0, 0.5], 'rate': 1e-6}, {'type': 'pressure', 'on': 'right', 'value': 0}, "
            "{'type': 'pressure', 'on': 'top', 'value': 0}], " LONG_AFTER));

  fis_assert_near (frame->cracks[0].pressure, 12.0 * 1e-3 * 1e-6 * (1.0 + 1.0 / 3.0) / 1e-12, 1e-6);
}

static void
test_ill_posed (void)
{
  static const char *const cases[][2] = {
    { "'conditions': []", "nothing holds region 'r'" },
    { "'conditions': [{'type': 'roller', 'on': 'left'}, {'type': 'roller', 'on': 'right'}]", "nothing holds" },
    { "'conditions': [{'type': 'displacement', 'at': [1, 1], 'x': 0, 'y': 0}]", "nothing holds" },
    { "'fluid': {'viscosity': 1e-3}, 'conditions': [" HELD "]", "incompressible and sealed" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *message = fis_trial_refusal (fis_trial_case (
          "'materials': {'m': {" ELASTIC ", 'porosity': 0.2, 'permeability': 1e-15}}, " BLOCK "%s, " ONE_STEP,
          cases[i][0]));

      fis_assert_contains (message, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/fem/patch/tension", test_tension);
  g_test_add_func ("/fem/patch/slanted-rollers", test_slanted_rollers);
  g_test_add_func ("/fem/patch/pressure-in-a-hole-and-outside", test_pressure_in_a_hole_and_outside);
  g_test_add_func ("/fem/patch/undrained-compression", test_undrained_compression);
  g_test_add_func ("/fem/patch/hydrostatic", test_hydrostatic);
  g_test_add_func ("/fem/patch/anisotropic-flow", test_anisotropic_flow);
  g_test_add_func ("/fem/patch/cubic-law", test_cubic_law);
  g_test_add_func ("/fem/patch/flow-across-a-joint", test_flow_across_a_joint);
  g_test_add_func ("/fem/patch/shut-crack-carries-compression", test_shut_crack_carries_compression);
  g_test_add_func ("/fem/patch/even-damage", test_even_damage);
  g_test_add_func ("/fem/patch/initial-state-is-at-rest", test_initial_state_is_at_rest);
  g_test_add_func ("/fem/patch/damage-feels-initial-stress", test_damage_feels_initial_stress);
  g_test_add_func ("/fem/patch/flow-through-a-junction", test_flow_through_a_junction);
  g_test_add_func ("/fem/patch/ill-posed", test_ill_posed);
  return g_test_run ();
}
