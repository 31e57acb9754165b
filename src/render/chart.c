/* What a plot holds: curves over time from a run's history, and theory to compare them with. */
#include "render/chart.h"

#include <glib/gi18n-lib.h>

#include "theory/kgd.h"

#define THEORY_POINTS 200

static void
curve_free (gpointer data)
{
  FisCurve *curve = data;

  g_free (curve->label);
  g_array_unref (curve->points);
  g_free (curve);
}

static void
chart_free (gpointer data)
{
  FisChart *chart = data;

  g_ptr_array_unref (chart->curves);
  g_free (chart);
}

static FisChart *
add_chart (GPtrArray *charts, const FisCase *setup, const char *title, FisQuantity quantity)
{
  FisChart *chart = g_new (FisChart, 1);

  *chart = (FisChart){ title, quantity, setup->time.end, g_ptr_array_new_with_free_func (curve_free) };
  g_ptr_array_add (charts, chart);
  return chart;
}

static GArray *
add_curve (FisChart *chart, const char *label, guint colour, gboolean theory)
{
  FisCurve *curve = g_new (FisCurve, 1);

  *curve = (FisCurve){ g_strdup (label), colour, theory, g_array_new (FALSE, FALSE, sizeof (FisVec)) };
  g_ptr_array_add (chart->curves, curve);
  return curve->points;
}

static int
find_column (const FisHistory *history, const char *owner, const char *reading)
{
  g_autofree char *name = g_strconcat (owner, ".", reading, NULL);

  return fis_history_find_column (history, name);
}

/* Adds the column OWNER.READING; or, given SECOND, the length of the vector that the two make. */
static void
add_reading (FisChart *chart, const FisHistory *history, const char *owner, guint colour, const char *reading,
             const char *second)
{
  int time = fis_history_find_column (history, "time");
  int column = find_column (history, owner, reading), other = second ? find_column (history, owner, second) : -1;
  GArray *points = add_curve (chart, owner, colour, FALSE);

  for (int row = 0; column >= 0 && row < fis_history_count_rows (history); row++)
    {
      FisVec point = { fis_history_value (history, row, time), fis_history_value (history, row, column) };

      if (other >= 0)
        point.y = hypot (point.y, fis_history_value (history, row, other));
      if (isfinite (point.y))
        g_array_append_val (points, point);
    }
}

/* From the first output time on: the pressure is infinite at the start. */
static void
add_kgd (FisChart *const charts[3], const FisCase *setup, const FisKgd *kgd, guint colour)
{
  double start = MIN (setup->time.step, 0.1 * setup->time.end);

  for (int k = 0; k < 3; k++)
    {
      GArray *points = add_curve (charts[k], _ ("KGD theory"), colour, TRUE);

      for (int i = 0; i <= THEORY_POINTS; i++)
        {
          double time = start + (setup->time.end - start) * pow ((double) i / THEORY_POINTS, 2.0);
          FisKgdState state = fis_kgd_at (kgd, time);
          const double values[] = { state.pressure, state.length, state.opening };

          g_array_append_vals (points, &(FisVec){ time, values[k] }, 1);
        }
    }
}

static gboolean
has_injection (const FisCase *setup)
{
  for (guint i = 0; i < setup->conditions->len; i++)
    if (((const FisCondition *) g_ptr_array_index (setup->conditions, i))->type == FIS_CONDITION_INJECTION)
      return TRUE;
  return FALSE;
}

static void
add_crack_charts (GPtrArray *charts, const FisCase *setup, const FisHistory *history)
{
  static const char *const readings[] = { "pressure", "length", "opening" };
  FisChart *three[3];

  three[0] = add_chart (charts, setup, has_injection (setup) ? _ ("Mouth pressure") : _ ("Crack pressure"),
                        FIS_QUANTITY_PRESSURE);
  three[1] = add_chart (charts, setup, _ ("Length"), FIS_QUANTITY_LENGTH);
  three[2] = add_chart (charts, setup, _ ("Opening"), FIS_QUANTITY_LENGTH);
  for (guint i = 0; i < setup->cracks->len; i++)
    {
      const FisCrack *crack = g_ptr_array_index (setup->cracks, i);
      FisKgd kgd;

      for (int k = 0; k < 3; k++)
        add_reading (three[k], history, crack->name, i, readings[k], NULL);
      if (fis_kgd_from_case (setup, (int) i, &kgd))
        add_kgd (three, setup, &kgd, i);
    }
}

static void
add_probe_readings (FisChart *chart, const FisCase *setup, const FisHistory *history, const char *reading,
                    const char *second)
{
  for (guint i = 0; i < setup->probes->len; i++)
    add_reading (chart, history, ((const FisProbe *) g_ptr_array_index (setup->probes, i))->name, i, reading, second);
}

static void
add_probe_charts (GPtrArray *charts, const FisCase *setup, const FisHistory *history)
{
  if (setup->fluid)
    add_probe_readings (add_chart (charts, setup, _ ("Pressure"), FIS_QUANTITY_PRESSURE), setup, history, "pressure",
                        NULL);
  else
    {
      add_probe_readings (add_chart (charts, setup, _ ("Stress xx"), FIS_QUANTITY_PRESSURE), setup, history, "sxx",
                          NULL);
      add_probe_readings (add_chart (charts, setup, _ ("Stress yy"), FIS_QUANTITY_PRESSURE), setup, history, "syy",
                          NULL);
    }
  add_probe_readings (add_chart (charts, setup, _ ("Displacement"), FIS_QUANTITY_LENGTH), setup, history, "ux", "uy");
}

GPtrArray *
fis_charts_build (const FisCase *setup, const FisHistory *history)
{
  GPtrArray *charts = g_ptr_array_new_with_free_func (chart_free);

  if (setup->cracks->len > 0)
    add_crack_charts (charts, setup, history);
  else if (setup->probes->len > 0)
    add_probe_charts (charts, setup, history);
  return charts;
}

FisRange
fis_chart_get_range (const FisChart *self)
{
  FisRange range = { 0.0, 0.0 };

  for (guint i = 0; i < self->curves->len; i++)
    {
      const GArray *points = ((const FisCurve *) g_ptr_array_index (self->curves, i))->points;

      for (guint k = 0; k < points->len; k++)
        range = fis_range_include (range, g_array_index (points, FisVec, k).y);
    }
  return range;
}

double
fis_curve_at (const FisCurve *self, double time)
{
  const FisVec *points = (const FisVec *) self->points->data;

  for (guint i = 0; i < self->points->len; i++)
    {
      if (points[i].x == time)
        return points[i].y;
      if (i > 0 && points[i - 1].x < time && time < points[i].x)
        return fis_vec_lerp (points[i - 1], points[i], (time - points[i - 1].x) / (points[i].x - points[i - 1].x)).y;
    }
  return NAN;
}
