/* Where each degree of freedom stands in a vector of them all: node by node, then the pressures in cracks,
 * then one place for each condition, which an injection uses for the pressure in its well. */
#pragma once

#include "mesh/mesh.h"

typedef enum
{
  FIS_DOF_X,
  FIS_DOF_Y,
  FIS_DOF_PRESSURE,
  FIS_NODE_DOFS,
} FisNodeDof;

static inline int
fis_node_dof (int node, FisNodeDof which)
{
  return FIS_NODE_DOFS * node + (int) which;
}

static inline int
fis_crack_dof (const FisMesh *mesh, int crack_node)
{
  return FIS_NODE_DOFS * mesh->n_nodes + crack_node;
}

static inline int
fis_well_dof (const FisMesh *mesh, int condition)
{
  return fis_crack_dof (mesh, mesh->n_crack_nodes) + condition;
}

typedef enum
{
  FIS_BALANCE_FORCE,
  FIS_BALANCE_PORES,
  FIS_BALANCE_CRACKS,
  FIS_N_BALANCES,
} FisBalance;

/* Which balance the equation of a degree of freedom belongs to. Wells go with the cracks. */
static inline FisBalance
fis_dof_balance (const FisMesh *mesh, int dof)
{
  if (dof >= fis_crack_dof (mesh, 0))
    return FIS_BALANCE_CRACKS;
  return dof % FIS_NODE_DOFS == FIS_DOF_PRESSURE ? FIS_BALANCE_PORES : FIS_BALANCE_FORCE;
}

static inline FisVec
fis_node_vector (const double *values, int node)
{
  return (FisVec){ values[fis_node_dof (node, FIS_DOF_X)], values[fis_node_dof (node, FIS_DOF_Y)] };
}

static inline void
fis_node_vector_add (double *values, int node, FisVec vector)
{
  values[fis_node_dof (node, FIS_DOF_X)] += vector.x;
  values[fis_node_dof (node, FIS_DOF_Y)] += vector.y;
}
