/* The directions in which nodes are held, which need not be along the axes. */
#include "fem/supports.h"

#include "base/sets.h"

/* The sine of an angle wider than that between the chords of an arc, which are one smooth edge to a roller. */
#define SAME_DIRECTION 0.17

static double
sine_between (const FisHold *a, const FisHold *b)
{
  return fabs (fis_vec_cross (a->direction, b->direction));
}

void
fis_support_add (FisSupport *self, FisHold hold)
{
  FisHold *nearest =
      &self->holds[self->count == 2 && sine_between (&self->holds[1], &hold) < sine_between (&self->holds[0], &hold)];

  if (self->count == 0 || (self->count == 1 && sine_between (nearest, &hold) > SAME_DIRECTION))
    {
      self->holds[self->count++] = hold;
      return;
    }
  if (nearest->condition == hold.condition && hold.extent > 0.0)
    {
      double signed_extent = copysign (nearest->extent, fis_vec_dot (nearest->direction, hold.direction));

      hold.direction = fis_vec_unit (
          fis_vec_add (fis_vec_scale (nearest->direction, signed_extent), fis_vec_scale (hold.direction, hold.extent)));
      hold.extent += nearest->extent;
    }
  *nearest = hold;
}

/* The second direction is across the first when there is only one hold. */
static void
get_directions (const FisSupport *self, FisVec directions[2])
{
  directions[0] = self->holds[0].direction;
  directions[1] = self->count == 2 ? self->holds[1].direction : fis_vec_left (directions[0]);
}

gboolean
fis_support_enforce (const FisSupport *self, double time, double *x)
{
  FisVec u = fis_node_vector (x, self->node), d[2], move;
  double gap[2] = { 0.0, 0.0 };

  get_directions (self, d);
  for (int h = 0; h < self->count; h++)
    gap[h] = (self->holds[h].displacement != NULL ? fis_schedule_at (self->holds[h].displacement, time) : 0.0)
             - fis_vec_dot (d[h], u);
  move = fis_vec_scale (fis_vec_left (fis_vec_sub (fis_vec_scale (d[0], gap[1]), fis_vec_scale (d[1], gap[0]))),
                        1.0 / fis_vec_cross (d[0], d[1]));
  fis_node_vector_add (x, self->node, move);
  return fis_vec_length (move) > 1e-9 * fis_vec_length (u);
}

void
fis_support_add_reactions (const FisSupport *self, FisVec force, FisVec *reactions)
{
  FisVec d[2];

  get_directions (self, d);
  for (int h = 0; h < self->count; h++)
    {
      FisVec *reaction = &reactions[self->holds[h].condition];

      *reaction =
          fis_vec_add (*reaction, fis_vec_scale (d[h], fis_vec_cross (force, d[!h]) / fis_vec_cross (d[h], d[!h])));
    }
}

/* An orthonormal basis of the rigid movements (x, y, turn) that are stopped so far. */
typedef struct
{
  int rank;
  double basis[3][3];
} Restraint;

static void
restrain (Restraint *self, double movement[3])
{
  double length;

  for (int k = 0; k < self->rank; k++)
    {
      double share =
          movement[0] * self->basis[k][0] + movement[1] * self->basis[k][1] + movement[2] * self->basis[k][2];

      for (int i = 0; i < 3; i++)
        movement[i] -= share * self->basis[k][i];
    }
  length = sqrt (movement[0] * movement[0] + movement[1] * movement[1] + movement[2] * movement[2]);
  if (self->rank == 3 || length < 1e-5)
    return;
  for (int i = 0; i < 3; i++)
    self->basis[self->rank][i] = movement[i] / length;
  self->rank++;
}

int
fis_supports_find_loose_cell (const GArray *supports, const FisMesh *mesh)
{
  g_autofree int *parts = fis_sets_new (mesh->n_nodes);
  g_autofree Restraint *restraints = g_new0 (Restraint, mesh->n_nodes + 1);

  for (int c = 0; c < mesh->n_cells; c++)
    for (int a = 1; a < FIS_CELL_NODES; a++)
      fis_sets_join (parts, mesh->cells[c][0], mesh->cells[c][a]);
  /* A block may rest on a crack. */
  for (int j = 0; j < mesh->n_joints; j++)
    fis_sets_join (parts, mesh->joints[j].node[0][FIS_FACE_LEFT], mesh->joints[j].node[0][FIS_FACE_RIGHT]);

  for (guint s = 0; s < supports->len; s++)
    {
      const FisSupport *support = &g_array_index (supports, FisSupport, s);
      int part = fis_sets_find (parts, support->node);
      FisVec arm = fis_vec_scale (fis_vec_sub (mesh->nodes[support->node], mesh->nodes[part]),
                                  1.0 / fis_box_diagonal (mesh->bounds));

      for (int h = 0; h < support->count; h++)
        {
          FisVec d = support->holds[h].direction;

          restrain (&restraints[part], (double[3]){ d.x, d.y, fis_vec_cross (arm, d) });
        }
    }
  for (int c = 0; c < mesh->n_cells; c++)
    if (restraints[fis_sets_find (parts, mesh->cells[c][0])].rank < 3)
      return c;
  return -1;
}
