/* The KGD fracture of any regime against the exact solutions at the corners of the map, and beside them. */
#include "support.h"
#include "theory/kgd-general.h"
#include "theory/kgd.h"

#define SLICES 4000

/* In units that make the modulus, the viscosity, the rate and the time 1. */
static FisKgdGeneral
solve (double toughness, double leak_off)
{
  return fis_kgd_general_solve ((FisTipConstants){ 1, 1, toughness, leak_off }, 1, 1);
}

static double
well_pressure (const FisKgdGeneral *fracture)
{
  FisKgdPressures pressures = fis_kgd_general_pressures (fracture);

  return fis_kgd_pressures_at (&pressures, 0);
}

/* The three limits of a moving tip: Irwin's, Desroches and others' (1994) and Lenoach's (1995). */
static void
test_tip (void)
{
  double speed = 0.3, s = 2, viscous = 5 * speed * s * s / 7, leak = 2 * 1e9 * sqrt (s / speed);

  fis_assert_near (fis_tip_opening (&(FisTipConstants){ 7, 1e-12, 3, 0 }, speed, s).opening, 3 * sqrt (s) / 7, 1e-6);
  fis_assert_near (fis_tip_opening (&(FisTipConstants){ 7, 5, 0, 0 }, speed, s).opening,
                   cbrt (2) * pow (3, 5.0 / 6) * cbrt (viscous), 1e-6);
  fis_assert_near (fis_tip_opening (&(FisTipConstants){ 7, 5, 0, 1e9 }, speed, s).opening,
                   4 / pow (15 * (G_SQRT2 - 1), 0.25) * pow (viscous * leak, 0.25), 1e-4);
}

static void
test_storage_corners (void)
{
  for (int tough = 0; tough <= 1; tough++)
    {
      FisKgd corner = { .modulus = 3e10, .viscosity = 1e-3, .rate = 1e-5, .wings = 1, .toughness = tough * 1e7 };
      FisKgdState exact = fis_kgd_at (&corner, 500);
      FisKgdGeneral general =
          fis_kgd_general_solve ((FisTipConstants){ 3e10, 12e-3, sqrt (32 / G_PI) * corner.toughness, 0 }, 1e-5, 500);

      fis_assert_near (general.half_length, exact.length, 0.002);
      fis_assert_near (fis_kgd_general_opening (&general, 0), exact.opening, 0.002);
      fis_assert_near (well_pressure (&general), exact.pressure, 0.002);
      g_assert_cmpfloat_with_epsilon (general.toughness_share, tough, 0.001);
    }
}

/* When all is lost, Carter's length holds whatever the toughness. */
static void
test_leaky_corners (void)
{
  FisKgdGeneral tough = solve (100, 1e6);

  fis_assert_near (solve (0, 1e6).half_length, 1 / (G_PI * 1e6), 1e-4);
  fis_assert_near (tough.half_length, 1 / (G_PI * 1e6), 1e-4);
  fis_assert_near (well_pressure (&tough), 100 / sqrt (32 * tough.half_length), 1e-3);
  g_assert_cmpfloat (tough.efficiency, <, 1e-4);
}

/* First-order expansions in small toughness (Garagash and Detournay 2005) and small viscosity (Garagash 2006). */
static void
test_between_corners (void)
{
  fis_assert_near (solve (1, 0).half_length, 0.61524 - 0.17475 * 0.1076, 0.01);
  fis_assert_near (solve (4, 0).half_length, pow (4, -2.0 / 3) * (0.9324 - 2.722 / 256), 0.01);
}

/* Savitski and Detournay's (2002) viscous disc, Sneddon's at its toughness, and Carter's. */
static void
test_radial_corners (void)
{
  FisKgdGeneral viscous = fis_radial_solve ((FisTipConstants){ 1, 1, 0, 0 }, 1, 1);

  fis_assert_near (viscous.half_length, 0.6976, 0.01);
  fis_assert_near (fis_kgd_general_opening (&viscous, 0), 1.198, 0.01);
  fis_assert_near (fis_radial_solve ((FisTipConstants){ 1, 1, 100, 0 }, 1, 1).half_length,
                   pow (3 / (G_SQRT2 * G_PI * 100), 0.4), 1e-4);
  fis_assert_near (fis_radial_solve ((FisTipConstants){ 1, 1, 1, 1e6 }, 1, 1).half_length, G_SQRT2 / (G_PI * 1e3),
                   1e-4);
}

static void
test_holds_its_fluid (void)
{
  for (int k = -2; k <= 3; k++)
    for (int c = -3; c <= 2; c++)
      {
        FisKgdGeneral fracture = solve (pow (3, k), pow (10, c));
        double volume = 0;

        for (int i = 0; i < SLICES; i++)
          volume += 2 * fis_kgd_general_opening (&fracture, (i + 0.5) / SLICES) * fracture.half_length / SLICES;
        fis_assert_near (volume, fracture.efficiency, 0.03);
        g_assert_cmpfloat (fis_kgd_general_opening (&fracture, 1.1), ==, 0);
      }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/theory/kgd-general/tip", test_tip);
  g_test_add_func ("/theory/kgd-general/storage-corners", test_storage_corners);
  g_test_add_func ("/theory/kgd-general/leaky-corners", test_leaky_corners);
  g_test_add_func ("/theory/kgd-general/between-corners", test_between_corners);
  g_test_add_func ("/theory/kgd-general/radial-corners", test_radial_corners);
  g_test_add_func ("/theory/kgd-general/holds-its-fluid", test_holds_its_fluid);
  return g_test_run ();
}
