/* What a plot holds: curves over time from a run's history, and theory to compare them with. */
#pragma once

#include "render/axis.h"
#include "results/history.h"

typedef struct
{
  char *label;
  guint colour;    /* in the palette's series */
  gboolean theory; /* drawn dashed */
  GArray *points;  /* of FisVec: time and value, in rising time */
} FisCurve;

typedef struct
{
  const char *title;
  FisQuantity quantity;
  double duration;
  GPtrArray *curves;  /* of FisCurve */
  FisQuantity across; /* of the horizontal axis: time, except in the curve of a law */
} FisChart;

/* The charts that suit a case, as a GPtrArray of FisChart: wells, cracks, probes and the fluid balance. */
GPtrArray *fis_charts_build (const FisCase *setup, const FisHistory *history);

/* An empty chart over time, and a new empty curve in it, whose points are returned. TITLE is not copied. */
FisChart *fis_chart_new (const char *title, FisQuantity quantity, double duration);
GArray *fis_chart_add_curve (FisChart *self, const char *label, guint colour, gboolean theory);
void fis_chart_free (FisChart *self);

/* Of its curves and zero; without zero for pressures that would be a flat line beside it. */
FisSpan fis_chart_get_range (const FisChart *self);

/* Linear between its points; NAN beyond them. */
double fis_curve_at (const FisCurve *self, double time);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisChart, fis_chart_free)
