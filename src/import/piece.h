/* Straight and bent pieces of line, and the loops that they make. A circle is two halves. */
#pragma once

#include "case/edge.h"

typedef struct
{
  FisVec from, to;
  double bulge;
  const char *name; /* of its layer or curve, or NULL; several names are on a line each */
} FisTracedPiece;

/* An empty array of FisTracedPiece. */
GArray *fis_pieces_new (void);

FisEdge fis_piece_edge (const FisTracedPiece *self);
FisBox fis_pieces_bounds (const GArray *pieces);
double fis_pieces_length (const GArray *pieces);

/* Of pieces that run head to tail round a loop; positive anticlockwise. */
double fis_pieces_area (const GArray *loop);

/* Whether P is inside an odd number of the loops that PIECES make, in any order and direction. */
gboolean fis_pieces_enclose (const GArray *pieces, FisVec p);

/* A point just to the left of a piece, which is inside an anticlockwise loop. */
FisVec fis_piece_beside (const FisTracedPiece *self);

/* Joins neighbours that are in one straight line and have one name. */
void fis_pieces_simplify (GArray *pieces, gboolean closed);
