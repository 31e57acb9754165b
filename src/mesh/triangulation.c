/* Triangles that conform to outlines and cracks, with one vertex where the faces of a crack will have two nodes. */
#include "mesh/triangulation.h"

#include "base/indices.h"

FisTriangulation *
fis_triangulation_new (FisWireframe *wireframe)
{
  FisTriangulation *self = g_new0 (FisTriangulation, 1);

  self->wireframe = wireframe;
  self->type = fis_element_type (FIS_ELEMENT_T3);
  self->triangles = g_array_new (FALSE, FALSE, sizeof (FisTriangle));
  return self;
}

void
fis_triangulation_free (FisTriangulation *self)
{
  fis_wireframe_free (self->wireframe);
  g_array_unref (self->triangles);
  g_clear_pointer (&self->hosts, g_array_unref);
  g_free (self);
}

double
fis_triangulation_host_area (const FisTriangulation *self, int triangle)
{
  const FisPolygon *host = fis_triangulation_host (self, triangle);
  double area = 0.0;

  for (int i = 2; i < host->n_corners; i++)
    area += fis_triangle_area (fis_wireframe_vertex (self->wireframe, host->vertex[0])->at,
                               fis_wireframe_vertex (self->wireframe, host->vertex[i - 1])->at,
                               fis_wireframe_vertex (self->wireframe, host->vertex[i])->at);
  return area;
}

FisVec
fis_triangulation_centre (const FisTriangulation *self, int triangle)
{
  FisVec base =
      fis_vec_lerp (fis_triangulation_corner (self, triangle, 0), fis_triangulation_corner (self, triangle, 1), 0.5);

  return fis_vec_lerp (base, fis_triangulation_corner (self, triangle, 2), 1.0 / 3.0);
}

/* 3 × triangle + side for the side that runs FROM one vertex TO another, or -1. */
static int
find_side (const FisGroups *around, const int *corners, int from, int to)
{
  for (int i = around->start[from]; i < around->start[from + 1]; i++)
    {
      int side = around->items[i];

      if (corners[side - side % 3 + (side + 1) % 3] == to)
        return side;
    }
  return -1;
}

gboolean
fis_triangulation_link (FisTriangulation *self)
{
  int n_sides = 3 * (int) self->triangles->len;
  g_autofree int *corners = fis_indices_new (n_sides);
  g_auto (FisGroups) around = { 0 };

  for (int side = 0; side < n_sides; side++)
    corners[side] = fis_triangulation_triangle (self, side / 3)->vertex[side % 3];
  around = fis_groups_new (corners, n_sides, (int) self->wireframe->vertices->len);

  for (int side = 0; side < n_sides; side++)
    {
      FisTriangle *triangle = fis_triangulation_triangle (self, side / 3);
      int from = corners[side], to = triangle->vertex[(side + 1) % 3];
      int opposite = find_side (&around, corners, to, from);

      if (find_side (&around, corners, from, to) != side)
        return FALSE;
      triangle->neighbour[side % 3] = opposite < 0 ? -1 : opposite / 3;
      triangle->segment[side % 3] = -1;
    }
  for (int s = 0; s < (int) self->wireframe->segments->len; s++)
    for (int end = 0; end < 2; end++)
      {
        const FisSegment *segment = fis_wireframe_segment (self->wireframe, s);
        int side = find_side (&around, corners, segment->vertex[end], segment->vertex[!end]);

        if (side >= 0)
          fis_triangulation_triangle (self, side / 3)->segment[side % 3] = s;
        else if ((end == 0 ? segment->left : segment->right) != FIS_BESIDE_NOTHING)
          return FALSE;
      }
  return TRUE;
}
