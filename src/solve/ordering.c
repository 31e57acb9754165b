/* An order of elimination with little fill, and the supernodes of the factor, from CHOLMOD's analysis.
 * Twin columns are analysed as one block, which leaves a ninth of the entries. */
#include "solve/ordering.h"

#include <suitesparse/cholmod.h>

typedef struct
{
  int count;
  int *first;        /* the first unknown of each, and one past the last */
  int *start, *rows; /* their pattern, by columns, above the diagonal */
} Blocks;

static Blocks
compress (const FisSparse *matrix)
{
  Blocks self = { 0, g_new0 (int, matrix->size + 1), g_new0 (int, matrix->size + 1),
                  g_new (int, matrix->start[matrix->size]) };
  g_autofree int *block_of = g_new (int, matrix->size);
  int filled = 0;

  for (int column = 0; column < matrix->size; column++)
    {
      if (matrix->is_twin[column])
        continue;
      block_of[column] = self.count;
      for (int k = matrix->start[column]; k < matrix->start[column + 1] && matrix->rows[k] <= column; k++)
        if (!matrix->is_twin[matrix->rows[k]])
          self.rows[filled++] = block_of[matrix->rows[k]];
      self.first[self.count++] = column;
      self.start[self.count] = filled;
    }
  self.first[self.count] = matrix->size;
  return self;
}

static FisOrdering *
expand (const cholmod_factor *factor, const Blocks *blocks)
{
  const int *order = factor->Perm, *first = factor->super, *row_start = factor->pi, *rows = factor->s;
  FisOrdering *self = g_new0 (FisOrdering, 1);
  g_autofree int *place = g_new0 (int, blocks->count + 1); /* the first of each block, in the new order */
  int n_rows = 0;

  self->order = g_new (int, blocks->first[blocks->count]);
  for (int b = 0; b < blocks->count; b++)
    {
      place[b + 1] = place[b];
      for (int unknown = blocks->first[order[b]]; unknown < blocks->first[order[b] + 1]; unknown++)
        self->order[place[b + 1]++] = unknown;
    }
  self->n_supernodes = (int) factor->nsuper;
  for (int k = 0; k < row_start[self->n_supernodes]; k++)
    n_rows += place[rows[k] + 1] - place[rows[k]];
  self->first = g_new0 (int, self->n_supernodes + 1);
  self->row_start = g_new0 (int, self->n_supernodes + 1);
  self->rows = g_new (int, n_rows);
  for (int s = 0, filled = 0; s < self->n_supernodes; s++)
    {
      for (int k = row_start[s]; k < row_start[s + 1]; k++)
        for (int row = place[rows[k]]; row < place[rows[k] + 1]; row++)
          self->rows[filled++] = row;
      self->first[s + 1] = place[first[s + 1]];
      self->row_start[s + 1] = filled;
    }
  return self;
}

FisOrdering *
fis_ordering_new (const FisSparse *matrix)
{
  Blocks blocks = compress (matrix);
  cholmod_sparse pattern = {
    .nrow = (size_t) blocks.count,
    .ncol = (size_t) blocks.count,
    .nzmax = (size_t) blocks.start[blocks.count],
    .p = blocks.start,
    .i = blocks.rows,
    .stype = 1,
    .itype = CHOLMOD_INT,
    .xtype = CHOLMOD_PATTERN,
    .sorted = TRUE,
    .packed = TRUE,
  };
  cholmod_common common;
  cholmod_factor *factor;
  FisOrdering *self;

  cholmod_start (&common);
  common.print = 0;
  common.supernodal = CHOLMOD_SUPERNODAL;

  /* The defaults pad supernodes with many zeros, which every one of the many solves would pay for. */
  common.nrelax[0] = 2;
  common.nrelax[1] = 6;
  common.nrelax[2] = 16;
  common.zrelax[0] = 0.25;
  factor = cholmod_analyze (&pattern, &common);
  self = factor != NULL ? expand (factor, &blocks) : NULL;
  cholmod_free_factor (&factor, &common);
  cholmod_finish (&common);
  g_free (blocks.first);
  g_free (blocks.start);
  g_free (blocks.rows);
  return self;
}

void
fis_ordering_free (FisOrdering *self)
{
  g_free (self->order);
  g_free (self->first);
  g_free (self->row_start);
  g_free (self->rows);
  g_free (self);
}
