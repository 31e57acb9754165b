/* The spatial grid against a search of everything. */
#include "base/grid.h"

static FisBox
random_box (GRand *random)
{
  double scale = pow (10.0, g_rand_double_range (random, -4.0, 2.0));
  FisVec centre = { 1e6 + scale * g_rand_double_range (random, -5.0, 5.0),
                    scale * g_rand_double_range (random, -5.0, 5.0) };

  return fis_box_around (centre, scale * g_rand_double (random));
}

static void
test_graded_boxes (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (FisGrid) grid = NULL;
  FisBox boxes[2000];

  for (gsize i = 0; i < G_N_ELEMENTS (boxes); i++)
    boxes[i] = random_box (random);
  grid = fis_grid_new (boxes, G_N_ELEMENTS (boxes), 0.0);
  for (int query = 0; query < 300; query++)
    {
      FisBox box = random_box (random);
      int times_found[G_N_ELEMENTS (boxes)] = { 0 };

      fis_grid_query (grid, box, found);
      for (guint i = 0; i < found->len; i++)
        times_found[g_array_index (found, int, i)]++;
      for (gsize i = 0; i < G_N_ELEMENTS (boxes); i++)
        g_assert_cmpint (times_found[i], ==,
                         boxes[i].min.x <= box.max.x && box.min.x <= boxes[i].max.x && boxes[i].min.y <= box.max.y
                             && box.min.y <= boxes[i].max.y);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/base/grid/graded-boxes", test_graded_boxes);
  return g_test_run ();
}
