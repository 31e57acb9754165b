/* The finite element mesh: its lifetime and its geometry. */
#include "mesh/mesh.h"

#include "base/grid.h"
#include "base/indices.h"
#include "mesh/solid/geometry.h"
#include "mesh/solid/solid.h"
#include "mesh/xfem/enrichment.h"

FisMesh *
fis_mesh_ref (FisMesh *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_mesh (gpointer data)
{
  FisMesh *self = data;

  g_clear_pointer (&self->triangulation, fis_triangulation_free);
  g_clear_pointer (&self->solid, fis_solid_free);
  g_clear_pointer (&self->enrichment, fis_enrichment_free);
  g_free (self->neighbours);
  fis_grid_free (self->cell_grid);
  g_free (self->nodes);
  g_free (self->node_vertex);
  g_free (self->is_midside);
  g_free (self->elements);
  g_free (self->cells);
  g_free ((gpointer) self->cell_region);
  g_free (self->vertex_crack_node);
  fis_groups_clear (&self->crack_node_ends);
  g_free (self->joints);
  g_free (self->edges);
  g_free (self->tips);
  g_free (self->stops);
}

void
fis_mesh_unref (FisMesh *self)
{
  g_atomic_rc_box_release_full (self, clear_mesh);
}

double
fis_mesh_cell_area (const FisMesh *self, int cell)
{
  const int *node = self->cells[cell];

  return fis_triangle_area (self->nodes[node[0]], self->nodes[node[1]], self->nodes[node[2]]);
}

double
fis_mesh_cell_size (const FisMesh *self, int cell)
{
  return self->solid != NULL ? cbrt (fis_mesh_cell_volume (self, cell)) : sqrt (fis_mesh_cell_area (self, cell));
}

FisVec
fis_mesh_cell_centre (const FisMesh *self, int cell)
{
  const int *node = self->cells[cell];
  FisVec centre =
      fis_vec_lerp (fis_vec_lerp (self->nodes[node[0]], self->nodes[node[1]], 0.5), self->nodes[node[2]], 1.0 / 3.0);

  return self->solid != NULL ? fis_vec_lerp (centre, self->nodes[node[3]], 0.25) : centre;
}

FisVec
fis_mesh_joint_end (const FisMesh *self, int joint, int end)
{
  return self->nodes[self->joints[joint].node[end][FIS_FACE_LEFT]];
}

double
fis_mesh_joint_length (const FisMesh *self, int joint)
{
  return fis_vec_distance (fis_mesh_joint_end (self, joint, 0), fis_mesh_joint_end (self, joint, 1));
}

void
fis_mesh_cell_weights (const FisMesh *self, int cell, FisVec p, double weights[FIS_CELL_NODES])
{
  const int *node = self->cells[cell];
  double area = fis_mesh_cell_area (self, cell);

  for (int i = 0; i < 3; i++)
    weights[i] = fis_triangle_area (p, self->nodes[node[(i + 1) % 3]], self->nodes[node[(i + 2) % 3]]) / area;
}

static double
distance_to_cell (const FisMesh *self, int cell, FisVec p)
{
  double distance = INFINITY;
  gboolean inside = TRUE;

  for (int i = 0; i < 3; i++)
    inside =
        inside
        && fis_triangle_area (p, self->nodes[self->cells[cell][i]], self->nodes[self->cells[cell][(i + 1) % 3]]) >= 0.0;
  for (int i = 0; i < 3 && !inside; i++)
    distance = fmin (distance, fis_segment_distance (self->nodes[self->cells[cell][i]],
                                                     self->nodes[self->cells[cell][(i + 1) % 3]], p));
  return inside ? 0.0 : distance;
}

int
fis_mesh_locate_near (const FisMesh *self, FisVec p, double reach)
{
  if (self->solid != NULL)
    return fis_solid_mesh_locate_near (self, p, reach);

  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (int));
  double least = INFINITY;
  int nearest = -1;

  fis_grid_query (self->cell_grid, fis_box_around (p, reach), near);
  for (guint i = 0; i < near->len && least > 0.0; i++)
    {
      double distance = distance_to_cell (self, g_array_index (near, int, i), p);

      if (distance <= reach && distance < least)
        {
          least = distance;
          nearest = g_array_index (near, int, i);
        }
    }
  return nearest;
}

int
fis_mesh_locate (const FisMesh *self, FisVec p)
{
  /* Rounding must not lose a point that lies on a side. */
  return fis_mesh_locate_near (self, p, 1e-14 * (fis_vec_length (p) + fis_box_diagonal (self->bounds)));
}

int
fis_mesh_locate_from (const FisMesh *self, int hint, FisVec p)
{
  if (self->solid != NULL)
    return fis_solid_mesh_locate_from (self, hint, p);
  for (int cell = hint, hops = 0; cell >= 0 && hops < 16; hops++)
    {
      const int *node = self->cells[cell];
      int side = 0;

      while (side < 3 && fis_triangle_area (p, self->nodes[node[side]], self->nodes[node[(side + 1) % 3]]) >= 0.0)
        side++;
      if (side == 3)
        return cell;
      cell = fis_triangulation_triangle (self->triangulation, cell)->neighbour[side];
    }
  return fis_mesh_locate (self, p);
}

gboolean
fis_mesh_joint_is_of_crack (const FisMesh *self, int joint, int crack)
{
  if (self->solid != NULL)
    return self->joints[joint].crack == crack;
  return fis_segment_is_of_crack (fis_wireframe_segment (self->triangulation->wireframe, self->joints[joint].segment),
                                  crack);
}

/* The end of another joint of CRACK that touches this END, if there is just one; else -1. */
static int
onward_end (const FisMesh *self, int crack, int end)
{
  const FisGroups *meeting = &self->crack_node_ends;
  int node = self->joints[end / 2].crack_node[end % 2], onward = -1, count = 0;

  for (int i = meeting->start[node]; i < meeting->start[node + 1]; i++)
    if (meeting->items[i] != end && fis_mesh_joint_is_of_crack (self, meeting->items[i] / 2, crack))
      {
        onward = meeting->items[i];
        count++;
      }
  return count == 1 ? onward : -1;
}

FisVec
fis_mesh_behind_tip (const FisMesh *self, const FisMeshTip *tip, double distance)
{
  int end = 2 * tip->joint + tip->end, crack = tip->crack;

  while (distance > fis_mesh_joint_length (self, end / 2) && onward_end (self, crack, end ^ 1) >= 0)
    {
      distance -= fis_mesh_joint_length (self, end / 2);
      end = onward_end (self, crack, end ^ 1);
    }
  return fis_vec_lerp (fis_mesh_joint_end (self, end / 2, end % 2), fis_mesh_joint_end (self, end / 2, !(end % 2)),
                       MIN (distance / fis_mesh_joint_length (self, end / 2), 1.0));
}

static GArray *
trace_path (const FisMesh *self, int crack, int end, gboolean *traced)
{
  GArray *path = g_array_new (FALSE, FALSE, sizeof (FisVec));
  FisVec at = fis_mesh_joint_end (self, end / 2, end % 2);

  g_array_append_val (path, at);
  for (; end >= 0 && !traced[end / 2]; end = onward_end (self, crack, end ^ 1))
    {
      traced[end / 2] = TRUE;
      at = fis_mesh_joint_end (self, end / 2, !(end % 2));
      g_array_append_val (path, at);
    }
  return path;
}

GPtrArray *
fis_mesh_crack_paths (const FisMesh *self, int crack)
{
  if (self->solid != NULL)
    return fis_solid_mesh_crack_paths (self, crack);

  GPtrArray *paths = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autofree gboolean *traced = g_new0 (gboolean, self->n_joints + 1);

  /* First the paths that start as drawn, then any other with an end, then closed loops. */
  for (int pass = 0; pass < 3; pass++)
    for (int end = pass % 2; end < 2 * self->n_joints; end += 2)
      if (fis_mesh_joint_is_of_crack (self, end / 2, crack) && !traced[end / 2]
          && (pass == 2 || onward_end (self, crack, end) < 0))
        g_ptr_array_add (paths, trace_path (self, crack, end, traced));
  return paths;
}
