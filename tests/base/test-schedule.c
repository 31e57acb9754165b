/* Time tables: interpolation, exact integrals and copies. */
#include "base/schedule.h"
#include "support.h"

/* Up from 2 to 6, then down to 0. */
static FisSchedule
new_ramp (void)
{
  const FisScheduleRow rows[] = { { 1, 2 }, { 3, 6 }, { 4, 0 } };
  FisSchedule ramp = { NAN, g_array_new (FALSE, FALSE, sizeof (FisScheduleRow)) };

  g_array_append_vals (ramp.table, rows, G_N_ELEMENTS (rows));
  return ramp;
}

static void
test_constant (void)
{
  FisSchedule unset = { NAN, NULL }, constant = { 3, NULL };

  g_assert_false (fis_schedule_is_set (&unset));
  g_assert_cmpfloat (fis_schedule_at (&unset, 1), ==, 0);
  g_assert_cmpfloat (fis_schedule_integral (&unset, 0, 5), ==, 0);
  g_assert_true (fis_schedule_is_set (&constant));
  g_assert_cmpfloat (fis_schedule_integral (&constant, 1, 5), ==, 12);
  g_assert_true (isinf (fis_schedule_next_row (&constant, 0)));
}

static void
test_table (void)
{
  FisSchedule original = new_ramp (), ramp;

  fis_schedule_copy (&original, &ramp);
  fis_schedule_clear (&original);
  g_assert_false (fis_schedule_is_set (&original));

  g_assert_cmpfloat (fis_schedule_at (&ramp, 0), ==, 2);
  g_assert_cmpfloat (fis_schedule_at (&ramp, 2), ==, 4);
  g_assert_cmpfloat (fis_schedule_at (&ramp, 3), ==, 6);
  g_assert_cmpfloat (fis_schedule_at (&ramp, 9), ==, 0);
  g_assert_cmpfloat (fis_schedule_integral (&ramp, 0, 10), ==, 2 + 8 + 3);
  g_assert_cmpfloat (fis_schedule_integral (&ramp, 3.5, 2), ==, -(5 + 2.25));
  g_assert_cmpfloat (fis_schedule_next_row (&ramp, 1), ==, 3);
  g_assert_true (isinf (fis_schedule_next_row (&ramp, 4)));
  fis_schedule_clear (&ramp);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/schedule/constant", test_constant);
  g_test_add_func ("/schedule/table", test_table);
  return g_test_run ();
}
