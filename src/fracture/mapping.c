/* Where each part of a remeshed mesh was in the one before it. */
#include "fracture/mapping.h"

#include "base/grid.h"
#include "base/indices.h"
#include "mesh/triangulation.h"

/* Coarsening straightens a boundary only to rounding, so the search seldom widens. */
static int
locate_nearest (const FisMesh *mesh, int hint, FisVec p)
{
  double reach = 1e-9 * fis_box_diagonal (mesh->bounds);
  int cell = fis_mesh_locate_from (mesh, hint, p);

  while (cell < 0)
    {
      reach *= 10.0;
      cell = fis_mesh_locate_near (mesh, p, reach);
    }
  return cell;
}

static void
map_cells (FisMapping *self, const FisMesh *before, const FisMesh *after)
{
  for (int c = 0; c < after->n_cells; c++)
    {
      int origin = fis_triangulation_triangle (after->triangulation, c)->origin;

      self->cells[c] = origin >= 0
                           ? origin
                           : locate_nearest (before, c > 0 ? self->cells[c - 1] : -1, fis_mesh_cell_centre (after, c));
      for (int a = 0; a < FIS_CELL_NODES && origin >= 0; a++)
        self->nodes[after->cells[c][a]] = (FisStencil){ { before->cells[origin][a] }, { 1.0 }, TRUE };
    }
}

static FisGrid *
index_joints (const FisMesh *mesh)
{
  g_autofree FisBox *boxes = g_new0 (FisBox, mesh->n_joints + 1);

  for (int j = 0; j < mesh->n_joints; j++)
    boxes[j] = fis_box_of_segment (fis_mesh_joint_end (mesh, j, 0), fis_mesh_joint_end (mesh, j, 1), 0.0);
  return fis_grid_new (boxes, mesh->n_joints, 0.0);
}

/* The end of a joint that is not fresh lies on an old joint of the same crack, and runs the same way. */
static FisJointPlace
place_end (const FisMesh *before, const FisMesh *after, int joint, int end, const GArray *near)
{
  FisVec at = fis_mesh_joint_end (after, joint, end);
  FisVec inside = fis_vec_lerp (at, fis_mesh_joint_end (after, joint, !end), 0.01);
  FisJointPlace place = { -1, 0.0 };
  double least = INFINITY;

  for (guint i = 0; i < near->len; i++)
    {
      int old = g_array_index (near, int, i);
      FisVec a = fis_mesh_joint_end (before, old, 0), b = fis_mesh_joint_end (before, old, 1);

      if (before->joints[old].crack == after->joints[joint].crack && fis_segment_distance (a, b, inside) < least)
        {
          least = fis_segment_distance (a, b, inside);
          place = (FisJointPlace){ old, fis_segment_fraction (a, b, at) };
        }
    }
  return place;
}

static void
set_between (FisStencil *stencil, int first, int second, double along)
{
  if (!stencil->known)
    *stencil = (FisStencil){ { first, second }, { 1.0 - along, along }, TRUE };
}

/* Nodes on a crack take their values along its old faces, where a point alone could not tell the two apart. */
static void
map_joints (FisMapping *self, const FisMesh *before, const FisMesh *after)
{
  g_autoptr (FisGrid) grid = index_joints (before);
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (int));

  for (int j = 0; j < after->n_joints; j++)
    {
      const FisMeshJoint *joint = &after->joints[j];

      g_array_set_size (near, 0);
      if (!fis_wireframe_segment (after->triangulation->wireframe, joint->segment)->fresh)
        fis_grid_query (grid,
                        fis_box_of_segment (fis_mesh_joint_end (after, j, 0), fis_mesh_joint_end (after, j, 1),
                                            fis_mesh_joint_length (after, j) / 2.0),
                        near);
      for (int end = 0; end < 2; end++)
        {
          FisJointPlace place = self->joints[j][end] = place_end (before, after, j, end, near);
          const FisMeshJoint *old;

          if (place.joint < 0)
            continue;
          old = &before->joints[place.joint];
          set_between (&self->crack_nodes[joint->crack_node[end]], old->crack_node[0], old->crack_node[1], place.along);
          for (int face = 0; face < 2; face++)
            set_between (&self->nodes[joint->node[end][face]], old->node[0][face], old->node[1][face], place.along);
        }
    }
}

static void
map_remaining_nodes (FisMapping *self, const FisMesh *before, const FisMesh *after)
{
  for (int n = 0, cell = -1; n < after->n_nodes; n++)
    {
      FisStencil *stencil = &self->nodes[n];

      if (stencil->known)
        continue;
      cell = locate_nearest (before, cell, after->nodes[n]);
      fis_mesh_cell_weights (before, cell, after->nodes[n], stencil->weight);
      for (int a = 0; a < FIS_CELL_NODES; a++)
        stencil->from[a] = before->cells[cell][a];
      stencil->known = TRUE;
    }
}

FisMapping *
fis_mapping_new (const FisMesh *before, const FisMesh *after)
{
  FisMapping *self = g_new0 (FisMapping, 1);

  self->cells = fis_indices_new (after->n_cells);
  self->joints = g_malloc0_n ((gsize) after->n_joints + 1, sizeof *self->joints);
  self->nodes = g_new0 (FisStencil, after->n_nodes + 1);
  self->crack_nodes = g_new0 (FisStencil, after->n_crack_nodes + 1);
  map_cells (self, before, after);
  map_joints (self, before, after);
  map_remaining_nodes (self, before, after);
  return self;
}

void
fis_mapping_free (FisMapping *self)
{
  g_free (self->cells);
  g_free (self->joints);
  g_free (self->nodes);
  g_free (self->crack_nodes);
  g_free (self);
}

double
fis_stencil_apply (const FisStencil *self, const double *values, int stride)
{
  double sum = 0.0;

  for (int i = 0; i < FIS_CELL_NODES; i++)
    sum += self->weight[i] * values[(gsize) stride * (gsize) self->from[i]];
  return sum;
}
