/* Triangulates a wireframe, checking it before Gmsh and the triangles after. */
#include "mesh/fill.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/indices.h"
#include "base/number.h"
#include "base/sets.h"
#include "mesh/gmsh.h"

static gboolean
add_triangles (FisTriangulation *self, const GArray *corners)
{
  for (guint i = 0; i + 2 < corners->len; i += 3)
    {
      const int *v = &g_array_index (corners, int, i);
      double area = fis_triangle_area (fis_wireframe_vertex (self->wireframe, v[0])->at,
                                       fis_wireframe_vertex (self->wireframe, v[1])->at,
                                       fis_wireframe_vertex (self->wireframe, v[2])->at);
      FisTriangle triangle = { .vertex = { v[0], v[area > 0.0 ? 1 : 2], v[area > 0.0 ? 2 : 1] }, .origin = -1 };

      if (area == 0.0)
        return FALSE;
      g_array_append_val (self->triangles, triangle);
    }
  return TRUE;
}

/* Spreads what each segment has beside it over the triangles that it encloses. FALSE if segments disagree. */
static gboolean
assign_regions (FisTriangulation *self)
{
  int count = (int) self->triangles->len;
  g_autofree int *areas = fis_sets_new (count);

  for (int t = 0; t < count; t++)
    {
      FisTriangle *triangle = fis_triangulation_triangle (self, t);

      triangle->region = FIS_BESIDE_UNKNOWN;
      for (int side = 0; side < 3; side++)
        {
          int s = triangle->segment[side];

          if (s >= 0 && fis_wireframe_segment (self->wireframe, s)->left != FIS_BESIDE_UNKNOWN)
            continue;
          if (triangle->neighbour[side] < 0)
            return FALSE;
          fis_sets_join (areas, t, triangle->neighbour[side]);
        }
    }
  for (int i = 0; i < 3 * count; i++)
    {
      const FisTriangle *triangle = fis_triangulation_triangle (self, i / 3);
      int *region = &fis_triangulation_triangle (self, fis_sets_find (areas, i / 3))->region;
      const FisSegment *segment;
      int beside;

      if (triangle->segment[i % 3] < 0)
        continue;
      segment = fis_wireframe_segment (self->wireframe, triangle->segment[i % 3]);
      beside = segment->vertex[0] == triangle->vertex[i % 3] ? segment->left : segment->right;
      if (*region == FIS_BESIDE_UNKNOWN)
        *region = beside;
      else if (beside != FIS_BESIDE_UNKNOWN && beside != *region)
        return FALSE;
    }
  for (int t = 0; t < count; t++)
    fis_triangulation_triangle (self, t)->region = fis_triangulation_triangle (self, fis_sets_find (areas, t))->region;
  return TRUE;
}

/* Drops the triangles that fill holes, and the vertices that only they used. */
static void
keep_body (FisTriangulation *self, const FisSizing *sizing)
{
  FisWireframe *wireframe = self->wireframe;
  g_autofree int *number = fis_indices_new ((int) wireframe->vertices->len);
  int n_triangles = 0, n_vertices = 0;

  for (int t = 0; t < (int) self->triangles->len; t++)
    {
      FisTriangle triangle = *fis_triangulation_triangle (self, t);

      if (triangle.region < 0)
        continue;
      triangle.made_for = fis_sizing_at (sizing, fis_triangulation_centre (self, t));
      for (int corner = 0; corner < 3; corner++)
        number[triangle.vertex[corner]] = 0;
      *fis_triangulation_triangle (self, n_triangles++) = triangle;
    }
  g_array_set_size (self->triangles, (guint) n_triangles);

  for (int v = 0; v < (int) wireframe->vertices->len; v++)
    if (number[v] == 0)
      {
        number[v] = n_vertices;
        *fis_wireframe_vertex (wireframe, n_vertices++) = *fis_wireframe_vertex (wireframe, v);
      }
  g_array_set_size (wireframe->vertices, (guint) n_vertices);
  for (int i = 0; i < 3 * n_triangles; i++)
    fis_triangulation_triangle (self, i / 3)->vertex[i % 3] =
        number[fis_triangulation_triangle (self, i / 3)->vertex[i % 3]];
  for (int i = 0; i < 2 * (int) wireframe->segments->len; i++)
    fis_wireframe_segment (wireframe, i / 2)->vertex[i % 2] =
        number[fis_wireframe_segment (wireframe, i / 2)->vertex[i % 2]];
}

FisTriangulation *
fis_wireframe_fill (FisWireframe *wireframe, const FisSizing *sizing, GCancellable *cancellable, GError **error)
{
  g_autoptr (FisTriangulation) self = fis_triangulation_new (wireframe);
  g_autoptr (GArray) corners = g_array_new (FALSE, FALSE, sizeof (int));
  FisVec where;

  if (!fis_wireframe_is_sound (wireframe, fis_sizing_tolerance (sizing) / 10.0, &where))
    {
      fis_blame (error, fis_culprit_at (FIS_OBJECT_NONE, 0, where),
                 _ ("mesh: lines near (%s, %s) are too close to tell apart; make them meet or move them apart"),
                 fis_number_rounded (where.x, 9).text, fis_number_rounded (where.y, 9).text);
      return NULL;
    }
  if (!fis_gmsh_fill (wireframe, sizing, cancellable, corners, error))
    return NULL;
  if (!add_triangles (self, corners) || !fis_triangulation_link (self) || !assign_regions (self))
    {
      fis_fail (error, FIS_ERROR_MESH,
                _ ("mesh: Gmsh's triangles do not follow the outlines and cracks; look for slivers in the drawing"));
      return NULL;
    }
  keep_body (self, sizing);
  fis_triangulation_link (self);
  return g_steal_pointer (&self);
}
