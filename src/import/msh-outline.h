/* From the elements of a mesh to the outlines of its surfaces. */
#pragma once

#include "import/tracing.h"

typedef struct
{
  int corners; /* 1 to 4 */
  int node[4];
  int entity;
  const char *name; /* of its physical group, or NULL */
} FisMshElement;

/* NODES is of FisVec, and ELEMENTS of FisMshElement. */
gboolean fis_msh_outline (FisTracing *tracing, const GArray *nodes, const GArray *elements, GError **error);
