/* Draws a chart with Cairo: axes with round ticks, curves, a key, and a mark at the time on show. */
#include "render/plot.h"

#define GAP 6.0
#define KEY_LINE 18.0

typedef struct
{
  FisPen *pen;
  const FisChart *chart;
  FisAxis time, value;
  FisBox area; /* within the axes */
} Plot;

static FisVec
to_pixel (const Plot *plot, double time, double value)
{
  FisVec size = fis_vec_sub (plot->area.max, plot->area.min);

  return (FisVec){ plot->area.min.x + size.x * fis_axis_fraction (&plot->time, time),
                   plot->area.max.y - size.y * fis_axis_fraction (&plot->value, value) };
}

static Plot
lay_out (FisPen *pen, const FisChart *chart, FisVec size)
{
  FisVec digits = fis_pen_measure (pen, "0.00");
  Plot plot = { pen, chart,
                .area = { { digits.x, digits.y + 3.0 * GAP }, { size.x - digits.x, size.y - digits.y - GAP } } };

  plot.value = fis_axis_new (chart->quantity, fis_chart_get_range (chart),
                             MAX ((int) ((plot.area.max.y - plot.area.min.y) / (1.4 * digits.y)), 2));
  fis_axis_round_ends (&plot.value, 0.05);
  for (int i = 0; i < fis_axis_count_ticks (&plot.value); i++)
    {
      g_autofree char *label = fis_axis_format_tick (&plot.value, i);

      plot.area.min.x = MAX (plot.area.min.x, fis_pen_measure (pen, label).x);
    }
  plot.area.min.x += 2.0 * GAP;
  plot.time = fis_axis_new (
      chart->across, (FisSpan){ 0.0, chart->duration },
      (int) ((plot.area.max.x - plot.area.min.x) / ((chart->across == FIS_QUANTITY_TIME ? 1.8 : 2.0) * digits.x)));
  return plot;
}

static void
draw_axes (const Plot *plot)
{
  FisPen *pen = plot->pen;
  int n_times = fis_axis_count_ticks (&plot->time);

  for (int i = 0; i < fis_axis_count_ticks (&plot->value); i++)
    {
      g_autofree char *label = fis_axis_format_tick (&plot->value, i);
      double value = fis_axis_tick (&plot->value, i), y = floor (to_pixel (plot, 0.0, value).y) + 0.5;

      fis_pen_line (pen, (FisVec){ plot->area.min.x, y }, (FisVec){ plot->area.max.x, y });
      fis_pen_stroke (pen, pen->palette->ink, value == 0.0 ? 0.5 : 0.12, 1.0);
      fis_pen_set_colour (pen, pen->palette->ink, 0.75);
      fis_pen_write (pen, label, (FisVec){ plot->area.min.x - GAP, y }, FIS_ANCHOR_RIGHT);
    }
  for (int i = 0; i < n_times; i++)
    {
      g_autofree char *number = fis_axis_format_tick (&plot->time, i);
      g_autofree char *label = g_strjoin (" ", number, i == n_times - 1 ? plot->time.unit.symbol : NULL, NULL);
      FisVec foot = { floor (to_pixel (plot, fis_axis_tick (&plot->time, i), 0.0).x) + 0.5, plot->area.max.y };

      fis_pen_line (pen, foot, (FisVec){ foot.x, foot.y + 3.0 });
      fis_pen_stroke (pen, pen->palette->ink, 0.75, 1.0);
      fis_pen_write (pen, label, (FisVec){ foot.x, foot.y + 4.0 }, FIS_ANCHOR_TOP);
    }
}

static gboolean
has_one_result (const FisChart *chart)
{
  int results = 0;

  for (guint i = 0; i < chart->curves->len; i++)
    results += !((const FisCurve *) g_ptr_array_index (chart->curves, i))->theory;
  return results == 1;
}

static void
stroke_curve (const Plot *plot, const FisCurve *curve)
{
  FisPen *pen = plot->pen;
  guint32 colour = fis_palette_series (pen->palette, curve->colour);

  cairo_set_dash (pen->cr, (const double[]){ 4.0, 4.0 }, curve->theory ? 2 : 0, 0.0);
  if (curve->theory)
    fis_pen_stroke (pen, has_one_result (plot->chart) ? pen->palette->ink : colour, 0.8, 1.3);
  else
    fis_pen_stroke (pen, colour, 1.0, 2.4);
  cairo_set_dash (pen->cr, NULL, 0, 0.0);
}

static void
draw_curve (const Plot *plot, const FisCurve *curve, double time)
{
  FisVec last = { INFINITY, INFINITY };
  double value = fis_curve_at (curve, time);

  for (guint i = 0; i < curve->points->len; i++)
    {
      FisVec point = g_array_index (curve->points, FisVec, i), pixel = to_pixel (plot, point.x, point.y);

      /* A long run has far more rows than the plot has pixels. */
      if (fis_vec_distance (pixel, last) < 1.0)
        continue;
      cairo_line_to (plot->pen->cr, pixel.x, pixel.y);
      last = pixel;
    }
  stroke_curve (plot, curve);
  if (!curve->theory && isfinite (value))
    {
      fis_pen_circle (plot->pen, to_pixel (plot, time, value), 4.0);
      fis_pen_fill (plot->pen, fis_palette_series (plot->pen->palette, curve->colour), plot->pen->palette->paper);
    }
}

/* The title, with the present value of a lone curve if that fits before RIGHT. Returns where it ends. */
static double
draw_heading (const Plot *plot, double time, double right)
{
  FisPen *pen = plot->pen;
  const FisCurve *first = g_ptr_array_index (plot->chart->curves, 0);
  g_autofree char *title = fis_axis_format_title (&plot->value, plot->chart->title);
  double value = fis_curve_at (first, time);
  FisVec at = { GAP, GAP };

  fis_pen_set_bold (pen, TRUE);
  fis_pen_set_colour (pen, pen->palette->ink, 1.0);
  at.x += fis_pen_write (pen, title, at, FIS_ANCHOR_TOP_LEFT).x + GAP;
  if (has_one_result (plot->chart) && isfinite (value))
    {
      g_autofree char *number = fis_units_format (FIS_QUANTITY_NONE, value / plot->value.unit.factor, 3);

      fis_pen_set_colour (pen, fis_palette_series (pen->palette, first->colour), 1.0);
      if (at.x + fis_pen_measure (pen, number).x <= right)
        at.x += fis_pen_write (pen, number, at, FIS_ANCHOR_TOP_LEFT).x + GAP;
    }
  fis_pen_set_bold (pen, FALSE);
  return at.x;
}

static double
measure_key_entry (FisPen *pen, const FisCurve *curve)
{
  return KEY_LINE + fis_pen_measure (pen, curve->label).x + 2.0 * GAP;
}

static void
draw_key_entry (const Plot *plot, const FisCurve *curve, FisVec at)
{
  fis_pen_line (plot->pen, (FisVec){ at.x + GAP, at.y }, (FisVec){ at.x + KEY_LINE, at.y });
  stroke_curve (plot, curve);
  fis_pen_set_colour (plot->pen, plot->pen->palette->ink, 0.75);
  fis_pen_write (plot->pen, curve->label, (FisVec){ at.x + KEY_LINE + GAP, at.y }, FIS_ANCHOR_LEFT);
}

/* In the heading if it fits between LEFT and RIGHT, else down the plot. A lone result needs no name. */
static void
draw_key (const Plot *plot, double left, double right)
{
  FisPen *pen = plot->pen;
  g_autoptr (GPtrArray) named = g_ptr_array_new ();
  double line = 0.85 * fis_pen_measure (pen, "0").y, width = 0.0;

  for (guint i = 0; i < plot->chart->curves->len; i++)
    {
      FisCurve *curve = g_ptr_array_index (plot->chart->curves, i);

      if (curve->theory || !has_one_result (plot->chart))
        {
          g_ptr_array_add (named, curve);
          width += measure_key_entry (pen, curve);
        }
    }

  gboolean in_heading = right - width + GAP >= left;
  FisVec at = in_heading ? (FisVec){ right - width, GAP + 0.6 * line }
                         : (FisVec){ plot->area.min.x, plot->area.min.y + 0.5 * line };

  for (guint i = 0; i < named->len; i++)
    {
      if (!in_heading && i + 1 < named->len && at.y + 1.5 * line > plot->area.max.y)
        {
          g_autofree char *rest = g_strdup_printf ("+%u", named->len - i);

          fis_pen_write (pen, rest, (FisVec){ at.x + GAP, at.y }, FIS_ANCHOR_LEFT);
          return;
        }
      if (!in_heading)
        {
          cairo_rectangle (pen->cr, at.x, at.y - 0.5 * line, measure_key_entry (pen, named->pdata[i]) - GAP, line);
          fis_pen_set_colour (pen, pen->palette->paper, 0.7);
          cairo_fill (pen->cr);
        }
      draw_key_entry (plot, named->pdata[i], at);
      at = fis_vec_add (at,
                        in_heading ? (FisVec){ measure_key_entry (pen, named->pdata[i]), 0.0 } : (FisVec){ 0.0, line });
    }
}

void
fis_plot_draw (FisPen *pen, const FisChart *chart, FisVec size, double time)
{
  Plot plot = lay_out (pen, chart, size);

  draw_axes (&plot);
  for (guint i = 0; i < chart->curves->len; i++)
    draw_curve (&plot, g_ptr_array_index (chart->curves, i), time);
  draw_key (&plot, draw_heading (&plot, time, size.x), size.x - GAP);
}
