/* Units against their definitions, and numbers as text. */
#include "base/error.h"
#include "base/number.h"
#include "base/units.h"
#include "support.h"

static double
parse (const char *text, FisQuantity quantity)
{
  g_autoptr (GError) error = NULL;
  double value = NAN;

  fis_units_parse (text, quantity, &value, &error);
  g_assert_no_error (error);
  return value;
}

static void
test_conversions (void)
{
  const struct
  {
    const char *text;
    FisQuantity quantity;
    double si;
  } cases[] = {
    { "6 mD", FIS_QUANTITY_PERMEABILITY, 6 * 9.869233e-16 },
    { "1e-15 m²", FIS_QUANTITY_PERMEABILITY, 1e-15 },
    { "1 cP", FIS_QUANTITY_VISCOSITY, 1e-3 },
    { "2 mPa·s", FIS_QUANTITY_VISCOSITY, 2e-3 },
    { "2 Pa.s", FIS_QUANTITY_VISCOSITY, 2 },
    { "3 L/min", FIS_QUANTITY_FLOW_RATE, 5e-5 },
    { "2 m^3/s", FIS_QUANTITY_FLOW_RATE, 2 },
    { "2 m³ s⁻¹", FIS_QUANTITY_FLOW_RATE, 2 },
    { "60 bbl / min", FIS_QUANTITY_FLOW_RATE, 0.1589873 },
    { "1000psi", FIS_QUANTITY_PRESSURE, 6.894757e6 },
    { "−5\u00a0N/mm2", FIS_QUANTITY_PRESSURE, -5e6 },
    { " 1.5 hours ", FIS_QUANTITY_TIME, 5400 },
    { "2.65 g/cm3", FIS_QUANTITY_DENSITY, 2650 },
    { "10 µm", FIS_QUANTITY_LENGTH, 1e-5 },
    { "10 ft", FIS_QUANTITY_LENGTH, 3.048 },
    { "8.64 m/day", FIS_QUANTITY_VELOCITY, 1e-4 },
    { "19 %", FIS_QUANTITY_NONE, 0.19 },
    { "7e3", FIS_QUANTITY_FORCE, 7000 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    fis_assert_near (parse (cases[i].text, cases[i].quantity), cases[i].si, 1e-6);
  g_assert_cmpfloat (parse ("15.96 GPa", FIS_QUANTITY_PRESSURE), ==, 1.596e10);
}

static void
test_refusals (void)
{
  const char *cases[][2] = {
    { "3 m", "not a pressure" }, { "3 gpa", "unknown unit" },  { "3 Pa/", "unknown unit" },
    { "3 Pa^", "unknown unit" }, { "1,5 GPa", "ambiguous" },   { "1 500 Pa", "ambiguous" },
    { "10³ Pa", "ambiguous" },   { "GPa", "number" },          { "", "number" },
    { "nan", "number" },         { "inf Pa", "number" },       { "0x10 Pa", "number" },
    { "1e999", "too large" },    { "1e305 GPa", "too large" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      double value;

      g_assert_false (fis_units_parse (cases[i][0], FIS_QUANTITY_PRESSURE, &value, &error));
      g_assert_error (error, FIS_ERROR, FIS_ERROR_CASE);
      fis_assert_contains (error->message, cases[i][1]);
    }
}

static void
assert_shown (FisQuantity quantity, double value, const char *expected)
{
  g_autofree char *text = fis_units_format (quantity, value, 3);

  g_assert_cmpstr (text, ==, expected);
}

static void
test_display (void)
{
  assert_shown (FIS_QUANTITY_PRESSURE, -5.2345e5, "-0.523 MPa");
  assert_shown (FIS_QUANTITY_PRESSURE, -0.0, "0 Pa");
  assert_shown (FIS_QUANTITY_LENGTH, 2.8e-4, "0.28 mm");
  assert_shown (FIS_QUANTITY_TIME, 1234, "1230 s");
  assert_shown (FIS_QUANTITY_TIME, 7200, "2 h");
  assert_shown (FIS_QUANTITY_NONE, 0.5, "0.5");
}

static void
test_display_reads_back (void)
{
  for (int quantity = 0; quantity < FIS_N_QUANTITIES; quantity++)
    for (int power = -22; power <= 12; power++)
      {
        double value = 1.25 * pow (10, power);
        g_autofree char *text = fis_units_format (quantity, value, 9);

        fis_assert_near (parse (text, quantity), value, 1e-8);
      }
}

static void
test_exact_numbers (void)
{
  g_assert_cmpstr (fis_number_exact (0.1).text, ==, "0.1");
  for (int i = 0; i < 1000; i++)
    {
      double value = ldexp (g_test_rand_double_range (-1, 1), g_test_rand_int_range (-200, 200));

      g_assert_cmpfloat (g_ascii_strtod (fis_number_exact (value).text, NULL), ==, value);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/units/conversions", test_conversions);
  g_test_add_func ("/units/refusals", test_refusals);
  g_test_add_func ("/units/display", test_display);
  g_test_add_func ("/units/display-reads-back", test_display_reads_back);
  g_test_add_func ("/units/exact-numbers", test_exact_numbers);
  return g_test_run ();
}
