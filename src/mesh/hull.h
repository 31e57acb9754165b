/* The outermost loops of a wireframe, and which of them holds each of its other parts. */
#pragma once

#include "mesh/wireframe.h"

typedef struct
{
  GArray *loop;     /* of int, anticlockwise: a segment's index + 1, negative when it runs backward */
  GArray *segments; /* of int: those inside */
  GArray *vertices; /* of int: those inside that are on no segment */
} FisHull;

/* An array of FisHull. */
GArray *fis_wireframe_find_hulls (const FisWireframe *self);
