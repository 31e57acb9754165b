/* The least of many cones of element size, each growing with distance from a segment. */
#include "mesh/size-tree.h"

#include <stdlib.h>

/* The middle source of a range is a node of the tree, and the halves beside it are its children. */
typedef struct
{
  FisSizeSource source;
  FisBox reach; /* of the whole range */
  double least;
} Node;

struct FisSizeTree
{
  int count;
  Node *nodes;
  double grade;
};

static int
compare_x (const void *a, const void *b)
{
  double first = ((const Node *) a)->source.from.x, second = ((const Node *) b)->source.from.x;

  return (first > second) - (first < second);
}

static int
compare_y (const void *a, const void *b)
{
  double first = ((const Node *) a)->source.from.y, second = ((const Node *) b)->source.from.y;

  return (first > second) - (first < second);
}

static void
build (Node *nodes, int count)
{
  FisBox reach = FIS_BOX_EMPTY;
  double least = INFINITY;
  int middle = count / 2;

  if (count == 0)
    return;
  for (int i = 0; i < count; i++)
    {
      FisBox box = fis_box_of_segment (nodes[i].source.from, nodes[i].source.to, nodes[i].source.radius);

      reach = fis_box_include (fis_box_include (reach, box.min), box.max);
      least = MIN (least, nodes[i].source.size);
    }
  qsort (nodes, (size_t) count, sizeof *nodes,
         reach.max.x - reach.min.x > reach.max.y - reach.min.y ? compare_x : compare_y);
  nodes[middle].reach = reach;
  nodes[middle].least = least;
  build (nodes, middle);
  build (nodes + middle + 1, count - middle - 1);
}

FisSizeTree *
fis_size_tree_new (const GArray *sources, double grade)
{
  FisSizeTree *self = g_new (FisSizeTree, 1);

  self->grade = grade;
  self->count = (int) sources->len;
  self->nodes = g_new0 (Node, self->count + 1);
  for (int i = 0; i < self->count; i++)
    self->nodes[i].source = g_array_index (sources, FisSizeSource, i);
  build (self->nodes, self->count);
  return self;
}

void
fis_size_tree_free (FisSizeTree *self)
{
  g_free (self->nodes);
  g_free (self);
}

static double
lower_bound (const Node *nodes, int count, double grade, FisVec p)
{
  return count == 0 ? INFINITY : nodes[count / 2].least + grade * fis_box_distance (nodes[count / 2].reach, p);
}

static double
search (const Node *nodes, int count, double grade, FisVec p, double best)
{
  int middle = count / 2;
  const FisSizeSource *source = &nodes[middle].source;
  double beyond = fis_segment_distance (source->from, source->to, p) - source->radius;
  const Node *halves[2] = { nodes, nodes + middle + 1 };
  int counts[2] = { middle, count - middle - 1 };
  double bounds[2] = { lower_bound (halves[0], counts[0], grade, p), lower_bound (halves[1], counts[1], grade, p) };

  best = MIN (best, source->size + grade * MAX (beyond, 0.0));
  for (int i = 0, half = bounds[1] < bounds[0]; i < 2; i++, half = !half)
    if (bounds[half] < best)
      best = search (halves[half], counts[half], grade, p, best);
  return best;
}

double
fis_size_tree_at (const FisSizeTree *self, FisVec p, double ceiling)
{
  return lower_bound (self->nodes, self->count, self->grade, p) < ceiling
             ? search (self->nodes, self->count, self->grade, p, ceiling)
             : ceiling;
}
