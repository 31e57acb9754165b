/* Vertices and straight segments that meet only at their ends: what a mesh must conform to. */
#include "mesh/wireframe.h"

#include "base/grid.h"
#include "base/indices.h"
#include "base/polygon.h"

FisWireframe *
fis_wireframe_new (void)
{
  FisWireframe *self = g_new (FisWireframe, 1);

  self->vertices = g_array_new (FALSE, FALSE, sizeof (FisWireVertex));
  self->segments = g_array_new (FALSE, FALSE, sizeof (FisSegment));
  return self;
}

FisWireframe *
fis_wireframe_copy (const FisWireframe *self)
{
  FisWireframe *copy = fis_wireframe_new ();

  g_array_append_vals (copy->vertices, self->vertices->data, self->vertices->len);
  g_array_append_vals (copy->segments, self->segments->data, self->segments->len);
  return copy;
}

void
fis_wireframe_free (FisWireframe *self)
{
  g_array_unref (self->vertices);
  g_array_unref (self->segments);
  g_free (self);
}

int
fis_wireframe_add_vertex (FisWireframe *self, FisVec at, gboolean pinned)
{
  FisWireVertex vertex = { at, pinned, -1 };

  g_array_append_val (self->vertices, vertex);
  return (int) self->vertices->len - 1;
}

int
fis_wireframe_split (FisWireframe *self, int segment, FisVec at)
{
  int vertex = fis_wireframe_add_vertex (self, at, FALSE);
  FisSegment remainder = *fis_wireframe_segment (self, segment);

  fis_wireframe_segment (self, segment)->vertex[1] = vertex;
  remainder.vertex[0] = vertex;
  g_array_append_val (self->segments, remainder);
  return vertex;
}

void
fis_wireframe_drop_loose_vertices (FisWireframe *self)
{
  int count = (int) self->vertices->len, kept = 0;
  g_autofree int *number = fis_indices_new (count);

  for (int s = 0; s < (int) self->segments->len; s++)
    for (int end = 0; end < 2; end++)
      number[fis_wireframe_segment (self, s)->vertex[end]] = 0;
  for (int v = 0; v < count; v++)
    if (number[v] == 0 || fis_wireframe_vertex (self, v)->pinned)
      {
        number[v] = kept;
        *fis_wireframe_vertex (self, kept++) = *fis_wireframe_vertex (self, v);
      }
  g_array_set_size (self->vertices, (guint) kept);
  for (int s = 0; s < (int) self->segments->len; s++)
    for (int end = 0; end < 2; end++)
      fis_wireframe_segment (self, s)->vertex[end] = number[fis_wireframe_segment (self, s)->vertex[end]];
}

int *
fis_wireframe_list_ends (const FisWireframe *self)
{
  int *ends = fis_indices_new (2 * (int) self->segments->len);

  for (int i = 0; i < 2 * (int) self->segments->len; i++)
    ends[i] = fis_wireframe_segment (self, i / 2)->vertex[i % 2];
  return ends;
}

FisBox
fis_wireframe_bounds (const FisWireframe *self)
{
  FisBox bounds = FIS_BOX_EMPTY;

  for (int v = 0; v < (int) self->vertices->len; v++)
    bounds = fis_box_include (bounds, fis_wireframe_vertex (self, v)->at);
  return bounds;
}

static gboolean
segments_clash (const FisWireframe *self, int first, int second, FisVec *where)
{
  const int *u = fis_wireframe_segment (self, first)->vertex, *v = fis_wireframe_segment (self, second)->vertex;
  int shared = (u[0] == v[0]) + (u[0] == v[1]) + (u[1] == v[0]) + (u[1] == v[1]);
  FisVec a = fis_wireframe_end (self, first, 0), b = fis_wireframe_end (self, first, 1);
  FisVec c = fis_wireframe_end (self, second, 0), d = fis_wireframe_end (self, second, 1);
  double t = 0.5, other;
  gboolean clash = shared > 1 || (shared == 0 && fis_segments_cross (a, b, c, d, &t, &other));

  *where = fis_vec_lerp (a, b, t);
  /* Rounding can make distant pieces of one straight line seem to cross. */
  return clash && fis_segment_distance (c, d, *where) <= 1e-6 * fis_vec_distance (c, d);
}

gboolean
fis_wireframe_is_sound (const FisWireframe *self, double clearance, FisVec *where)
{
  int count = (int) self->segments->len;
  g_autofree FisBox *boxes = g_new0 (FisBox, count + 1);
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (FisGrid) grid = NULL;

  for (int s = 0; s < count; s++)
    boxes[s] = fis_box_of_segment (fis_wireframe_end (self, s, 0), fis_wireframe_end (self, s, 1), 0.0);
  grid = fis_grid_new (boxes, count, 0.0);

  for (int s = 0; s < count; s++)
    {
      fis_grid_query (grid, boxes[s], near);
      for (guint i = 0; i < near->len; i++)
        if (g_array_index (near, int, i) > s && segments_clash (self, s, g_array_index (near, int, i), where))
          return FALSE;
    }
  for (int v = 0; v < (int) self->vertices->len; v++)
    {
      *where = fis_wireframe_vertex (self, v)->at;
      fis_grid_query (grid, fis_box_around (*where, clearance), near);
      for (guint i = 0; i < near->len; i++)
        {
          int s = g_array_index (near, int, i);
          const int *ends = fis_wireframe_segment (self, s)->vertex;

          if (ends[0] != v && ends[1] != v
              && fis_segment_distance (fis_wireframe_end (self, s, 0), fis_wireframe_end (self, s, 1), *where)
                     < clearance)
            return FALSE;
        }
    }
  return TRUE;
}
