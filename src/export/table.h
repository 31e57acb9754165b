/* The points of plots as CSV. */
#pragma once

#include <glib.h>

/* CHARTS is of FisChart. Each curve is a column in SI units, to the right of the column that it is plotted against. */
GBytes *fis_table_make (const GPtrArray *charts);
