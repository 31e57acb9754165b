/* A value that may change with time: a constant, or a table that is linear between rows and constant beyond them. */
#pragma once

#include <glib.h>

typedef struct
{
  double time, value;
} FisScheduleRow;

typedef struct
{
  double constant; /* NAN when there is a table, or no value at all */
  GArray *table;   /* of FisScheduleRow with rising times, or NULL */
} FisSchedule;

gboolean fis_schedule_is_set (const FisSchedule *self);

/* A schedule that is not set is 0 at all times. */
double fis_schedule_at (const FisSchedule *self, double time);
double fis_schedule_integral (const FisSchedule *self, double from, double to);

/* The time of the first row later than AFTER, or INFINITY. */
double fis_schedule_next_row (const FisSchedule *self, double after);

void fis_schedule_copy (const FisSchedule *self, FisSchedule *copy);
void fis_schedule_clear (FisSchedule *self);
