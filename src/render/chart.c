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

void
fis_chart_free (FisChart *self)
{
  g_ptr_array_unref (self->curves);
  g_free (self);
}

FisChart *
fis_chart_new (const char *title, FisQuantity quantity, double duration)
{
  FisChart *self = g_new (FisChart, 1);

  *self = (FisChart){ title, quantity, duration, g_ptr_array_new_with_free_func (curve_free), FIS_QUANTITY_TIME };
  return self;
}

static FisChart *
add_chart (GPtrArray *charts, const FisCase *setup, const char *title, FisQuantity quantity)
{
  g_ptr_array_add (charts, fis_chart_new (title, quantity, setup->time.end));
  return charts->pdata[charts->len - 1];
}

GArray *
fis_chart_add_curve (FisChart *self, const char *label, guint colour, gboolean theory)
{
  FisCurve *curve = g_new (FisCurve, 1);

  *curve = (FisCurve){ g_strdup (label), colour, theory, g_array_new (FALSE, FALSE, sizeof (FisVec)) };
  g_ptr_array_add (self->curves, curve);
  return curve->points;
}

static int
find_column (const FisHistory *history, const char *owner, const char *reading)
{
  g_autofree char *name = g_strconcat (owner, ".", reading, NULL);

  return fis_history_find_column (history, name);
}

/* Adds a COLUMN; or, given an OTHER, the length of the vector that the two make. */
static void
add_column (FisChart *chart, const FisHistory *history, const char *label, guint colour, int column, int other)
{
  int time = fis_history_find_column (history, "time");
  GArray *points = fis_chart_add_curve (chart, label, colour, FALSE);

  for (int row = 0; column >= 0 && row < fis_history_count_rows (history); row++)
    {
      FisVec point = { fis_history_value (history, row, time), fis_history_value (history, row, column) };

      if (other >= 0)
        point.y = hypot (point.y, fis_history_value (history, row, other));
      if (isfinite (point.y))
        g_array_append_val (points, point);
    }
}

static void
add_reading (FisChart *chart, const FisHistory *history, const char *owner, guint colour, const char *reading,
             const char *second)
{
  add_column (chart, history, owner, colour, find_column (history, owner, reading),
              second ? find_column (history, owner, second) : -1);
}

/* From the first output time on: the pressure is infinite at the start. */
static void
add_kgd (FisChart *const charts[3], const FisCase *setup, const FisKgd *kgd, guint colour)
{
  double start = MIN (setup->time.step, 0.1 * setup->time.end);

  for (int k = 0; k < 3; k++)
    {
      GArray *points = fis_chart_add_curve (charts[k], _ ("KGD theory"), colour, TRUE);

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

  three[0] = add_chart (charts, setup,
                        has_injection (setup) && setup->cracks->len == 1 ? _ ("Mouth pressure") : _ ("Crack pressure"),
                        FIS_QUANTITY_PRESSURE);
  three[1] = add_chart (charts, setup, _ ("Length"), FIS_QUANTITY_LENGTH);
  three[2] = add_chart (charts, setup, _ ("Opening"), FIS_QUANTITY_LENGTH);
  for (int i = 0; i < fis_case_count_cracks (setup); i++)
    {
      const FisCrack *crack = fis_case_get_crack (setup, i);
      FisKgd kgd;

      for (int k = 0; k < 3; k++)
        add_reading (three[k], history, crack->name, i, readings[k], NULL);

      /* The theory is of one fracture by itself. */
      if (crack->path && setup->cracks->len == 1 && fis_kgd_from_case (setup, i, &kgd))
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
    add_probe_readings (add_chart (charts, setup, _ ("Probe pressure"), FIS_QUANTITY_PRESSURE), setup, history,
                        "pressure", NULL);
  else
    {
      add_probe_readings (add_chart (charts, setup, _ ("Stress xx"), FIS_QUANTITY_PRESSURE), setup, history, "sxx",
                          NULL);
      add_probe_readings (add_chart (charts, setup, _ ("Stress yy"), FIS_QUANTITY_PRESSURE), setup, history, "syy",
                          NULL);
    }
  add_probe_readings (add_chart (charts, setup, _ ("Probe motion"), FIS_QUANTITY_LENGTH), setup, history, "ux", "uy");
}

static void
add_well_chart (GPtrArray *charts, const FisCase *setup, const FisHistory *history)
{
  FisChart *chart = NULL;

  for (guint i = 0; i < setup->conditions->len; i++)
    {
      const FisCondition *condition = setup->conditions->pdata[i];

      if (!condition->name || find_column (history, condition->name, "well_pressure") < 0)
        continue;
      chart = chart ? chart : add_chart (charts, setup, _ ("Well pressure"), FIS_QUANTITY_PRESSURE);
      add_reading (chart, history, condition->name, chart->curves->len, "well_pressure", NULL);
    }
}

static gboolean
holds_fluid (const FisHistory *history, int column)
{
  int injected = fis_history_find_column (history, "injected");

  for (int row = 0; column >= 0 && row < fis_history_count_rows (history); row++)
    if (fabs (fis_history_value (history, row, column)) > 1e-4 * fabs (fis_history_value (history, row, injected)))
      return TRUE;
  return FALSE;
}

static void
add_balance_chart (GPtrArray *charts, const FisCase *setup, const FisHistory *history)
{
  static const char *const parts[][2] = {
    { "injected", N_ ("injected") }, { "in_cracks", N_ ("in cracks") }, { "in_rock", N_ ("in rock") },
    { "in_wells", N_ ("in wells") }, { "drained", N_ ("drained") },
  };
  FisChart *chart = add_chart (charts, setup, _ ("Fluid balance"), FIS_QUANTITY_VOLUME);

  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    {
      int column = fis_history_find_column (history, parts[i][0]);

      if (i == 0 || holds_fluid (history, column))
        add_column (chart, history, _ (parts[i][1]), i, column, -1);
    }
}

GPtrArray *
fis_charts_build (const FisCase *setup, const FisHistory *history)
{
  GPtrArray *charts = g_ptr_array_new_with_free_func ((GDestroyNotify) fis_chart_free);

  add_well_chart (charts, setup, history);
  if (fis_case_count_cracks (setup) > 0)
    add_crack_charts (charts, setup, history);
  if (setup->probes->len > 0)
    add_probe_charts (charts, setup, history);
  if (has_injection (setup))
    add_balance_chart (charts, setup, history);
  return charts;
}

FisSpan
fis_chart_get_range (const FisChart *self)
{
  FisSpan range = { INFINITY, -INFINITY };

  for (guint i = 0; i < self->curves->len; i++)
    {
      const GArray *points = ((const FisCurve *) g_ptr_array_index (self->curves, i))->points;

      for (guint k = 0; k < points->len; k++)
        range = fis_span_include (range, g_array_index (points, FisVec, k).y);
    }

  double width = range.high - range.low;
  double distance = MAX (range.low, -range.high);

  if (self->quantity == FIS_QUANTITY_PRESSURE && width > 1e-4 * distance && width < distance)
    return range;
  return fis_span_include (range, 0.0);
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
