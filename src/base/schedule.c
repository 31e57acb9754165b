/* Values that change with time. */
#include "base/schedule.h"

#include <math.h>

static FisScheduleRow
row_at (const FisSchedule *self, guint index)
{
  return g_array_index (self->table, FisScheduleRow, index);
}

static guint
count_rows_until (const FisSchedule *self, double time)
{
  guint low = 0, high = self->table ? self->table->len : 0;

  while (low < high)
    {
      guint middle = low + (high - low) / 2;

      if (row_at (self, middle).time <= time)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

gboolean
fis_schedule_is_set (const FisSchedule *self)
{
  return self->table != NULL || !isnan (self->constant);
}

double
fis_schedule_at (const FisSchedule *self, double time)
{
  if (!self->table || self->table->len == 0)
    return isnan (self->constant) ? 0.0 : self->constant;

  guint passed = count_rows_until (self, time);

  if (passed == 0)
    return row_at (self, 0).value;
  if (passed == self->table->len)
    return row_at (self, passed - 1).value;

  FisScheduleRow before = row_at (self, passed - 1), after = row_at (self, passed);

  return before.value + (after.value - before.value) * (time - before.time) / (after.time - before.time);
}

double
fis_schedule_integral (const FisSchedule *self, double from, double to)
{
  double sum = 0.0, time = MIN (from, to), end = MAX (from, to);

  /* The trapezium rule is exact between rows. */
  while (time < end)
    {
      double next = fmin (fis_schedule_next_row (self, time), end);

      sum += 0.5 * (fis_schedule_at (self, time) + fis_schedule_at (self, next)) * (next - time);
      time = next;
    }
  return from <= to ? sum : -sum;
}

double
fis_schedule_next_row (const FisSchedule *self, double after)
{
  guint passed = count_rows_until (self, after);

  return self->table && passed < self->table->len ? row_at (self, passed).time : INFINITY;
}

void
fis_schedule_copy (const FisSchedule *self, FisSchedule *copy)
{
  *copy = (FisSchedule){ self->constant, self->table ? g_array_copy (self->table) : NULL };
}

void
fis_schedule_clear (FisSchedule *self)
{
  g_clear_pointer (&self->table, g_array_unref);
  self->constant = NAN;
}
