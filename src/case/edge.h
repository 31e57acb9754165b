/* One edge of a drawing: a straight line, an arc or a whole circle. */
#pragma once

#include "base/vec.h"

typedef struct
{
  FisVec from, to;
  double angle;  /* that it turns through, positive anticlockwise; 0 when it is straight */
  FisVec centre; /* of an arc */
  double radius;
} FisEdge;

FisEdge fis_edge_from_bulge (FisVec from, FisVec to, double bulge);
FisEdge fis_edge_from_circle (FisVec centre, double radius);

/* The point a fraction T along it; exactly an end at 0 and at 1. */
FisVec fis_edge_point (const FisEdge *self, double t);
double fis_edge_length (const FisEdge *self);
double fis_edge_distance (const FisEdge *self, FisVec p);
FisBox fis_edge_bounds (const FisEdge *self);

/* Whether two edges come within TOLERANCE of each other away from the N_SHARED ends in SHARED, and if so where. */
gboolean fis_edges_meet (const FisEdge *a, const FisEdge *b, const FisVec *shared, int n_shared, double tolerance,
                         FisVec *where);
