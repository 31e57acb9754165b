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
  GPtrArray *curves; /* of FisCurve */
} FisChart;

/* The charts that suit a case, as a GPtrArray of FisChart: those of its cracks, or else of its probes. */
GPtrArray *fis_charts_build (const FisCase *setup, const FisHistory *history);

/* Of its curves and zero. */
FisRange fis_chart_get_range (const FisChart *self);

/* Linear between its points; NAN beyond them. */
double fis_curve_at (const FisCurve *self, double time);
