/* The integral non-local average over the cells whose material can be damaged. */
#include "fem/nonlocal.h"

#include "base/grid.h"
#include "base/profile.h"
#include "material/damage.h"

typedef struct
{
  int cell;
  float weight;
} Neighbour;

struct FisNonlocal
{
  guint *start;
  double *total_weight;
  GArray *neighbours;
};

static FisGrid *
index_centres (const FisMesh *mesh, const FisCell *cells)
{
  g_autofree FisBox *boxes = g_new0 (FisBox, mesh->n_cells + 1);
  double longest = 0.0;

  for (int c = 0; c < mesh->n_cells; c++)
    {

      boxes[c] = fis_box_around (cells[c].centre, 0.0);
      if (cells[c].rock->damage != NULL)
        longest = MAX (longest, cells[c].rock->damage->length);
    }
  return fis_grid_new (boxes, mesh->n_cells, longest);
}

FisNonlocal *
fis_nonlocal_new (const FisMesh *mesh, const FisCell *cells)
{
  FIS_PROFILE (FIS_PHASE_NONLOCAL);
  FisNonlocal *self = g_new0 (FisNonlocal, 1);

  g_autoptr (FisGrid) grid = index_centres (mesh, cells);
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (int));

  self->start = g_new0 (guint, mesh->n_cells + 1);
  self->total_weight = g_new0 (double, mesh->n_cells + 1);
  self->neighbours = g_array_new (FALSE, FALSE, sizeof (Neighbour));
  for (int c = 0; c < mesh->n_cells; c++)
    {
      const FisDamage *damage = cells[c].rock->damage;

      g_array_set_size (near, 0);
      if (damage != NULL)
        fis_grid_query (grid, fis_box_around (cells[c].centre, damage->length), near);
      for (guint i = 0; damage != NULL && i < near->len; i++)
        {
          int other = g_array_index (near, int, i);
          Neighbour neighbour = { other,
                                  (float) (fis_nonlocal_weight (fis_vec_distance (cells[c].centre, cells[other].centre),
                                                                damage->length)
                                           * cells[other].volume / cells[c].volume) };

          if (neighbour.weight > 0.0F && cells[other].rock->damage != NULL)
            {
              g_array_append_val (self->neighbours, neighbour);
              self->total_weight[c] += neighbour.weight;
            }
        }
      self->start[c + 1] = self->neighbours->len;
    }
  return self;
}

void
fis_nonlocal_free (FisNonlocal *self)
{
  g_free (self->start);
  g_free (self->total_weight);
  g_array_unref (self->neighbours);
  g_free (self);
}

double
fis_nonlocal_average (const FisNonlocal *self, const double *local, int cell)
{
  const Neighbour *neighbours = (const Neighbour *) self->neighbours->data;
  double sum = 0.0;

  for (guint i = self->start[cell]; i < self->start[cell + 1]; i++)
    sum += neighbours[i].weight * local[neighbours[i].cell];
  return sum / self->total_weight[cell];
}
