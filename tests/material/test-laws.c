/* The laws at one point against their definitions. */
#include "material/cohesive.h"
#include "material/damage.h"
#include "support.h"

static const FisDamage rock = {
  .strength_ratio = 10.0, .threshold = 1e-4, .residual = 0.9, .slope = 1e4, .length = 0.1
};
static const FisCohesiveLaw joint = {
  .strength = 2e6, .critical_opening = 1e-3, .threshold = 0.01, .friction = 0.5, .penalty = 1e12
};

static void
test_uniaxial_equivalent_strain (void)
{
  double nu = 0.3;

  fis_assert_near (fis_damage_equivalent_strain (&rock, nu, (FisTensor){ 1e-3, -nu * 1e-3, 0.0 }, -nu * 1e-3), 1e-3,
                   1e-12);
  fis_assert_near (fis_damage_equivalent_strain (&rock, nu, (FisTensor){ -1e-3, nu * 1e-3, 0.0 }, nu * 1e-3), 1e-4,
                   1e-12);

  /* The same tension, at 45 degrees. */
  fis_assert_near (fis_damage_equivalent_strain (&rock, nu, (FisTensor){ 0.35e-3, 0.35e-3, 0.65e-3 }, -nu * 1e-3), 1e-3,
                   1e-12);
}

static void
test_softening_to_the_residual_strength (void)
{
  g_assert_cmpfloat (fis_damage_at (&rock, 1e-4), ==, 0.0);
  fis_assert_near (fis_damage_at (&rock, 2e-4), 1.0 - 0.05 - 0.9 / G_E, 1e-12);
  fis_assert_near ((1.0 - fis_damage_at (&rock, 0.1)) * 0.1, 0.1 * 1e-4, 1e-6);
}

static void
test_cohesive_strength_and_energy (void)
{
  FisCohesiveHistory history = { 0.0, 0.0 };
  double peak = 0.0, work = 0.0, stride = 1e-6;

  for (int i = 1; i <= 1200; i++)
    {
      FisCohesiveResponse response = fis_cohesive_respond (&joint, history, (FisVec){ 0.0, i * stride }, TRUE);

      history = response.history;
      peak = MAX (peak, response.traction.y);
      work += response.traction.y * stride;
    }
  fis_assert_near (peak, 2e6, 1e-9);
  fis_assert_near (work, 2e6 * 1e-3 / 2.0, 1e-9);
  g_assert_cmpfloat (history.damage, ==, 1.0);
}

static void
test_stick_slip_and_return (void)
{
  FisCohesiveResponse stuck =
      fis_cohesive_respond (&joint, (FisCohesiveHistory){ 1.0, 0.0 }, (FisVec){ 1e-7, -1e-6 }, TRUE);
  FisCohesiveResponse slid = fis_cohesive_respond (&joint, stuck.history, (FisVec){ 1e-4, -1e-6 }, TRUE);
  FisCohesiveResponse eased = fis_cohesive_respond (&joint, slid.history, (FisVec){ 1e-4 - 2e-7, -1e-6 }, TRUE);

  fis_assert_near (stuck.traction.y, -1e6, 1e-12);
  fis_assert_near (stuck.traction.x, 1e5, 1e-12);
  fis_assert_near (slid.traction.x, 5e5, 1e-12);
  fis_assert_near (eased.traction.x, 3e5, 1e-9);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/material/laws/uniaxial-equivalent-strain", test_uniaxial_equivalent_strain);
  g_test_add_func ("/material/laws/softening-to-the-residual-strength", test_softening_to_the_residual_strength);
  g_test_add_func ("/material/laws/cohesive-strength-and-energy", test_cohesive_strength_and_energy);
  g_test_add_func ("/material/laws/stick-slip-and-return", test_stick_slip_and_return);
  return g_test_run ();
}
