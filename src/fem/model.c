/* The discrete problem on one mesh: elements, conditions and the numbering of the unknowns. */
#include "fem/model.h"

#include "base/profile.h"

static void
make_elements (FisModel *self)
{
  const FisMesh *mesh = self->mesh;
  const GPtrArray *conditions = self->physics->setup->conditions;

  self->cells = g_new0 (FisCell, mesh->n_cells + 1);
  self->interfaces = g_new0 (FisInterface, mesh->n_joints + 1);
  self->wet = g_new0 (gboolean, self->n_dofs + 1);
  for (int c = 0; c < mesh->n_cells; c++)
    {
      self->cells[c] = fis_cell_make (self->physics, mesh, c);
      for (int a = 0; a < FIS_CELL_NODES; a++)
        self->wet[fis_node_dof (mesh->cells[c][a], FIS_DOF_PRESSURE)] |= self->cells[c].rock->porous;
    }
  for (int j = 0; j < mesh->n_joints; j++)
    self->interfaces[j] = fis_interface_make (self->physics, mesh, j);
  for (int n = 0; n < mesh->n_crack_nodes; n++)
    self->wet[fis_crack_dof (mesh, n)] = self->physics->setup->fluid != NULL;
  for (guint c = 0; c < conditions->len; c++)
    self->wet[fis_well_dof (mesh, (int) c)] =
        ((const FisCondition *) conditions->pdata[c])->type == FIS_CONDITION_INJECTION;
}

static FisVec
initial_force (const FisModel *self, const FisMeshEdge *edge)
{
  FisVec backward = fis_vec_sub (self->mesh->nodes[edge->node[0]], self->mesh->nodes[edge->node[1]]);

  return fis_tensor_apply (fis_stress_in_plane (self->cells[edge->cell].rock->initial_stress),
                           fis_vec_scale (fis_vec_left (backward), self->physics->setup->thickness / 2.0));
}

/* What the initial stresses of neighbouring regions leave unbalanced on the outline between them. */
static void
lock_initial_forces (FisModel *self)
{
  const FisMesh *mesh = self->mesh;

  self->locked_forces = g_new0 (double, self->n_dofs);
  for (int e = 0; e < mesh->n_edges; e++)
    for (int end = 0; end < 2 && !mesh->edges[e].boundary; end++)
      fis_node_vector_add (self->locked_forces, mesh->edges[e].node[end], initial_force (self, &mesh->edges[e]));
  for (int j = 0; j < mesh->n_joints; j++)
    for (int end = 0; end < 2; end++)
      {
        const FisInterface *element = &self->interfaces[j];

        fis_node_vector_add (self->locked_forces, element->nodes[end][FIS_FACE_LEFT],
                             fis_vec_scale (element->initial_traction, element->area));
        fis_node_vector_add (self->locked_forces, element->nodes[end][FIS_FACE_RIGHT],
                             fis_vec_scale (element->initial_traction, -element->area));
      }
}

static void
number_unknowns (FisModel *self)
{
  const FisConditions *conditions = self->conditions;
  FisFreedom *freedoms = self->freedoms = g_new0 (FisFreedom, self->n_dofs + 1);

  for (int dof = 0; dof < self->n_dofs; dof++)
    freedoms[dof] =
        (FisFreedom){ -1, self->wet[dof] || fis_dof_balance (self->mesh, dof) == FIS_BALANCE_FORCE ? 1.0 : 0.0 };
  for (guint i = 0; i < conditions->pressures->len; i++)
    freedoms[g_array_index (conditions->pressures, FisNodalTerm, i).dof].weight = 0.0;
  for (guint i = 0; i < conditions->supports->len; i++)
    {
      const FisSupport *support = &g_array_index (conditions->supports, FisSupport, i);
      FisVec slide = support->count == 1 ? fis_vec_left (support->holds[0].direction) : (FisVec){ 0.0, 0.0 };
      int unknown = support->count == 1 ? self->n_unknowns++ : -1;

      freedoms[fis_node_dof (support->node, FIS_DOF_X)] = (FisFreedom){ unknown, slide.x };
      freedoms[fis_node_dof (support->node, FIS_DOF_Y)] = (FisFreedom){ unknown, slide.y };
    }
  for (int dof = 0; dof < self->n_dofs; dof++)
    if (freedoms[dof].unknown < 0 && freedoms[dof].weight != 0.0 && conditions->leaders[dof] == dof)
      freedoms[dof].unknown = self->n_unknowns++;
  for (int dof = 0; dof < self->n_dofs; dof++)
    freedoms[dof] = freedoms[conditions->leaders[dof]];
}

FisSparse *
fis_model_make_matrix (const FisModel *self)
{
  int n_cells = self->mesh->n_cells, first_wall = n_cells + self->mesh->n_joints,
      count = first_wall + (int) self->conditions->walls->len;
  g_auto (FisGroups) groups = { g_new0 (int, count + 1), g_new (int, (gsize) count *FIS_MAX_ELEMENT_DOFS) };
  FisElementMatrix element;
  FisSparse *matrix;

  for (int e = 0; e < count; e++)
    {
      if (e < n_cells)
        fis_cell_list_dofs (&self->cells[e], &element);
      else if (e < first_wall)
        fis_interface_list_dofs (&self->interfaces[e - n_cells], &element);
      else
        fis_wall_linearize (&g_array_index (self->conditions->walls, FisWall, e - first_wall), &element);
      for (int i = 0; i < element.count; i++)
        groups.items[groups.start[e] + i] = self->freedoms[element.dofs[i]].unknown;
      groups.start[e + 1] = groups.start[e] + element.count;
    }
  matrix = fis_sparse_new (self->n_unknowns, &groups, count);
  for (int dof = 0; dof < self->n_dofs; dof++)
    if (self->freedoms[dof].unknown >= 0)
      matrix->negated[self->freedoms[dof].unknown] = self->wet[dof];
  return matrix;
}

FisModel *
fis_model_new (const FisPhysics *physics, FisMesh *mesh, GError **error)
{
  FIS_PROFILE (FIS_PHASE_ASSEMBLY);
  g_autoptr (FisModel) self = g_rc_box_new0 (FisModel);

  self->physics = physics;
  self->mesh = fis_mesh_ref (mesh);
  self->n_dofs = fis_well_dof (mesh, (int) physics->setup->conditions->len);
  make_elements (self);
  lock_initial_forces (self);
  self->conditions = fis_conditions_new (physics, mesh, self->wet, error);
  if (self->conditions == NULL)
    return NULL;
  self->nonlocal = fis_nonlocal_new (mesh, self->cells);
  number_unknowns (self);
  self->solver_regimes = g_new0 (guint8, 2 * mesh->n_joints + 1);
  self->solver = fis_nonlinear_solver_new (fis_model_make_matrix (self));
  return g_steal_pointer (&self);
}

FisModel *
fis_model_ref (FisModel *self)
{
  return g_rc_box_acquire (self);
}

static void
clear_model (gpointer data)
{
  FisModel *self = data;

  g_clear_pointer (&self->solver, fis_nonlinear_solver_free);
  g_clear_pointer (&self->nonlocal, fis_nonlocal_free);
  g_clear_pointer (&self->conditions, fis_conditions_free);
  fis_mesh_unref (self->mesh);
  g_free (self->cells);
  g_free (self->interfaces);
  g_free (self->wet);
  g_free (self->locked_forces);
  g_free (self->freedoms);
  g_free (self->solver_regimes);
}

void
fis_model_unref (FisModel *self)
{
  g_rc_box_release_full (self, clear_model);
}
