/* What the heading of a column says that it holds, and in which unit. */
#pragma once

#include "base/units.h"

typedef enum
{
  FIS_COLUMN_X,
  FIS_COLUMN_Y,
  FIS_COLUMN_Z,
  FIS_COLUMN_BULGE,
  FIS_COLUMN_TIME,
  FIS_COLUMN_DURATION,
  FIS_COLUMN_RATE,
  FIS_COLUMN_NAME,
  FIS_N_COLUMNS, /* something else */
} FisColumnKind;

FisColumnKind fis_heading_find_column (const char *heading);
FisQuantity fis_column_quantity (FisColumnKind column);

/* The unit in a heading such as "x (mm)", "time_min" or just "[L/s]", in SI; 0 if it has none. It fails on a word that
 * might be a unit and is not understood. */
gboolean fis_heading_read_unit (const char *heading, FisColumnKind column, double *unit, GError **error);
