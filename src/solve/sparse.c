/* A square sparse matrix in compressed columns, with a symmetric pattern. */
#include "solve/sparse.h"

#include <string.h>

/* Appends ROW to each column it shares a group with, or with no rows yet only counts. Taking rows in order sorts them.
 */
static void
spread_rows (FisSparse *self, const FisGroups *groups, const FisGroups *places, const int *group_at, int *next)
{
  g_autofree int *last_row = fis_indices_new (self->size);

  for (int row = 0; row < self->size; row++)
    {
      last_row[row] = row;
      if (self->rows != NULL)
        self->rows[next[row]] = row;
      next[row]++;
      for (int p = places->start[row]; p < places->start[row + 1]; p++)
        for (int group = group_at[places->items[p]], i = groups->start[group]; i < groups->start[group + 1]; i++)
          {
            int column = groups->items[i];

            if (column < 0 || last_row[column] == row)
              continue;
            last_row[column] = row;
            if (self->rows != NULL)
              self->rows[next[column]] = row;
            next[column]++;
          }
    }
}

FisSparse *
fis_sparse_new (int size, const FisGroups *groups, int n_groups)
{
  FisSparse *self = g_new0 (FisSparse, 1);
  g_auto (FisGroups) places = fis_groups_new (groups->items, groups->start[n_groups], size);
  g_autofree int *group_at = fis_indices_new (groups->start[n_groups]);
  g_autofree int *next = g_new0 (int, size + 1);

  for (int group = 0; group < n_groups; group++)
    for (int i = groups->start[group]; i < groups->start[group + 1]; i++)
      group_at[i] = group;
  self->size = size;
  self->negated = g_new0 (gboolean, size + 1);
  self->start = g_new0 (int, size + 1);
  spread_rows (self, groups, &places, group_at, next);
  for (int column = 0; column < size; column++)
    {
      self->start[column + 1] = self->start[column] + next[column];
      next[column] = self->start[column];
    }
  self->rows = g_new0 (int, self->start[size] + 1);
  self->values = g_new0 (double, self->start[size] + 1);
  spread_rows (self, groups, &places, group_at, next);
  return self;
}

void
fis_sparse_free (FisSparse *self)
{
  g_free (self->start);
  g_free (self->rows);
  g_free (self->values);
  g_free (self->negated);
  g_free (self);
}

void
fis_sparse_zero (FisSparse *self)
{
  memset (self->values, 0, sizeof (double) * (gsize) self->start[self->size]);
}

double *
fis_sparse_entry (const FisSparse *self, int row, int column)
{
  int at = self->start[column];

  for (int count = self->start[column + 1] - at; count > 1; count -= count / 2)
    at += self->rows[at + count / 2] <= row ? count / 2 : 0;
  return self->rows[at] == row ? &self->values[at] : NULL;
}
