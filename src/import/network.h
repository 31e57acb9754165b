/* Loose pieces joined at their ends. Pieces that lie on each other become one link. */
#pragma once

#include "import/piece.h"

typedef struct
{
  int node[2];
  double bulge;
} FisLink;

typedef struct
{
  GArray *nodes; /* of FisVec */
  GArray *links; /* of FisLink */
  int *link_of;  /* for each piece; -1 if it has no length */
  int gaps;      /* that were closed */
  double widest_gap;
  double size; /* of all of it */
} FisNetwork;

/* Loose ends within GAP of each other are joined too. */
FisNetwork *fis_network_new (const GArray *pieces, double gap);
void fis_network_free (FisNetwork *self);

/* A step is twice the number of a link, plus one if it runs against it. */
static inline int
fis_network_step_start (const FisNetwork *self, int step)
{
  return g_array_index (self->links, FisLink, step / 2).node[step % 2];
}

FisTracedPiece fis_network_step_piece (const FisNetwork *self, int step);

/* The pieces of STEPS, an array of int. NAMES has one for each link, or is NULL. */
GArray *fis_network_pieces (const FisNetwork *self, const GArray *steps, const char *const *names);

/* The unit tangent with which a step starts. */
FisVec fis_network_step_heading (const FisNetwork *self, int step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisNetwork, fis_network_free)
