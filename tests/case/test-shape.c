/* Arcs and bounds against geometry, and which outlines are simple at any scale and place. */
#include "base/polygon.h"
#include "case/sample.h"
#include "case/shape.h"
#include "case/validate.h"
#include "support.h"

#define QUARTER "0.41421356" /* the bulge of a quarter circle */

static void
assert_at (FisVec p, double x, double y)
{
  g_assert_cmpfloat (fis_vec_distance (p, (FisVec){ x, y }), <, 1e-12);
}

static void
test_arc (void)
{
  g_autoptr (FisCase) setup = fis_sample_new ("regions.lens.outline=[[2, 1, 1], [6, 1]]");
  const FisRegion *half_disc = setup->regions->pdata[1];
  g_autoptr (GArray) polygon = fis_region_flatten (half_disc, 0.01);
  FisVec end = fis_region_edge_point (half_disc, 0, 1.0);

  fis_assert_near (fis_region_edge_angle (half_disc, 0), G_PI, 1e-14);
  fis_assert_near (fis_region_edge_length (half_disc, 0), 2 * G_PI, 1e-14);
  g_assert_cmpfloat (fis_region_edge_length (half_disc, 1), ==, 4);
  g_assert_true (end.x == 6 && end.y == 1);
  assert_at (fis_region_edge_point (half_disc, 0, 0.5), 4, -1);
  assert_at (fis_region_bounds (half_disc).min, 2, -1);
  assert_at (fis_region_bounds (half_disc).max, 6, 1);
  fis_assert_near (fis_polygon_area (&g_array_index (polygon, FisVec, 0), (int) polygon->len), 2 * G_PI, 1e-4);
}

static void
test_circle_and_painting (void)
{
  g_autoptr (FisCase) setup = fis_sample_new ("regions.tunnel.circle.centre=[10, -2]");
  const FisRegion *tunnel = setup->regions->pdata[2];

  assert_at (fis_region_edge_point (tunnel, 0, 0.25), 10, -1);
  assert_at (fis_region_bounds (tunnel).min, 9, -3);
  assert_at (fis_case_bounds (setup).max, 10, 5);
  g_assert_null (fis_case_region_at (setup, (FisVec){ 9.5, -2 }));
  g_assert_cmpstr (fis_case_region_at (setup, (FisVec){ 6, 2 })->name, ==, "lens");
  g_assert_cmpstr (fis_case_region_at (setup, (FisVec){ 6, 0 })->name, ==, "ground");
  fis_assert_near (fis_crack_drawn_length (setup->cracks->pdata[1]), 1 + sqrt (1.25), 1e-14);
}

/* Validates an outline after turning, scaling and moving it. */
static gboolean
is_simple (const char *outline, double turn, double scale, double offset, GError **error)
{
  g_autoptr (FisCase) setup = fis_sample_new ("");
  GArray *vertices = g_array_set_size (((FisRegion *) setup->regions->pdata[1])->outline, 0);
  g_auto (GStrv) points = g_strsplit (outline, ",", -1);

  for (char **point = points; *point; point++)
    {
      char *rest = *point;
      double x = g_ascii_strtod (rest, &rest);
      double y = g_ascii_strtod (rest, &rest);
      FisVertex vertex = { { offset + scale * (x * cos (turn) - y * sin (turn)),
                             offset + scale * (x * sin (turn) + y * cos (turn)) },
                           g_ascii_strtod (rest, NULL) };

      g_array_append_val (vertices, vertex);
    }
  return fis_case_validate (setup, error);
}

static void
test_outlines (void)
{
  const struct
  {
    const char *outline, *problem;
  } cases[] = {
    { "0 0, 0 1, 1 0", NULL },
    { "0 0, 1 0, 2 0, 2 1e-4, 0 1e-4", NULL },       /* a thin layer, with a point in a side */
    { "0 0 1, 2 0 1", NULL },                        /* a circle in halves */
    { "0 0 1, 2 0 -0.99", NULL },                    /* a thin moon */
    { "0 0, 2 0 " QUARTER ", 3 1, 3 3, 0 3", NULL }, /* a rounded corner */
    { "0 0, 1 0 -" QUARTER ", 0 1", NULL },          /* two cusps */
    { "0 0 1e-6, 1 0 0.5, 1 1 -1e-12, 0 1", NULL },  /* nearly straight arcs */
    { "0 0, 1 0", "no area" },
    { "0 0, 1 0, 2 0", "touches itself" },
    { "0 0, 2 0, 0 2, 3 2", "edges 1 and 3 meet" },         /* a bow tie */
    { "0 0, 4 0, 4 2, 2 0, 0 2", "touches itself" },        /* a corner on a side */
    { "0 0, 2 0, 2 2, 2 3, 2 2.5, 0 2", "touches itself" }, /* a spike */
    { "0 0, 1 0, 1 0, 0 1", "edge 1, at" },
    { "0 0, 4 0, 4 1 -1, 0 1", "touches itself" },                 /* an arc through the far side */
    { "-1 0, 5 0, 5 2, 4 2 -1, 0 2, -1 2", "edges 0 and 3 meet" }, /* an arc that grazes it */
    { "0 0 -0.6, 4 0, 4 2 -0.6, 0 2", "edges 0 and 2 meet" },      /* two arcs that cross */
    { "0 0, 4 0 -0.9, 2 2", "edges 0 and 1 meet" },                /* an arc back through its neighbour */
    { "0 0 1, 2 0 -1", "touches itself" },                         /* one arc there and back */
  };
  const double placings[][3] = { { 0, 1, 0 }, { 0.7, 1e-3, 0 }, { 2.1, 1e4, 0 }, { 4.4, 1, 5e6 } };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    for (gsize j = 0; j < G_N_ELEMENTS (placings); j++)
      {
        g_autoptr (GError) error = NULL;

        if (is_simple (cases[i].outline, placings[j][0], placings[j][1], placings[j][2], &error) != !cases[i].problem)
          g_error ("%s in placing %zu: %s", cases[i].outline, j, error ? error->message : "accepted");
        if (cases[i].problem)
          {
            fis_assert_contains (error->message, "regions.lens.outline: ");
            fis_assert_contains (error->message, cases[i].problem);
          }
      }
}

static void
test_paths (void)
{
  const char *cases[][2] = {
    { "cracks.vein.path=[[1, 1]]", "at least two points" },
    { "cracks.vein.path=[[1, 1], [1, 1]]", "has no length" },
    { "cracks.vein.path=[[1, 1], [3, 1], [2, 1]]", "touches itself" },
    { "cracks.vein.path=[[1, 1], [3, 1], [2, 2], [2, 0]]", "edges 0 and 2 meet at [2, 1]" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (fis_sample_try (cases[i][0], &error));
      fis_assert_contains (error->message, "cracks.vein.path: ");
      fis_assert_contains (error->message, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/shape/arc", test_arc);
  g_test_add_func ("/shape/circle-and-painting", test_circle_and_painting);
  g_test_add_func ("/shape/outlines", test_outlines);
  g_test_add_func ("/shape/paths", test_paths);
  return g_test_run ();
}
