/* A constrained Delaunay triangulation that takes more points one at a time. */
#pragma once

#include "base/vec.h"

/* Triangle t has the sides 3t to 3t + 2, anticlockwise. */
typedef struct
{
  int from; /* the point that it starts at */
  int twin; /* the same side of the next triangle, or -1 */
  gboolean is_fixed;
} FisHalfEdge;

typedef struct
{
  GArray *points;  /* of FisVec */
  GArray *sides;   /* of FisHalfEdge */
  GArray *leaving; /* of int: for each point, one side that starts there */
} FisDelaunay;

/* Joins the COUNT POINTS, and three more after them that lie far out. NULL if rounding defeats it. */
FisDelaunay *fis_delaunay_new (const FisVec *points, int count);
void fis_delaunay_free (FisDelaunay *self);

static inline FisHalfEdge *
fis_delaunay_side (const FisDelaunay *self, int side)
{
  return &g_array_index (self->sides, FisHalfEdge, side);
}

static inline FisVec *
fis_delaunay_point (const FisDelaunay *self, int point)
{
  return &g_array_index (self->points, FisVec, point);
}

static inline FisVec
fis_delaunay_start (const FisDelaunay *self, int side)
{
  return *fis_delaunay_point (self, fis_delaunay_side (self, side)->from);
}

static inline int
fis_side_next (int side)
{
  return side % 3 == 2 ? side - 2 : side + 1;
}

static inline int
fis_side_previous (int side)
{
  return side % 3 == 0 ? side + 2 : side - 1;
}

/* The next side, anticlockwise, that starts where SIDE does. Not for the three far points. */
static inline int
fis_delaunay_turn (const FisDelaunay *self, int side)
{
  return fis_delaunay_side (self, fis_side_previous (side))->twin;
}

/* The side FROM one point TO another, or -1. */
int fis_delaunay_find (const FisDelaunay *self, int from, int to);

/* Makes a side between two points, which stays. No point or fixed side may be in its way. */
gboolean fis_delaunay_fix (FisDelaunay *self, int from, int to);

/* Flips sides until all that are not fixed meet Delaunay's condition again. */
void fis_delaunay_restore (FisDelaunay *self);

/* Whether SIDE would be flipped if the corner opposite to it were at P. */
gboolean fis_delaunay_would_flip (const FisDelaunay *self, int side, FisVec p);

/* Walks from TRIANGLE to the one that holds P. -1 if it gets lost. */
int fis_delaunay_locate (const FisDelaunay *self, int triangle, FisVec p);

/* Adds P, which lies in TRIANGLE, and returns its number. The triangles round it are all that change. */
int fis_delaunay_add (FisDelaunay *self, int triangle, FisVec p);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisDelaunay, fis_delaunay_free)
