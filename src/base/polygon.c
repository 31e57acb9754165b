/* Questions about closed polygons and crossing segments. */
#include "base/polygon.h"

double
fis_polygon_area (const FisVec *points, int count)
{
  double area = 0.0;

  /* A fan from the first point keeps its digits far from the origin. */
  for (int i = 1; i + 1 < count; i++)
    area += fis_triangle_area (points[0], points[i], points[i + 1]);
  return area;
}

gboolean
fis_polygon_contains (const FisVec *points, int count, FisVec p)
{
  gboolean inside = FALSE;

  for (int i = 0, j = count - 1; i < count; j = i++)
    {
      FisVec a = points[j], b = points[i];

      if ((a.y > p.y) != (b.y > p.y) && (fis_triangle_area (a, b, p) > 0.0) == (b.y > a.y))
        inside = !inside;
    }
  return inside;
}

static gboolean
opposite (double a, double b)
{
  return (a < 0.0 && b > 0.0) || (a > 0.0 && b < 0.0);
}

gboolean
fis_segments_cross (FisVec a, FisVec b, FisVec c, FisVec d, double *along_ab, double *along_cd)
{
  double side_a = fis_triangle_area (c, d, a), side_b = fis_triangle_area (c, d, b);
  double side_c = fis_triangle_area (a, b, c), side_d = fis_triangle_area (a, b, d);

  if (!opposite (side_a, side_b) || !opposite (side_c, side_d))
    return FALSE;
  *along_ab = side_a / (side_a - side_b);
  *along_cd = side_c / (side_c - side_d);
  return TRUE;
}
