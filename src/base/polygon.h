/* Questions about closed polygons and crossing segments. */
#pragma once

#include "base/vec.h"

/* Positive when the points run anticlockwise. */
double fis_polygon_area (const FisVec *points, int count);
gboolean fis_polygon_contains (const FisVec *points, int count, FisVec p);

/* Whether the segments AB and CD cross at a point inside both; if so, how far along each. */
gboolean fis_segments_cross (FisVec a, FisVec b, FisVec c, FisVec d, double *along_ab, double *along_cd);
