/* Everything that a run remembers at one time. */
#include "fem/state.h"

static void
set_initial_values (FisState *self)
{
  const FisModel *model = self->model;

  for (int c = 0; c < model->mesh->n_cells; c++)
    {
      const FisCell *cell = &model->cells[c];

      self->history_site[c] = cell->centre;
      for (int a = 0; a < FIS_CELL_NODES && cell->rock->porous; a++)
        self->x[fis_node_dof (cell->nodes[a], FIS_DOF_PRESSURE)] = cell->rock->initial_pressure;
    }
  for (int j = 0; j < model->mesh->n_joints; j++)
    for (int end = 0; end < 2; end++)
      {
        self->joints[j][end].damage = fis_interface_first_damage (model->physics, model->mesh, j);
        self->x[model->interfaces[j].crack_dofs[end]] = model->interfaces[j].initial_pressure;
      }
  for (guint w = 0; w < model->conditions->walls->len; w++)
    self->x[g_array_index (model->conditions->walls, FisWall, w).well] =
        g_array_index (model->conditions->walls, FisWall, w).initial_pressure;
}

FisState *
fis_state_new (FisModel *model)
{
  FisState *self = g_new0 (FisState, 1);
  const FisMesh *mesh = model->mesh;

  self->model = fis_model_ref (model);
  self->x = g_new0 (double, model->n_dofs);
  self->content = g_new0 (double, model->n_dofs);
  self->filling = g_new0 (double, model->n_dofs);
  self->strain = g_new0 (double, mesh->n_cells);
  self->strain_history = g_new0 (double, mesh->n_cells);
  self->history_site = g_new0 (FisVec, mesh->n_cells);
  self->damage = g_new0 (double, mesh->n_cells);
  self->joints = g_malloc0_n ((gsize) mesh->n_joints, sizeof *self->joints);
  self->reactions = g_new0 (FisVec, model->physics->setup->conditions->len);
  set_initial_values (self);
  return self;
}

FisState *
fis_state_copy (const FisState *self)
{
  FisState *copy = g_memdup2 (self, sizeof *self);
  const FisModel *model = fis_model_ref (self->model);
  gsize dofs = sizeof (double) * (gsize) model->n_dofs, cells = sizeof (double) * (gsize) model->mesh->n_cells;

  copy->x = g_memdup2 (self->x, dofs);
  copy->content = g_memdup2 (self->content, dofs);
  copy->filling = g_memdup2 (self->filling, dofs);
  copy->strain = g_memdup2 (self->strain, cells);
  copy->strain_history = g_memdup2 (self->strain_history, cells);
  copy->history_site = g_memdup2 (self->history_site, sizeof (FisVec) * (gsize) model->mesh->n_cells);
  copy->damage = g_memdup2 (self->damage, cells);
  copy->joints = g_memdup2 (self->joints, sizeof *self->joints * (gsize) model->mesh->n_joints);
  copy->reactions = g_memdup2 (self->reactions, sizeof (FisVec) * model->physics->setup->conditions->len);
  return copy;
}

void
fis_state_free (FisState *self)
{
  fis_model_unref (self->model);
  g_free (self->x);
  g_free (self->content);
  g_free (self->filling);
  g_free (self->strain);
  g_free (self->strain_history);
  g_free (self->history_site);
  g_free (self->damage);
  g_free (self->joints);
  g_free (self->reactions);
  g_free (self);
}

FisFluidHeld
fis_state_sum_fluid (const FisState *self)
{
  const FisMesh *mesh = self->model->mesh;
  FisFluidHeld held = { 0.0, 0.0, 0.0 };

  for (int dof = 0; dof < self->model->n_dofs; dof++)
    *(dof < fis_crack_dof (mesh, 0)  ? &held.in_rock
      : dof < fis_well_dof (mesh, 0) ? &held.in_cracks
                                     : &held.in_wells) += self->content[dof];
  return held;
}
