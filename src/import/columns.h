/* Finding the header of a table below any titles, and reading its known columns as SI numbers. */
#pragma once

#include "import/heading.h"
#include "import/readers.h"

typedef struct
{
  int line;
  double value[FIS_N_COLUMNS]; /* 0 in a column that the table lacks */
  const char *name;            /* of the tracing's, or NULL */
} FisEntry;

typedef struct
{
  GArray *entries;             /* of FisEntry; there is at least one */
  gboolean has[FIS_N_COLUMNS]; /* x and y, or else a rate with times or durations */
  gboolean has_units;
} FisColumns;

gboolean fis_columns_read (FisColumns *self, const FisReading *reading, const char *text, GError **error);
