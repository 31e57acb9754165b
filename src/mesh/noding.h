/* Cuts the lines of a sketch wherever they cross or touch, so that the pieces meet only at their ends. */
#pragma once

#include "mesh/sketch.h"

typedef struct
{
  int low, high;    /* its points, the lower index first */
  int line, edge;   /* where it comes from in the sketch */
  gboolean forward; /* the line runs from low to high */
} FisPiece;

/* POINTS, an array of FisVec, holds the points that must be kept and receives the rest. Points within TOLERANCE
 * of an earlier one are moved onto it and not used. Returns FisPiece, sorted so that coincident ones are adjacent. */
GArray *fis_sketch_cut (const FisSketch *sketch, double tolerance, GArray *points);
