/* Takes a set of triangles out of a triangulation as a wireframe, and stitches new triangles into its place. */
#include "mesh/patch.h"

#include "base/indices.h"

/* The numbers of the vertices that the triangles left in place use, in order from 0; -1 for the others. */
static int *
number_kept_vertices (const FisTriangulation *whole, const gboolean *chosen)
{
  int *number = fis_indices_new ((int) whole->wireframe->vertices->len);

  for (int i = 0; i < 3 * (int) whole->triangles->len; i++)
    if (!chosen[i / 3])
      number[fis_triangulation_triangle (whole, i / 3)->vertex[i % 3]] = 0;
  for (int v = 0, next = 0; v < (int) whole->wireframe->vertices->len; v++)
    if (number[v] == 0)
      number[v] = next++;
  return number;
}

/* The segment that one side of a chosen triangle gives the patch, if any, still in the vertices of WHOLE. */
static gboolean
segment_of_side (const FisTriangulation *whole, const gboolean *chosen, int t, int side, FisSegment *segment)
{
  const FisTriangle *triangle = fis_triangulation_triangle (whole, t);
  int neighbour = triangle->neighbour[side];
  gboolean inner = neighbour >= 0 && chosen[neighbour];
  int across = inner ? fis_triangulation_triangle (whole, neighbour)->region : FIS_BESIDE_NOTHING;
  gboolean forward;

  if (inner && (triangle->segment[side] < 0 || neighbour < t))
    return FALSE;
  if (triangle->segment[side] >= 0)
    *segment = *fis_wireframe_segment (whole->wireframe, triangle->segment[side]);
  else
    *segment = (FisSegment){ .vertex = { triangle->vertex[side], triangle->vertex[(side + 1) % 3] },
                             .crack = -1,
                             .outline = -1 };
  forward = segment->vertex[0] == triangle->vertex[side];
  segment->left = forward ? triangle->region : across;
  segment->right = forward ? across : triangle->region;
  segment->frozen = neighbour >= 0 && !inner;
  segment->fresh = FALSE;
  return TRUE;
}

FisWireframe *
fis_patch_extract (const FisTriangulation *whole, const gboolean *chosen)
{
  FisWireframe *patch = fis_wireframe_new ();
  g_autofree int *kept = number_kept_vertices (whole, chosen);
  g_autofree int *local = fis_indices_new ((int) whole->wireframe->vertices->len);

  for (int i = 0; i < 3 * (int) whole->triangles->len; i++)
    {
      int v = fis_triangulation_triangle (whole, i / 3)->vertex[i % 3];
      const FisWireVertex *vertex = fis_wireframe_vertex (whole->wireframe, v);

      if (chosen[i / 3] && local[v] < 0)
        {
          local[v] = fis_wireframe_add_vertex (patch, vertex->at, vertex->pinned);
          fis_wireframe_vertex (patch, local[v])->origin = kept[v] >= 0 ? v : -1;
        }
    }
  for (int i = 0; i < 3 * (int) whole->triangles->len; i++)
    {
      FisSegment segment;

      if (chosen[i / 3] && segment_of_side (whole, chosen, i / 3, i % 3, &segment))
        {
          segment.vertex[0] = local[segment.vertex[0]];
          segment.vertex[1] = local[segment.vertex[1]];
          g_array_append_val (patch->segments, segment);
        }
    }
  fis_wireframe_drop_loose_vertices (patch);
  return patch;
}

static void
add_segment (FisTriangulation *self, FisSegment segment, const int *number)
{
  segment.vertex[0] = number[segment.vertex[0]];
  segment.vertex[1] = number[segment.vertex[1]];
  g_array_append_val (self->wireframe->segments, segment);
}

static void
add_triangle (FisTriangulation *self, FisTriangle triangle, const int *number, int origin)
{
  for (int corner = 0; corner < 3; corner++)
    triangle.vertex[corner] = number[triangle.vertex[corner]];
  triangle.origin = origin;
  g_array_append_val (self->triangles, triangle);
}

static void
add_untouched (FisTriangulation *self, const FisTriangulation *whole, const gboolean *chosen, const int *kept)
{
  g_autofree gboolean *stays = g_new0 (gboolean, whole->wireframe->segments->len + 1);

  for (int v = 0; v < (int) whole->wireframe->vertices->len; v++)
    if (kept[v] >= 0)
      fis_wireframe_add_vertex (self->wireframe, fis_wireframe_vertex (whole->wireframe, v)->at,
                                fis_wireframe_vertex (whole->wireframe, v)->pinned);
  for (int t = 0; t < (int) whole->triangles->len; t++)
    {
      const FisTriangle *triangle = fis_triangulation_triangle (whole, t);

      if (chosen[t])
        continue;
      add_triangle (self, *triangle, kept, t);
      for (int side = 0; side < 3; side++)
        if (triangle->segment[side] >= 0)
          stays[triangle->segment[side]] = TRUE;
    }
  for (int s = 0; s < (int) whole->wireframe->segments->len; s++)
    if (stays[s])
      {
        FisSegment segment = *fis_wireframe_segment (whole->wireframe, s);

        segment.fresh = FALSE;
        add_segment (self, segment, kept);
      }
}

FisTriangulation *
fis_patch_stitch (const FisTriangulation *whole, const gboolean *chosen, const FisTriangulation *patch)
{
  g_autoptr (FisTriangulation) self = fis_triangulation_new (fis_wireframe_new ());
  g_autofree int *kept = number_kept_vertices (whole, chosen);
  g_autofree int *placed = fis_indices_new ((int) patch->wireframe->vertices->len);

  add_untouched (self, whole, chosen, kept);
  for (int v = 0; v < (int) patch->wireframe->vertices->len; v++)
    {
      const FisWireVertex *vertex = fis_wireframe_vertex (patch->wireframe, v);

      placed[v] = vertex->origin >= 0 ? kept[vertex->origin]
                                      : fis_wireframe_add_vertex (self->wireframe, vertex->at, vertex->pinned);
    }
  for (int t = 0; t < (int) patch->triangles->len; t++)
    add_triangle (self, *fis_triangulation_triangle (patch, t), placed, -1);
  for (int s = 0; s < (int) patch->wireframe->segments->len; s++)
    if (!fis_wireframe_segment (patch->wireframe, s)->frozen)
      add_segment (self, *fis_wireframe_segment (patch->wireframe, s), placed);
  return fis_triangulation_link (self) ? g_steal_pointer (&self) : NULL;
}
