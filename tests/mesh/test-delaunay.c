/* The constrained Delaunay triangulation, against the properties that define it. */
#include "mesh/delaunay.h"
#include "support.h"

/* The determinant that is positive when P is inside the circle through the anticlockwise A, B and C. */
static double
depth_in_circle (FisVec a, FisVec b, FisVec c, FisVec p)
{
  a = fis_vec_sub (a, p);
  b = fis_vec_sub (b, p);
  c = fis_vec_sub (c, p);
  return fis_vec_dot (a, a) * fis_vec_cross (b, c) + fis_vec_dot (b, b) * fis_vec_cross (c, a)
         + fis_vec_dot (c, c) * fis_vec_cross (a, b);
}

/* For points about SPACING apart. */
static void
assert_delaunay (const FisDelaunay *mesh, double spacing)
{
  /* Euler's formula, with three points on the hull. */
  g_assert_cmpuint (mesh->sides->len / 3, ==, 2 * mesh->points->len - 5);
  for (int side = 0; side < (int) mesh->sides->len; side++)
    {
      const FisHalfEdge *own = fis_delaunay_side (mesh, side);
      FisVec a = fis_delaunay_start (mesh, side), b = fis_delaunay_start (mesh, fis_side_next (side));
      FisVec c = fis_delaunay_start (mesh, fis_side_previous (side));

      g_assert_cmpfloat (fis_triangle_area (a, b, c), >, 0.0);
      if (own->twin < 0)
        continue;
      g_assert_cmpint (fis_delaunay_side (mesh, own->twin)->twin, ==, side);
      g_assert_cmpint (fis_delaunay_side (mesh, fis_side_next (own->twin))->from, ==, own->from);
      if (!own->is_fixed)
        g_assert_cmpfloat (depth_in_circle (a, b, c, fis_delaunay_start (mesh, fis_side_previous (own->twin))), <,
                           1e-6 * pow (spacing, 4.0));
    }
}

/* Every row is in line and every square on a circle, exactly or to rounding. Long sides pass between the points. */
static void
test_lattices (void)
{
  enum
  {
    SIDE = 12
  };

  for (int variant = 0; variant < 40; variant++)
    {
      double spacing = pow (10.0, variant % 7 - 4);
      FisVec origin = { variant % 2 * 1e4 * spacing, 0.0 }, points[SIDE * SIDE];
      g_autoptr (FisDelaunay) mesh = NULL;

      for (int p = 0; p < SIDE * SIDE; p++)
        points[p] =
            fis_vec_add (origin, fis_vec_turn ((FisVec){ spacing * (p % SIDE), spacing * floor ((double) p / SIDE) },
                                               0.3 * variant));
      mesh = fis_delaunay_new (points, SIDE * SIDE);
      g_assert_nonnull (mesh);
      for (int row = 0; row + 3 < SIDE; row += 2)
        g_assert_true (fis_delaunay_fix (mesh, row * SIDE, (row + 4) * SIDE - 1));
      fis_delaunay_restore (mesh);
      assert_delaunay (mesh, spacing);
    }
}

static void
test_random_points (void)
{
  enum
  {
    COUNT = 150
  };
  g_autoptr (GRand) random = g_rand_new_with_seed (5);

  for (int round = 0; round < 40; round++)
    {
      FisVec points[COUNT], added = { g_rand_double (random), g_rand_double (random) };
      g_autoptr (FisDelaunay) mesh = NULL;

      for (int p = 0; p < COUNT; p++)
        points[p] = (FisVec){ g_rand_double (random), g_rand_double (random) };
      mesh = fis_delaunay_new (points, COUNT);
      fis_delaunay_add (mesh, fis_delaunay_locate (mesh, 0, added), added);
      assert_delaunay (mesh, 0.1);

      /* The spokes of a star cannot cross. */
      for (int p = 1; p < 20; p++)
        g_assert_true (fis_delaunay_fix (mesh, p, 0));
      fis_delaunay_restore (mesh);
      assert_delaunay (mesh, 0.1);
      for (int p = 1; p < 20; p++)
        g_assert_true (fis_delaunay_side (mesh, fis_delaunay_find (mesh, 0, p))->is_fixed);
    }
}

static void
test_crossing_sides (void)
{
  const FisVec corners[] = { { 0.0, 0.0 }, { 1.0, 0.0 }, { 1.0, 1.0 }, { 0.0, 1.0 } };
  g_autoptr (FisDelaunay) mesh = fis_delaunay_new (corners, 4);

  g_assert_true (fis_delaunay_fix (mesh, 0, 2));
  g_assert_false (fis_delaunay_fix (mesh, 1, 3));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/mesh/delaunay/lattices", test_lattices);
  g_test_add_func ("/mesh/delaunay/random-points", test_random_points);
  g_test_add_func ("/mesh/delaunay/crossing-sides", test_crossing_sides);
  return g_test_run ();
}
