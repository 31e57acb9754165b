/* The outermost loops of a wireframe, and which of them holds each of its other parts. */
#include "mesh/hull.h"

#include "base/indices.h"
#include "base/polygon.h"

/* A half-edge is 2 × segment + the end it starts from. Only those with the body on their left and nothing on their
 * right are walked: they form anticlockwise loops round the body and clockwise ones round its holes. */
typedef struct
{
  const FisWireframe *wireframe;
  const int *ends;
  FisGroups leaving;
  gboolean *walked;
} Walk;

typedef struct
{
  GArray *half_edges;
  GArray *polygon;
  double area;
} Loop;

static gboolean
is_rim (const FisWireframe *wireframe, int half_edge)
{
  const FisSegment *segment = fis_wireframe_segment (wireframe, half_edge / 2);

  return (half_edge % 2 == 0 ? segment->right : segment->left) == FIS_BESIDE_NOTHING;
}

static FisVec
start_of (const Walk *self, int half_edge)
{
  return fis_wireframe_end (self->wireframe, half_edge / 2, half_edge % 2);
}

/* Where rims touch, the sharpest turn to the left stays with the same part of the body. */
static int
next_rim (const Walk *self, int half_edge)
{
  int vertex = self->ends[half_edge ^ 1], next = -1;
  FisVec heading = fis_vec_sub (start_of (self, half_edge ^ 1), start_of (self, half_edge));
  double sharpest = -INFINITY;

  for (int i = self->leaving.start[vertex]; i < self->leaving.start[vertex + 1]; i++)
    {
      int candidate = self->leaving.items[i];
      FisVec onward = fis_vec_sub (start_of (self, candidate ^ 1), start_of (self, candidate));
      double turn = atan2 (fis_vec_cross (heading, onward), fis_vec_dot (heading, onward));

      if (!self->walked[candidate] && is_rim (self->wireframe, candidate) && turn > sharpest)
        {
          sharpest = turn;
          next = candidate;
        }
    }
  return next;
}

/* Moves the end of TRAIL, from FIRST on, into a loop of its own. */
static void
close_loop (const Walk *self, GArray *trail, guint first, GArray *loops)
{
  Loop loop = { g_array_new (FALSE, FALSE, sizeof (int)), g_array_new (FALSE, FALSE, sizeof (FisVec)), 0.0 };

  for (guint i = first; i < trail->len; i++)
    {
      FisVec at = start_of (self, g_array_index (trail, int, i));

      g_array_append_val (loop.half_edges, g_array_index (trail, int, i));
      g_array_append_val (loop.polygon, at);
    }
  loop.area = fis_polygon_area (&g_array_index (loop.polygon, FisVec, 0), (int) loop.polygon->len);
  g_array_append_val (loops, loop);
  g_array_set_size (trail, first);
}

static void
clear_loop (gpointer data)
{
  g_array_unref (((Loop *) data)->half_edges);
  g_array_unref (((Loop *) data)->polygon);
}

static int
compare_loops (gconstpointer a, gconstpointer b)
{
  double first = ((const Loop *) a)->area, second = ((const Loop *) b)->area;

  return (first < second) - (first > second);
}

/* Simple loops, the largest anticlockwise one first. */
static GArray *
find_loops (const Walk *self)
{
  GArray *loops = g_array_new (FALSE, FALSE, sizeof (Loop));
  g_autoptr (GArray) trail = g_array_new (FALSE, FALSE, sizeof (int));
  g_autofree int *place = fis_indices_new ((int) self->wireframe->vertices->len);

  g_array_set_clear_func (loops, clear_loop);
  for (int first = 0; first < 2 * (int) self->wireframe->segments->len; first++)
    for (int h = first; h >= 0 && !self->walked[h] && is_rim (self->wireframe, h);
         h = trail->len > 0 ? next_rim (self, h) : -1)
      {
        int seen;

        self->walked[h] = TRUE;
        place[self->ends[h]] = (int) trail->len;
        g_array_append_val (trail, h);
        seen = place[self->ends[h ^ 1]];
        if (seen >= 0 && seen < (int) trail->len && self->ends[g_array_index (trail, int, seen)] == self->ends[h ^ 1])
          close_loop (self, trail, (guint) seen, loops);
      }
  g_array_sort (loops, compare_loops);
  return loops;
}

/* The index of the one of OUTER, an array of Loop pointers, that holds P; or -1. */
static int
find_holder (const GPtrArray *outer, FisVec p)
{
  for (guint i = 0; i < outer->len; i++)
    {
      const GArray *polygon = ((const Loop *) outer->pdata[i])->polygon;

      if (fis_polygon_contains (&g_array_index (polygon, FisVec, 0), (int) polygon->len, p))
        return (int) i;
    }
  return -1;
}

static FisVec
middle_of (const FisWireframe *wireframe, int segment)
{
  return fis_vec_lerp (fis_wireframe_end (wireframe, segment, 0), fis_wireframe_end (wireframe, segment, 1), 0.5);
}

static void
clear_hull (gpointer data)
{
  FisHull *hull = data;

  g_array_unref (hull->loop);
  g_array_unref (hull->segments);
  g_array_unref (hull->vertices);
}

static void
add_hull (GArray *hulls, const Loop *loop, gboolean *on_hull)
{
  FisHull hull = { g_array_new (FALSE, FALSE, sizeof (int)), g_array_new (FALSE, FALSE, sizeof (int)),
                   g_array_new (FALSE, FALSE, sizeof (int)) };

  for (guint i = 0; i < loop->half_edges->len; i++)
    {
      int h = g_array_index (loop->half_edges, int, i), tag = h % 2 == 0 ? h / 2 + 1 : -(h / 2 + 1);

      on_hull[h / 2] = TRUE;
      g_array_append_val (hull.loop, tag);
    }
  g_array_append_val (hulls, hull);
}

GArray *
fis_wireframe_find_hulls (const FisWireframe *self)
{
  int count = (int) self->segments->len;
  GArray *hulls = g_array_new (FALSE, FALSE, sizeof (FisHull));
  g_autofree int *ends = fis_wireframe_list_ends (self);
  g_auto (FisGroups) leaving = fis_groups_new (ends, 2 * count, (int) self->vertices->len);
  g_autofree gboolean *walked = g_new0 (gboolean, 2 * count + 1);
  g_autofree gboolean *on_hull = g_new0 (gboolean, count + 1);
  g_autoptr (GArray) loops = find_loops (&(Walk){ self, ends, leaving, walked });
  g_autoptr (GPtrArray) outer = g_ptr_array_new ();

  g_array_set_clear_func (hulls, clear_hull);
  for (guint i = 0; i < loops->len; i++)
    {
      Loop *loop = &g_array_index (loops, Loop, i);

      if (loop->area > 0.0 && find_holder (outer, middle_of (self, g_array_index (loop->half_edges, int, 0) / 2)) < 0)
        {
          g_ptr_array_add (outer, loop);
          add_hull (hulls, loop, on_hull);
        }
    }
  for (int s = 0; s < count; s++)
    {
      int holder = on_hull[s] ? -1 : outer->len == 1 ? 0 : find_holder (outer, middle_of (self, s));

      if (holder >= 0)
        g_array_append_val (g_array_index (hulls, FisHull, holder).segments, s);
    }
  for (int v = 0; v < (int) self->vertices->len; v++)
    {
      int holder =
          leaving.start[v] == leaving.start[v + 1] ? find_holder (outer, fis_wireframe_vertex (self, v)->at) : -1;

      if (holder >= 0)
        g_array_append_val (g_array_index (hulls, FisHull, holder).vertices, v);
    }
  return hulls;
}
