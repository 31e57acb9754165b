/* A square sparse matrix in compressed columns, with a symmetric pattern. */
#include "solve/sparse.h"

#include <string.h>

static gboolean
is_in_same_groups (const FisGroups *places, const int *group_at, int index)
{
  const int *start = places->start + index;
  int count = start[1] - start[0];

  if (index == 0 || count == 0 || count != start[0] - start[-1])
    return FALSE;
  for (int p = start[0]; p < start[1]; p++)
    if (group_at[places->items[p]] != group_at[places->items[p - count]])
      return FALSE;
  return TRUE;
}

/* Keeps ROWS sorted. They come nearly in order, and few at a time. */
static void
insert_row (int *rows, int count, int row)
{
  for (; count > 0 && rows[count - 1] > row; count--)
    rows[count] = rows[count - 1];
  rows[count] = row;
}

FisSparse *
fis_sparse_new (int size, const FisGroups *groups, int n_groups)
{
  FisSparse *self = g_new0 (FisSparse, 1);
  g_auto (FisGroups) places = fis_groups_new (groups->items, groups->start[n_groups], size);
  g_autofree int *group_at = g_new (int, groups->start[n_groups] + 1);
  g_autofree int *seen_in = fis_indices_new (size);
  g_autofree int *column_rows = g_new (int, size + 1);
  GArray *rows = g_array_sized_new (FALSE, FALSE, sizeof (int), 24 * (guint) size + 1);
  int count = 0;

  for (int group = 0; group < n_groups; group++)
    for (int i = groups->start[group]; i < groups->start[group + 1]; i++)
      group_at[i] = group;
  self->size = size;
  self->start = g_new0 (int, size + 1);
  self->is_twin = g_new0 (gboolean, size + 1);
  self->is_kept = g_new0 (gboolean, size + 1);
  self->negated = g_new0 (gboolean, size + 1);
  for (int column = 0; column < size; column++)
    {
      self->is_twin[column] = is_in_same_groups (&places, group_at, column);
      if (!self->is_twin[column])
        {
          column_rows[0] = seen_in[column] = column;
          count = 1;
        }
      for (int p = places.start[column]; p < places.start[column + 1] && !self->is_twin[column]; p++)
        for (int group = group_at[places.items[p]], i = groups->start[group]; i < groups->start[group + 1]; i++)
          if (groups->items[i] >= 0 && seen_in[groups->items[i]] != column)
            {
              seen_in[groups->items[i]] = column;
              insert_row (column_rows, count++, groups->items[i]);
            }
      g_array_append_vals (rows, column_rows, (guint) count);
      self->start[column + 1] = (int) rows->len;
    }
  self->rows = (int *) g_array_free (rows, FALSE);
  self->values = g_new0 (double, self->start[size] + 1);
  return self;
}

void
fis_sparse_free (FisSparse *self)
{
  g_free (self->start);
  g_free (self->rows);
  g_free (self->is_twin);
  g_free (self->values);
  g_free (self->is_kept);
  g_free (self->negated);
  g_free (self);
}

void
fis_sparse_zero (FisSparse *self)
{
  for (int column = 0; column < self->size; column++)
    if (!self->is_kept[column])
      memset (self->values + self->start[column], 0,
              sizeof (double) * (gsize) (self->start[column + 1] - self->start[column]));
}

double *
fis_sparse_entry (const FisSparse *self, int row, int column)
{
  int at = self->start[column];

  for (int count = self->start[column + 1] - at; count > 1; count -= count / 2)
    at += self->rows[at + count / 2] <= row ? count / 2 : 0;
  return self->rows[at] == row ? &self->values[at] : NULL;
}
