/* The mesh of X-FEM: elements that know nothing of the cracks, and the cells into which the cracks divide them. */
#include "mesh/xfem/fixed-mesh.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "mesh/advance.h"
#include "mesh/xfem/slice.h"

static gboolean
are_of_one_edge (const FisLayout *layout, const FisSegment *a, const FisSegment *b)
{
  const GArray *first = layout->outlines->pdata[a->outline], *second = layout->outlines->pdata[b->outline];

  return first->len == second->len && memcmp (first->data, second->data, first->len * sizeof (FisOutlineSource)) == 0;
}

/* Joins the two pieces of a straight outline that a crack has parted at a VERTEX. */
static void
heal (FisWireframe *self, const FisLayout *layout, int vertex, double tolerance)
{
  int pieces[2] = { -1, -1 }, count = 0; /* those that start and end there */

  for (int i = 0; i < 2 * (int) self->segments->len; i++)
    if (fis_wireframe_segment (self, i / 2)->vertex[i % 2] == vertex)
      {
        pieces[i % 2] = i / 2;
        count++;
      }
  if (count != 2 || pieces[0] < 0 || pieces[1] < 0
      || !are_of_one_edge (layout, fis_wireframe_segment (self, pieces[0]), fis_wireframe_segment (self, pieces[1]))
      || fis_segment_distance (fis_wireframe_end (self, pieces[1], 0), fis_wireframe_end (self, pieces[0], 1),
                               fis_wireframe_vertex (self, vertex)->at)
             > 0.01 * tolerance)
    return;
  fis_wireframe_segment (self, pieces[1])->vertex[1] = fis_wireframe_segment (self, pieces[0])->vertex[1];
  g_array_remove_index (self->segments, (guint) pieces[0]);
}

FisWireframe *
fis_fixed_mesh_outline (const FisLayout *layout, guint n_conditions, double tolerance)
{
  const FisWireframe *drawn = layout->wireframe;
  FisWireframe *self = fis_wireframe_new ();
  g_autofree gboolean *cracked = g_new0 (gboolean, drawn->vertices->len + 1);

  g_array_append_vals (self->vertices, drawn->vertices->data, drawn->vertices->len);
  for (int s = 0; s < (int) drawn->segments->len; s++)
    {
      const FisSegment *own = fis_wireframe_segment (drawn, s);
      FisSegment plain = { { own->vertex[0], own->vertex[1] }, -1, own->outline, own->left, own->right };

      for (int end = 0; end < 2; end++)
        cracked[own->vertex[end]] |= own->crack >= 0;
      if (own->outline >= 0)
        g_array_append_val (self->segments, plain);
    }
  for (int v = 0; v < (int) self->vertices->len; v++)
    {
      FisWireVertex *vertex = fis_wireframe_vertex (self, v);

      for (guint c = 0; c < n_conditions; c++)
        cracked[v] &= !(fis_vec_distance (layout->anchors[c], vertex->at) == 0.0);
      if (!cracked[v])
        continue;
      vertex->pinned = FALSE;
      heal (self, layout, v, tolerance);
    }
  fis_wireframe_drop_loose_vertices (self);
  return self;
}

/* A triangle is one cell. A quadrilateral is four round its middle, which favours neither diagonal. */
static void
add_cells (FisTriangulation *self, int host)
{
  const FisPolygon *element = &g_array_index (self->hosts, FisPolygon, host);
  int n = element->n_corners, apex = element->vertex[2];
  FisVec middle = { 0.0 };
  double shortest = INFINITY;

  for (int i = 0; i < n; i++)
    {
      FisVec at = fis_wireframe_vertex (self->wireframe, element->vertex[i])->at;

      middle = fis_vec_lerp (middle, at, 1.0 / (i + 1));
      shortest = fmin (shortest,
                       fis_vec_distance (at, fis_wireframe_vertex (self->wireframe, element->vertex[(i + 1) % n])->at));
    }
  if (n == 4)
    apex = fis_wireframe_add_vertex (self->wireframe, middle, FALSE);
  for (int i = 0; i < (n == 4 ? 4 : 1); i++)
    {
      FisTriangle cell = { { element->vertex[i], element->vertex[(i + 1) % n], apex },
                           .region = element->region,
                           .origin = -1,
                           .made_for = shortest,
                           .host = host };

      g_array_append_val (self->triangles, cell);
    }
}

static gboolean
refuse_crack (const FisCase *setup, int crack, FisVec at, GError **error)
{
  return fis_blame (error, fis_culprit_at (FIS_OBJECT_CRACK, crack, at),
                    _ ("crack '%s': the fixed mesh is too coarse to hold it; choose a smaller mesh.crack_size"),
                    fis_case_get_crack (setup, crack)->name);
}

static gboolean
can_open (const FisMesh *mesh, int crack)
{
  for (const FisMeshJoint *joint = mesh->joints; joint < mesh->joints + mesh->n_joints; joint++)
    if (fis_mesh_joint_is_of_crack (mesh, (int) (joint - mesh->joints), crack)
        && (joint->node[0][0] != joint->node[0][1] || joint->node[1][0] != joint->node[1][1]))
      return TRUE;
  return FALSE;
}

FisMesh *
fis_fixed_mesh_new (FisPolygons elements, const FisCase *setup, const FisLayout *layout, GError **error)
{
  g_autoptr (FisTriangulation) cells = fis_triangulation_new (elements.wireframe);
  g_autoptr (FisMesh) mesh = NULL;
  gboolean sound = TRUE;

  cells->hosts = elements.polygons;
  for (int host = 0; host < (int) cells->hosts->len; host++)
    add_cells (cells, host);
  for (int s = 0; s < (int) layout->wireframe->segments->len && sound; s++)
    {
      const FisSegment *segment = fis_wireframe_segment (layout->wireframe, s);
      FisVec from = fis_wireframe_end (layout->wireframe, s, 0);

      sound = segment->crack < 0 || fis_slice_drawn (cells, *segment, from, fis_wireframe_end (layout->wireframe, s, 1))
              || refuse_crack (setup, segment->crack, from, error);
    }
  if (!sound
      || !(fis_triangulation_link (cells)
           || fis_fail (error, FIS_ERROR_MESH, _ ("mesh: the cracks could not be run through the fixed mesh"))))
    return NULL;
  mesh = fis_mesh_new (g_steal_pointer (&cells));
  for (int c = 0; c < (int) setup->cracks->len && sound; c++)
    sound = can_open (mesh, c)
            || refuse_crack (setup, c, g_array_index (fis_case_get_crack (setup, c)->path, FisVec, 0), error);
  return sound ? g_steal_pointer (&mesh) : NULL;
}

FisMesh *
fis_fixed_mesh_advance (const FisMesh *mesh, const GArray *advances)
{
  const FisTriangulation *old = mesh->triangulation;
  g_autoptr (FisTriangulation) cells = fis_triangulation_new (fis_wireframe_copy (old->wireframe));
  gboolean moved = FALSE;

  cells->hosts = g_array_ref (old->hosts);
  g_array_append_vals (cells->triangles, old->triangles->data, old->triangles->len);
  for (int t = 0; t < (int) cells->triangles->len; t++)
    fis_triangulation_triangle (cells, t)->origin = t;
  for (int s = 0; s < (int) cells->wireframe->segments->len; s++)
    fis_wireframe_segment (cells->wireframe, s)->fresh = FALSE;
  for (guint i = 0; i < advances->len; i++)
    {
      const FisAdvance *advance = &g_array_index (advances, FisAdvance, i);

      moved |= fis_slice_grown (cells, advance->crack, advance->from, advance->to);
    }
  return moved && fis_triangulation_link (cells) ? fis_mesh_new (g_steal_pointer (&cells)) : NULL;
}
