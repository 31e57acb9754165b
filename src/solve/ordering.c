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

/* Cuts a supernode into panels. A wide one would store, and multiply, the unused triangle above its diagonal. */
static void
add_panels (GArray *firsts, GArray *starts, GArray *rows, const int *own, int height, int first, int width)
{
  int panels = (width + FIS_WIDEST_PANEL - 1) / FIS_WIDEST_PANEL;

  for (int p = 0; p < panels; p++)
    {
      int skipped = width * p / panels;

      g_array_append_vals (rows, own + skipped, (guint) (height - skipped));
      g_array_append_val (starts, rows->len);
      g_array_append_vals (firsts, &(int){ first + width * (p + 1) / panels }, 1);
    }
}

static GArray *
start_list (void)
{
  return g_array_set_size (g_array_new (FALSE, TRUE, sizeof (int)), 1);
}

static FisOrdering *
expand (const cholmod_factor *factor, const Blocks *blocks)
{
  const int *order = factor->Perm, *first = factor->super, *row_start = factor->pi, *block_rows = factor->s;
  FisOrdering *self = g_new0 (FisOrdering, 1);
  g_autofree int *place = g_new0 (int, blocks->count + 1); /* the first of each block, in the new order */
  g_autofree int *own = g_new (int, blocks->first[blocks->count]);
  GArray *firsts = start_list (), *starts = start_list (), *rows = g_array_new (FALSE, FALSE, sizeof (int));

  self->order = g_new (int, blocks->first[blocks->count]);
  for (int b = 0; b < blocks->count; b++)
    {
      place[b + 1] = place[b];
      for (int unknown = blocks->first[order[b]]; unknown < blocks->first[order[b] + 1]; unknown++)
        self->order[place[b + 1]++] = unknown;
    }
  for (int s = 0; s < (int) factor->nsuper; s++)
    {
      int height = 0;

      for (int k = row_start[s]; k < row_start[s + 1]; k++)
        for (int row = place[block_rows[k]]; row < place[block_rows[k] + 1]; row++)
          own[height++] = row;
      add_panels (firsts, starts, rows, own, height, place[first[s]], place[first[s + 1]] - place[first[s]]);
    }
  self->n_supernodes = (int) firsts->len - 1;
  self->first = (int *) g_array_free (firsts, FALSE);
  self->row_start = (int *) g_array_free (starts, FALSE);
  self->rows = (int *) g_array_free (rows, FALSE);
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
