/* A spatial grid over boxes. Each box goes in a level whose cells suit its size, so graded meshes stay fast. */
#include "base/grid.h"

enum
{
  N_LEVELS = 15
}; /* each has cells four times as wide as the last */

typedef struct
{
  FisBox box;
  int index;
  int column, row; /* of the box's lower corner */
} Item;

typedef struct
{
  double cell;
  int count;
  int first_bucket;
  guint mask;
} Level;

struct FisGrid
{
  FisBox bounds;
  Level levels[N_LEVELS];
  int *bucket_start;
  Item *items; /* by level, then by bucket */
};

static int
cell_of (double offset, double cell)
{
  return (int) (MAX (offset, 0.0) / cell);
}

static int
bucket_of (const Level *level, int column, int row)
{
  return level->first_bucket + (int) (((guint) column + (guint) row * 40503U) & level->mask);
}

static int
level_of (const FisGrid *self, FisBox box)
{
  double extent = MAX (box.max.x - box.min.x, box.max.y - box.min.y);
  int level = 0;

  while (level < N_LEVELS - 1 && self->levels[level].cell < extent)
    level++;
  return level;
}

static int
size_levels (FisGrid *self, const FisBox *boxes, int count, double min_cell, int *levels)
{
  double cell = count > 0 ? MAX (ldexp (fis_box_diagonal (self->bounds), -2 * (N_LEVELS - 1)), min_cell) : 1.0;
  int n_buckets = 0;

  for (int l = 0; l < N_LEVELS; l++)
    self->levels[l].cell = ldexp (MAX (cell, G_MINDOUBLE), 2 * l);
  for (int i = 0; i < count; i++)
    {
      levels[i] = level_of (self, boxes[i]);
      self->levels[levels[i]].count++;
    }
  for (int l = 0; l < N_LEVELS; l++)
    {
      self->levels[l].first_bucket = n_buckets;
      self->levels[l].mask = (1U << g_bit_storage ((gulong) self->levels[l].count)) - 1;
      n_buckets += (int) self->levels[l].mask + 1;
    }
  return n_buckets;
}

FisGrid *
fis_grid_new (const FisBox *boxes, int count, double min_cell)
{
  FisGrid *self = g_new0 (FisGrid, 1);
  g_autofree int *slot = g_new0 (int, count + 1);
  g_autofree Item *unsorted = g_new0 (Item, count + 1);
  int n_buckets;

  self->bounds = FIS_BOX_EMPTY;
  for (int i = 0; i < count; i++)
    self->bounds = fis_box_include (fis_box_include (self->bounds, boxes[i].min), boxes[i].max);
  n_buckets = size_levels (self, boxes, count, min_cell, slot);

  self->bucket_start = g_new0 (int, n_buckets + 2);
  self->items = g_new (Item, count + 1);
  for (int i = 0; i < count; i++)
    {
      const Level *level = &self->levels[slot[i]];
      FisVec corner = fis_vec_sub (boxes[i].min, self->bounds.min);

      unsorted[i] = (Item){ boxes[i], i, cell_of (corner.x, level->cell), cell_of (corner.y, level->cell) };
      slot[i] = bucket_of (level, unsorted[i].column, unsorted[i].row);
      self->bucket_start[slot[i] + 2]++;
    }
  for (int b = 0; b < n_buckets; b++)
    self->bucket_start[b + 2] += self->bucket_start[b + 1];
  for (int i = 0; i < count; i++)
    self->items[self->bucket_start[slot[i] + 1]++] = unsorted[i];
  return self;
}

void
fis_grid_free (FisGrid *self)
{
  g_free (self->bucket_start);
  g_free (self->items);
  g_free (self);
}

static gboolean
overlap (FisBox a, FisBox b)
{
  return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;
}

static void
query_level (const FisGrid *self, const Level *level, FisBox box, GArray *found)
{
  FisVec origin = self->bounds.min;
  int first_column = cell_of (box.min.x - origin.x - level->cell, level->cell);
  int first_row = cell_of (box.min.y - origin.y - level->cell, level->cell);
  int last_column = cell_of (MIN (box.max.x, self->bounds.max.x) - origin.x, level->cell);
  int last_row = cell_of (MIN (box.max.y, self->bounds.max.y) - origin.y, level->cell);

  if ((last_column - first_column + 1.0) * (last_row - first_row + 1.0) > level->count)
    {
      const Item *items = self->items + self->bucket_start[level->first_bucket];

      for (int i = 0; i < level->count; i++)
        if (overlap (items[i].box, box))
          g_array_append_val (found, items[i].index);
      return;
    }
  for (int row = first_row; row <= last_row; row++)
    for (int column = first_column; column <= last_column; column++)
      {
        int bucket = bucket_of (level, column, row);

        for (int i = self->bucket_start[bucket]; i < self->bucket_start[bucket + 1]; i++)
          if (self->items[i].column == column && self->items[i].row == row && overlap (self->items[i].box, box))
            g_array_append_val (found, self->items[i].index);
      }
}

void
fis_grid_query (const FisGrid *self, FisBox box, GArray *found)
{
  g_array_set_size (found, 0);
  if (!overlap (box, self->bounds))
    return;
  for (int l = 0; l < N_LEVELS; l++)
    if (self->levels[l].count > 0)
      query_level (self, &self->levels[l], box, found);
}
