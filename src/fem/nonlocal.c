/* The integral non-local average over the cells whose material can be damaged. */
#include "fem/nonlocal.h"

#include <string.h>

#include "base/grid.h"
#include "material/damage.h"

typedef struct
{
  int cell;
  float weight;
} Neighbour;

/* Every cell within the longest length, so that being neighbours is mutual. */
typedef struct
{
  Neighbour *neighbours; /* NULL until needed */
  int count;
  double total_weight;
  gboolean was_hot;
} Neighbourhood;

struct FisNonlocal
{
  int n_cells;
  const FisCell *cells;
  double longest, least_threshold;
  FisGrid *centres;
  Neighbourhood *around;
  GArray *needed; /* of int: the cells near any that has been hot on this mesh */
  GArray *found;
};

FisNonlocal *
fis_nonlocal_new (const FisMesh *mesh, const FisCell *cells)
{
  g_autofree FisBox *boxes = g_new (FisBox, mesh->n_cells);
  FisNonlocal self = { .n_cells = mesh->n_cells, .cells = cells, .least_threshold = INFINITY };

  for (int c = 0; c < mesh->n_cells; c++)
    {
      const FisDamage *damage = cells[c].rock->damage;

      boxes[c] = fis_box_around (cells[c].centre, 0.0);
      if (damage == NULL)
        continue;
      self.longest = MAX (self.longest, damage->length);
      self.least_threshold = MIN (self.least_threshold, damage->threshold);
    }
  if (self.longest == 0.0)
    return NULL;
  self.centres = fis_grid_new (boxes, mesh->n_cells, self.longest / 2.0);
  self.around = g_new0 (Neighbourhood, mesh->n_cells);
  self.needed = g_array_new (FALSE, FALSE, sizeof (int));
  self.found = g_array_new (FALSE, FALSE, sizeof (int));
  return g_memdup2 (&self, sizeof self);
}

void
fis_nonlocal_free (FisNonlocal *self)
{
  for (guint i = 0; i < self->needed->len; i++)
    g_free (self->around[g_array_index (self->needed, int, i)].neighbours);
  g_free (self->around);
  fis_grid_free (self->centres);
  g_array_unref (self->needed);
  g_array_unref (self->found);
  g_free (self);
}

static const Neighbourhood *
need (FisNonlocal *self, int cell)
{
  Neighbourhood *around = &self->around[cell];
  const FisCell *own = &self->cells[cell];

  if (around->neighbours != NULL)
    return around;
  fis_grid_query (self->centres, fis_box_around (own->centre, self->longest), self->found);
  around->neighbours = g_new (Neighbour, self->found->len);
  for (guint i = 0; i < self->found->len; i++)
    {
      int index = g_array_index (self->found, int, i);
      const FisCell *other = &self->cells[index];
      double distance = fis_vec_distance (own->centre, other->centre);

      if (distance > self->longest || other->rock->damage == NULL)
        continue;
      around->neighbours[around->count] = (Neighbour){
        index, (float) (fis_nonlocal_weight (distance, own->rock->damage->length) * other->volume / own->volume)
      };
      around->total_weight += around->neighbours[around->count++].weight;
    }
  g_array_append_val (self->needed, cell);
  return around;
}

GArray *
fis_nonlocal_list_hot (const FisNonlocal *self)
{
  GArray *hot = g_array_new (FALSE, FALSE, sizeof (int));

  for (int c = 0; c < self->n_cells; c++)
    if (self->around[c].was_hot)
      g_array_append_val (hot, c);
  return hot;
}

void
fis_nonlocal_heat (FisNonlocal *self, int cell)
{
  const Neighbourhood *around;

  if (cell < 0 || cell >= self->n_cells || self->cells[cell].rock->damage == NULL)
    return;
  around = need (self, cell);
  self->around[cell].was_hot = TRUE;
  for (int i = 0; i < around->count; i++)
    need (self, around->neighbours[i].cell);
}

void
fis_nonlocal_average (FisNonlocal *self, const double *local, double *average)
{
  for (int c = 0; c < self->n_cells; c++)
    if (local[c] > self->least_threshold && !self->around[c].was_hot)
      fis_nonlocal_heat (self, c);

  memset (average, 0, sizeof (double) * (gsize) self->n_cells);
  for (guint k = 0; k < self->needed->len; k++)
    {
      int cell = g_array_index (self->needed, int, k);
      const Neighbourhood *around = &self->around[cell];
      double sum = 0.0;

      for (int i = 0; i < around->count; i++)
        sum += around->neighbours[i].weight * local[around->neighbours[i].cell];
      average[cell] = sum / around->total_weight;
    }
}
