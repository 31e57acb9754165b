/* Builds a mesh from a triangulation by doubling its vertices along cracks. */
#include "base/grid.h"
#include "base/indices.h"
#include "base/sets.h"
#include "mesh/mesh.h"
#include "mesh/xfem/enrichment.h"

/* Corners round a vertex share a node as long as no crack comes between them. */
static int *
join_corners (const FisTriangulation *triangulation)
{
  int n_corners = 3 * (int) triangulation->triangles->len;
  int *sets = fis_sets_new (n_corners);

  for (int i = 0; i < n_corners; i++)
    {
      const FisTriangle *triangle = fis_triangulation_triangle (triangulation, i / 3);
      int neighbour = triangle->neighbour[i % 3];

      if (neighbour < 0 || fis_triangle_is_cracked (triangulation, triangle, i % 3))
        continue;
      for (int corner = 0; corner < 3; corner++)
        if (fis_triangulation_triangle (triangulation, neighbour)->vertex[corner] == triangle->vertex[i % 3])
          fis_sets_join (sets, i, 3 * neighbour + corner);
    }
  return sets;
}

static void
make_cells (FisMesh *self)
{
  const FisTriangulation *triangulation = self->triangulation;
  int n_corners = 3 * self->n_cells;
  g_autofree int *sets = join_corners (triangulation);
  g_autofree FisBox *boxes = g_new0 (FisBox, self->n_cells + 1);
  int *regions = g_new0 (int, self->n_cells + 1);

  for (int i = 0; i < n_corners; i++)
    self->n_nodes += sets[i] == i;
  self->nodes = g_new0 (FisVec, self->n_nodes + 1);
  self->node_vertex = fis_indices_new (self->n_nodes);
  self->cells = g_malloc0_n ((gsize) self->n_cells + 1, sizeof *self->cells);
  for (int i = 0, node = 0; i < n_corners; i++)
    {
      int first = fis_sets_find (sets, i);

      self->cells[i / 3][i % 3] = first == i ? node : self->cells[first / 3][first % 3];
      if (first == i)
        {
          self->node_vertex[node] = fis_triangulation_triangle (triangulation, i / 3)->vertex[i % 3];
          self->nodes[node++] = fis_triangulation_corner (triangulation, i / 3, i % 3);
        }
    }
  for (int c = 0; c < self->n_cells; c++)
    {
      const int *cell = self->cells[c];

      regions[c] = fis_triangulation_triangle (triangulation, c)->region;
      boxes[c] =
          fis_box_include (fis_box_of_segment (self->nodes[cell[0]], self->nodes[cell[1]], 0.0), self->nodes[cell[2]]);
    }
  self->cell_region = regions;
  self->cell_grid = fis_grid_new (boxes, self->n_cells, 0.0);
}

static void
make_edges (FisMesh *self)
{
  self->edges = g_new0 (FisMeshEdge, 2 * self->triangulation->wireframe->segments->len + 1);
  for (int c = 0; c < self->n_cells; c++)
    {
      const FisTriangle *triangle = fis_triangulation_triangle (self->triangulation, c);

      for (int side = 0; side < 3; side++)
        if (triangle->segment[side] >= 0)
          self->edges[self->n_edges++] = (FisMeshEdge){ { self->cells[c][side], self->cells[c][(side + 1) % 3] },
                                                        c,
                                                        triangle->segment[side],
                                                        triangle->neighbour[side] < 0 };
    }
}

static void
make_joints (FisMesh *self)
{
  const FisWireframe *wireframe = self->triangulation->wireframe;
  g_autofree int *joint_of = fis_indices_new ((int) wireframe->segments->len);

  self->vertex_crack_node = fis_indices_new ((int) wireframe->vertices->len);
  self->joints = g_new0 (FisMeshJoint, wireframe->segments->len + 1);
  for (int s = 0; s < (int) wireframe->segments->len; s++)
    {
      const FisSegment *segment = fis_wireframe_segment (wireframe, s);
      FisMeshJoint *joint = &self->joints[self->n_joints];

      if (segment->crack < 0)
        continue;
      joint_of[s] = self->n_joints++;
      joint->crack = segment->crack;
      joint->segment = s;
      joint->is_grown = segment->grown;
      for (int end = 0; end < 2; end++)
        {
          if (self->vertex_crack_node[segment->vertex[end]] < 0)
            self->vertex_crack_node[segment->vertex[end]] = self->n_crack_nodes++;
          joint->crack_node[end] = self->vertex_crack_node[segment->vertex[end]];
        }
    }
  for (int e = 0; e < self->n_edges; e++)
    {
      const FisMeshEdge *edge = &self->edges[e];
      gboolean forward =
          self->node_vertex[edge->node[0]] == fis_wireframe_segment (wireframe, edge->segment)->vertex[0];
      FisFace face = forward ? FIS_FACE_LEFT : FIS_FACE_RIGHT;

      if (joint_of[edge->segment] < 0)
        continue;
      self->joints[joint_of[edge->segment]].cell[face] = edge->cell;
      for (int end = 0; end < 2; end++)
        self->joints[joint_of[edge->segment]].node[end][face] = edge->node[forward ? end : !end];
    }
}

static void
link_joints (FisMesh *self)
{
  g_autofree int *nodes = fis_indices_new (2 * self->n_joints);

  for (int end = 0; end < 2 * self->n_joints; end++)
    nodes[end] = self->joints[end / 2].crack_node[end % 2];
  self->crack_node_ends = fis_groups_new (nodes, 2 * self->n_joints, self->n_crack_nodes);
}

/* Whether no other joint of its crack meets this END. */
static gboolean
is_last_of_crack (const FisMesh *self, int end)
{
  const FisGroups *meeting = &self->crack_node_ends;
  int node = self->joints[end / 2].crack_node[end % 2];

  for (int i = meeting->start[node]; i < meeting->start[node + 1]; i++)
    if (meeting->items[i] != end
        && fis_mesh_joint_is_of_crack (self, meeting->items[i] / 2, self->joints[end / 2].crack))
      return FALSE;
  return TRUE;
}

static void
find_tips (FisMesh *self)
{
  g_autofree gboolean *on_boundary = g_new0 (gboolean, self->triangulation->wireframe->vertices->len);

  for (int e = 0; e < self->n_edges; e++)
    on_boundary[self->node_vertex[self->edges[e].node[0]]] |= self->edges[e].boundary;
  self->tips = g_new0 (FisMeshTip, 2 * self->n_joints + 1);
  self->stops = g_new0 (FisMeshTip, 2 * self->n_joints + 1);
  for (int end = 0; end < 2 * self->n_joints; end++)
    {
      const int *faces = self->joints[end / 2].node[end % 2];
      FisMeshTip tip = { self->joints[end / 2].crack, faces[FIS_FACE_LEFT], end / 2, end % 2 };

      if (faces[FIS_FACE_LEFT] == faces[FIS_FACE_RIGHT])
        self->tips[self->n_tips++] = tip;
      else if (!on_boundary[self->node_vertex[tip.node]] && is_last_of_crack (self, end))
        self->stops[self->n_stops++] = tip;
    }
}

FisMesh *
fis_mesh_new (FisTriangulation *triangulation)
{
  FisMesh *self = g_atomic_rc_box_new0 (FisMesh);

  self->triangulation = triangulation;
  self->type = triangulation->type;
  self->n_face_nodes = 2;
  self->bounds = fis_wireframe_bounds (triangulation->wireframe);
  self->n_cells = (int) triangulation->triangles->len;
  make_cells (self);
  fis_mesh_gather_elements (self);
  make_edges (self);
  make_joints (self);
  link_joints (self);
  find_tips (self);
  if (triangulation->hosts != NULL)
    self->enrichment = fis_enrichment_new (triangulation, (const int (*)[4]) self->cells, self->n_nodes);
  return self;
}
