/* Where each part of a remeshed mesh was in the one before it. */
#pragma once

#include "mesh/mesh.h"

/* A value as a weighted sum of old ones. Unused places have no weight. */
typedef struct
{
  int from[FIS_CELL_NODES];
  double weight[FIS_CELL_NODES];
  gboolean known;
} FisStencil;

typedef struct
{
  int joint;    /* -1 on a joint that has just grown */
  double along; /* from 0 to 1 */
} FisJointPlace;

typedef struct
{
  int *cells;                 /* the old cell that holds each centre */
  FisJointPlace (*joints)[2]; /* [joint][end] */
  FisStencil *nodes;
  FisStencil *crack_nodes; /* not known where the crack has just arrived */
} FisMapping;

FisMapping *fis_mapping_new (const FisMesh *before, const FisMesh *after);
void fis_mapping_free (FisMapping *self);

/* VALUES are STRIDE apart. */
double fis_stencil_apply (const FisStencil *self, const double *values, int stride);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisMapping, fis_mapping_free)
