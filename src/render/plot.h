/* Draws a chart with Cairo: axes with round ticks, curves, a key, and a mark at the time on show. */
#pragma once

#include "render/chart.h"
#include "render/pen.h"

void fis_plot_draw (FisPen *pen, const FisChart *chart, FisVec size, double time);
