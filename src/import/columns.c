/* Finding the header of a table, and reading its known columns. */
#include "import/columns.h"

#include <glib/gi18n.h>
#include <string.h>

#include "base/error.h"
#include "base/text.h"
#include "base/words.h"
#include "import/table.h"

#define MAX_TITLE_ROWS 200

typedef struct
{
  const FisReading *reading;
  GArray *rows;
  char separator, mark;
  guint first;              /* row of numbers */
  guint width;              /* of the header, or of the first row */
  int place[FIS_N_COLUMNS]; /* or -1 */
  double unit[FIS_N_COLUMNS];
} Sheet;

static const FisRow *
row_at (const Sheet *self, guint row)
{
  return &g_array_index (self->rows, FisRow, row);
}

static int
count_numbers (const FisRow *row)
{
  int count = 0;

  for (guint i = 0; i < row->cells->len; i++)
    count += fis_cell_is_number (row->cells->pdata[i]);
  return count;
}

static void
forget_columns (Sheet *self, FisColumnKind from, FisColumnKind to)
{
  for (FisColumnKind column = from; column <= to; column++)
    self->place[column] = -1;
}

/* Whether ROW names the columns that are needed. TWICE is then a column that it names more than once, or -1. */
static gboolean
match_header (Sheet *self, const FisRow *row, int *twice)
{
  int *place = self->place, again[FIS_N_COLUMNS + 1] = { 0 };
  FisRole role = self->reading->options->role;

  forget_columns (self, FIS_COLUMN_X, FIS_COLUMN_NAME);
  for (int i = 0; i < (int) row->cells->len; i++)
    {
      FisColumnKind column = fis_heading_find_column (row->cells->pdata[i]);

      if (column < FIS_N_COLUMNS && place[column] < 0)
        place[column] = i;
      else
        again[column] = i;
    }

  /* A vertical section. */
  if (place[FIS_COLUMN_Y] < 0)
    {
      place[FIS_COLUMN_Y] = place[FIS_COLUMN_Z];
      place[FIS_COLUMN_Z] = -1;
    }

  gboolean points = place[FIS_COLUMN_X] >= 0 && place[FIS_COLUMN_Y] >= 0;
  gboolean rates = place[FIS_COLUMN_RATE] >= 0 && (place[FIS_COLUMN_TIME] >= 0 || place[FIS_COLUMN_DURATION] >= 0);

  if (points && (!rates || role != FIS_ROLE_SCHEDULE))
    forget_columns (self, FIS_COLUMN_TIME, FIS_COLUMN_RATE);
  else
    forget_columns (self, FIS_COLUMN_X, FIS_COLUMN_BULGE);
  if (place[FIS_COLUMN_DURATION] >= 0)
    place[FIS_COLUMN_TIME] = -1;
  *twice = -1;
  for (FisColumnKind column = 0; column < FIS_COLUMN_NAME; column++)
    *twice = place[column] >= 0 && again[column] > 0 ? again[column] : *twice;
  return points || rates;
}

static gboolean
blame_line (GError **error, int line)
{
  g_prefix_error (error, _ ("line %d: "), line);
  return FALSE;
}

static gboolean
read_units (Sheet *self, const FisRow *row, GError **error)
{
  for (FisColumnKind column = 0; column < FIS_COLUMN_NAME; column++)
    {
      double unit;

      if (!fis_heading_read_unit (fis_row_cell (row, self->place[column]), column, &unit, error))
        return blame_line (error, row->line);
      self->unit[column] = unit > 0.0 ? unit : self->unit[column];
    }
  return TRUE;
}

/* A # starts a comment, unless it is a spreadsheet's error value, such as #N/A or #DIV/0!. */
static gboolean
is_comment (const FisRow *row)
{
  const char *first = fis_row_cell (row, 0);

  return *first == '#'
         && (count_numbers (row) == 0 || first[1] == ' ' || !first[1] || fis_cell_is_number (first + 1)
             || g_ascii_islower (first[1]));
}

static gboolean
is_total (const FisRow *row)
{
  g_autofree char *first = g_ascii_strdown (fis_row_cell (row, 0), -1);

  return fis_words_contain ("total total: totals sum suma average mean", first);
}

/* A row that has no digit in any column of numbers is a remark, a repeated header or a row of units. */
static gboolean
is_remark (const Sheet *self, const FisRow *row)
{
  if (is_comment (row) || is_total (row))
    return TRUE;
  for (FisColumnKind column = 0; column < FIS_COLUMN_NAME; column++)
    if (fis_cell_is_number (fis_row_cell (row, self->place[column])))
      return FALSE;
  return count_numbers (row) == 0 && !g_ascii_isdigit (*fis_row_cell (row, 0));
}

static gboolean
take_header (Sheet *self, guint row, int twice, GError **error)
{
  const FisRow *header = row_at (self, row), *next = row + 1 < self->rows->len ? header + 1 : NULL;
  g_autofree char *excerpt = fis_text_excerpt (fis_row_cell (header, twice));
  gboolean has_unit_row = next && next->cells->len > 1 && *fis_row_cell (next, 0) != '#' && is_remark (self, next);

  if (twice >= 0)
    return fis_text_fail_line (error, header->line,
                               _ ("the column \"%s\" means the same as an earlier one; keep one of them"), excerpt);
  self->width = header->cells->len;
  self->first = row + 1 + has_unit_row;
  return read_units (self, header, error) && (!has_unit_row || read_units (self, next, error));
}

/* Two columns of numbers, and perhaps one of names before or after them. */
static gboolean
guess_columns (Sheet *self, GError **error)
{
  gboolean rates = self->reading->options->role == FIS_ROLE_SCHEDULE;
  const FisColumnKind order[] = { rates ? FIS_COLUMN_TIME : FIS_COLUMN_X, rates ? FIS_COLUMN_RATE : FIS_COLUMN_Y };
  int taken = 0;

  while (self->first < self->rows->len
         && (count_numbers (row_at (self, self->first)) < 2 || *fis_row_cell (row_at (self, self->first), 0) == '#'))
    self->first++;
  if (self->first == self->rows->len)
    return fis_fail (error, FIS_ERROR_CASE,
                     _ ("no row has two numbers; expected the columns x and y, or time and rate"));

  const FisRow *row = row_at (self, self->first), *above = self->first > 0 ? row - 1 : NULL;

  if (above && (above->cells->len == row->cells->len || count_numbers (above) > 0) && *fis_row_cell (above, 0) != '#')
    return fis_text_fail_line (error, above->line,
                               _ ("these headings are not known; call the columns x and y, or time and rate"));
  if (count_numbers (row) > 2)
    return fis_text_fail_line (
        error, row->line,
        _ ("there are more than two numbers and no header; add one that names the columns x and y, or time and rate"));
  forget_columns (self, FIS_COLUMN_X, FIS_COLUMN_NAME);
  for (int i = 0; i < (int) row->cells->len; i++)
    if (fis_cell_is_number (row->cells->pdata[i]))
      self->place[order[taken++]] = i;
    else if (self->place[FIS_COLUMN_NAME] < 0)
      self->place[FIS_COLUMN_NAME] = i;
  self->width = row->cells->len;
  return TRUE;
}

static gboolean
find_columns (Sheet *self, GError **error)
{
  int twice;

  for (guint row = 0; row < MIN (self->rows->len, MAX_TITLE_ROWS); row++)
    if (count_numbers (row_at (self, row)) < 2 && match_header (self, row_at (self, row), &twice))
      return take_header (self, row, twice, error);
  return guess_columns (self, error);
}

/* The first number that can be read in one way only decides for all. */
static gboolean
choose_mark (Sheet *self, GError **error)
{
  const char *doubtful = NULL;
  int line = 0;

  for (guint row = self->first; row < self->rows->len; row++)
    for (FisColumnKind column = 0; column < FIS_COLUMN_NAME; column++)
      {
        const char *cell = fis_row_cell (row_at (self, row), self->place[column]);

        self->mark = (char) (fis_cell_is_number (cell) ? fis_cell_find_mark (cell) : 0);
        if (self->mark == '.' || self->mark == ',')
          return TRUE;
        if (self->mark == '?' && (!doubtful || !strchr (doubtful, ',')))
          {
            doubtful = cell;
            line = row_at (self, row)->line;
          }
      }

  /* Semicolons go with decimal commas, and the other separators with points. */
  self->mark = self->separator == ';' ? ',' : '.';
  if (!doubtful || strchr (doubtful, self->mark))
    return TRUE;
  return fis_text_fail_line (error, line,
                             _ ("\"%s\" could have a decimal mark or a separator of thousands; write it without the "
                                "separator, or with one more decimal"),
                             doubtful);
}

static gboolean
read_entry (const Sheet *self, const FisRow *row, FisEntry *entry, GError **error)
{
  if (row->cells->len > self->width && fis_cell_is_number (fis_row_cell (row, (int) self->width)))
    return fis_fail (error, FIS_ERROR_CASE,
                     _ ("this row has more numbers than there are columns; with decimal commas, separate the columns "
                        "by semicolons"));
  for (FisColumnKind column = 0; column < FIS_COLUMN_NAME; column++)
    {
      const char *cell = fis_row_cell (row, self->place[column]);

      if (self->place[column] < 0 || (!*cell && (column == FIS_COLUMN_BULGE || column == FIS_COLUMN_Z)))
        continue;
      if (!*cell)
        return fis_fail (error, FIS_ERROR_CASE, _ ("column %d has no number"), self->place[column] + 1);
      if (!fis_cell_read (cell, self->mark, fis_column_quantity (column),
                          self->unit[column] > 0.0 ? self->unit[column] : 1.0, &entry->value[column], error))
        return FALSE;
    }
  entry->name = fis_tracing_name (self->reading->tracing, fis_row_cell (row, self->place[FIS_COLUMN_NAME]));
  return TRUE;
}

/* A unit that the user gives is for lengths that have none, and x and y share one that only one of them has. */
static void
settle_units (Sheet *self, FisColumns *columns)
{
  const FisRow *row = row_at (self, MIN (self->first, self->rows->len - 1));
  double length = fmax (self->unit[FIS_COLUMN_X], self->unit[FIS_COLUMN_Y]);

  for (FisColumnKind column = FIS_COLUMN_X; column <= FIS_COLUMN_Z; column++)
    if (self->unit[column] == 0.0)
      self->unit[column] = length > 0.0 ? length : self->reading->options->unit;
  columns->has_units = TRUE;
  for (FisColumnKind column = 0; column < FIS_N_COLUMNS; column++)
    {
      const char *cell = fis_row_cell (row, self->place[column]);

      columns->has[column] = self->place[column] >= 0;
      if (columns->has[column] && fis_column_quantity (column) != FIS_QUANTITY_NONE && self->unit[column] == 0.0
          && *cell && !strchr (cell, ':') && !g_ascii_isalpha (cell[strlen (cell) - 1]))
        columns->has_units = FALSE;
    }
}

gboolean
fis_columns_read (FisColumns *self, const FisReading *reading, const char *text, GError **error)
{
  Sheet sheet = { .reading = reading };
  g_autoptr (GArray) rows = sheet.rows = fis_table_split (text, &sheet.separator, error);

  if (!rows || !find_columns (&sheet, error) || !choose_mark (&sheet, error))
    return FALSE;
  settle_units (&sheet, self);
  for (guint i = sheet.first; i < rows->len; i++)
    {
      const FisRow *row = row_at (&sheet, i);
      FisEntry entry = { .line = row->line };

      if (is_remark (&sheet, row))
        fis_import_note (reading->import, _ ("Skipped line %d, which is a remark or a total."), row->line);
      else if (read_entry (&sheet, row, &entry, error))
        g_array_append_val (self->entries, entry);
      else
        return blame_line (error, row->line);
    }
  return self->entries->len > 0 || fis_fail (error, FIS_ERROR_CASE, _ ("there are no numbers below the header"));
}
