/* A table as people save it: its separator, its quotes and its way of writing numbers are worked out. */
#pragma once

#include "base/units.h"

#define FIS_MAX_COLUMNS 100

typedef struct
{
  int line;
  GPtrArray *cells; /* of char *, trimmed; the last is not empty */
} FisRow;

/* Of FisRow, without the blank ones. */
GArray *fis_table_split (const char *text, char *separator, GError **error);

/* Empty beyond the end of the row, and for a negative COLUMN. */
const char *fis_row_cell (const FisRow *self, int column);

/* Whether it is a number in some notation, with a unit or without. */
gboolean fis_cell_is_number (const char *cell);

/* The decimal mark, '.' or ',', that a number must have been written with; '?' for one such as 1,250, which could have
 * either, and 0 if it has no mark. */
char fis_cell_find_mark (const char *cell);

/* Reads it with a decimal MARK. One with no unit of its own is multiplied by UNIT. A time may be hours:minutes:seconds.
 */
gboolean fis_cell_read (const char *cell, char mark, FisQuantity quantity, double unit, double *value, GError **error);
