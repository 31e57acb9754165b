/* The equations of one backward Euler step: their residual and iteration matrix at a trial state. */
#include "fem/assembly.h"

#include <string.h>

#include "base/profile.h"
#include "material/damage.h"

FisAssembly *
fis_assembly_new (const FisState *start, FisState *trial)
{
  FisAssembly *self = g_new0 (FisAssembly, 1);
  const FisModel *model = start->model;
  const FisFluid *fluid = model->physics->setup->fluid;

  self->start = start;
  self->trial = trial;
  self->may_damage = TRUE;
  if (fluid != NULL)
    self->exposure =
        (trial->time - start->time) / fis_schedule_at (&fluid->viscosity, (start->time + trial->time) / 2.0);
  self->sums = (FisSums){ g_new0 (double, model->n_dofs), trial->content, g_new0 (double, model->n_dofs) };
  self->supply = g_memdup2 (model->locked_forces, sizeof (double) * (gsize) model->n_dofs);
  self->local_strain = g_new0 (double, model->mesh->n_cells);
  self->responses = g_malloc0_n ((gsize) model->mesh->n_joints, sizeof *self->responses);
  fis_conditions_supply (model->conditions, start->time, trial->time, self->supply);
  return self;
}

void
fis_assembly_free (FisAssembly *self)
{
  g_free (self->sums.residual);
  g_free (self->sums.magnitude);
  g_free (self->supply);
  g_free (self->local_strain);
  g_free (self->responses);
  g_free (self);
}

static void
update_damage (FisAssembly *self)
{
  FIS_PROFILE (FIS_PHASE_NONLOCAL);
  const FisModel *model = self->start->model;
  FisState *trial = self->trial;

  for (int c = 0; c < model->mesh->n_cells; c++)
    {
      const FisCell *cell = &model->cells[c];
      FisTensor strain;

      if (cell->rock->damage == NULL)
        continue;
      strain = fis_cell_whole_strain (cell, trial->x);
      self->local_strain[c] =
          fis_damage_equivalent_strain (cell->rock->damage, cell->rock->poisson, strain,
                                        fis_rock_strain_zz (cell->rock, strain, fis_cell_pressure (cell, trial->x)));
    }
  fis_nonlocal_average (model->nonlocal, self->local_strain, trial->strain);
  for (int c = 0; c < model->mesh->n_cells; c++)
    {
      const FisDamage *law = model->cells[c].rock->damage;
      double strain = trial->strain[c];
      gboolean loading = strain > self->start->strain_history[c];

      trial->strain_history[c] = loading ? strain : self->start->strain_history[c];
      trial->history_site[c] = loading ? model->cells[c].centre : self->start->history_site[c];
      trial->damage[c] = loading ? fis_damage_at (law, strain) : self->start->damage[c];
    }
}

static void
sum_elements (FisAssembly *self)
{
  const FisModel *model = self->start->model;
  FisState *trial = self->trial;

  for (int dof = 0; dof < model->n_dofs; dof++)
    {
      self->sums.residual[dof] = -self->start->content[dof] - self->supply[dof];
      self->sums.magnitude[dof] = fabs (self->start->content[dof]) + (model->wet[dof] ? fabs (self->supply[dof]) : 0.0);
      self->sums.content[dof] = 0.0;
    }
  for (int c = 0; c < model->mesh->n_cells; c++)
    fis_cell_add_residual (&model->cells[c], trial->x, trial->damage[c], self->exposure, &self->sums);
  for (int j = 0; j < model->mesh->n_joints; j++)
    {
      const FisInterface *element = &model->interfaces[j];

      for (int end = 0; end < 2; end++)
        {
          self->responses[j][end] =
              fis_interface_respond (element, trial->x, end, self->start->joints[j][end], self->may_damage);
          trial->joints[j][end] = self->responses[j][end].history;
        }
      fis_interface_add_residual (element, trial->x, self->responses[j], self->exposure, &self->sums);
    }
  for (guint w = 0; w < model->conditions->walls->len; w++)
    fis_wall_add_residual (&g_array_index (model->conditions->walls, FisWall, w), trial->x, &self->sums);
}

/* Which of its stiff constraints act at one end of a joint. */
static guint8
regime_of (const FisAssembly *self, int end)
{
  const FisInterface *element = &self->start->model->interfaces[end / 2];
  const FisCohesiveResponse *response = &self->responses[end / 2][end % 2];

  return (guint8) (response->contact + 4 * (self->trial->x[element->crack_dofs[end % 2]] < element->min_pressure));
}

static int
count_switches (const FisAssembly *self)
{
  const FisModel *model = self->start->model;
  int count = 0;

  for (int end = 0; end < 2 * model->mesh->n_joints; end++)
    count += model->solver_regimes[end] != regime_of (self, end);
  return count / 2;
}

/* Cracks are judged apart from the pores, which may hold far more fluid. */
static FisImbalance
judge (FisAssembly *self, const double *residual)
{
  const FisModel *model = self->start->model;
  double left[FIS_N_BALANCES] = { 0.0 }, size[FIS_N_BALANCES] = { 0.0 }, ratio[FIS_N_BALANCES];

  for (int dof = 0; dof < model->n_dofs; dof++)
    {
      FisBalance balance = fis_dof_balance (model->mesh, dof);
      FisFreedom freedom = model->freedoms[dof];
      double unbalanced = freedom.unknown >= 0 && model->conditions->leaders[dof] == dof
                              ? freedom.weight * residual[freedom.unknown]
                              : 0.0;

      left[balance] += unbalanced * unbalanced;
      size[balance] += self->sums.magnitude[dof] * self->sums.magnitude[dof];
    }
  for (int b = 0; b < FIS_N_BALANCES; b++)
    {
      /* Once a body is unloaded its terms are all rounding, so their earlier size counts too. */
      self->trial->scales[b] = MAX (sqrt (size[b]), self->start->scales[b]);
      ratio[b] = left[b] == 0.0 ? 0.0 : sqrt (left[b]) / (sqrt (size[b] + left[b]) + 1e-4 * self->start->scales[b]);
    }
  return (FisImbalance){ ratio[FIS_BALANCE_FORCE], hypot (ratio[FIS_BALANCE_PORES], ratio[FIS_BALANCE_CRACKS]),
                         count_switches (self) };
}

FisImbalance
fis_assembly_evaluate (FisAssembly *self, double *residual)
{
  FIS_PROFILE (FIS_PHASE_ASSEMBLY);
  const FisModel *model = self->start->model;

  if (self->may_damage && model->nonlocal != NULL)
    update_damage (self);
  sum_elements (self);
  memset (residual, 0, sizeof (double) * (gsize) model->n_unknowns);
  for (int dof = 0; dof < model->n_dofs; dof++)
    if (model->freedoms[dof].unknown >= 0)
      residual[model->freedoms[dof].unknown] += model->freedoms[dof].weight * self->sums.residual[dof];
  return judge (self, residual);
}

/* The unknowns of a node mostly follow each other and share their rows, which saves most searches. */
static void
scatter (const FisModel *model, const FisElementMatrix *element, FisSparse *matrix)
{
  int local[FIS_MAX_ELEMENT_DOFS], unknowns[FIS_MAX_ELEMENT_DOFS], offsets[FIS_MAX_ELEMENT_DOFS], count = 0;
  double weights[FIS_MAX_ELEMENT_DOFS];

  for (int i = 0; i < element->count; i++)
    {
      local[count] = i;
      unknowns[count] = model->freedoms[element->dofs[i]].unknown;
      weights[count] = model->freedoms[element->dofs[i]].weight;
      count += unknowns[count] >= 0;
    }
  for (int j = 0; j < count; j++)
    {
      double *column = matrix->values + matrix->start[unknowns[j]];

      if (j == 0 || unknowns[j] != unknowns[j - 1] + 1 || !matrix->is_twin[unknowns[j]])
        for (int i = 0; i < count; i++)
          offsets[i] = i > 0 && unknowns[i] == unknowns[i - 1] + 1
                           ? offsets[i - 1] + 1
                           : (int) (fis_sparse_entry (matrix, unknowns[i], unknowns[j]) - column);
      for (int i = 0; i < count; i++)
        column[offsets[i]] += weights[i] * element->entries[local[i]][local[j]] * weights[j];
    }
}

void
fis_assembly_linearize (const FisAssembly *self, FisMatrixKind kind, FisSparse *matrix)
{
  FIS_PROFILE (FIS_PHASE_ASSEMBLY);
  const FisModel *model = self->start->model;

  FisElementMatrix element;

  for (int end = 0; end < 2 * model->mesh->n_joints; end++)
    model->solver_regimes[end] = regime_of (self, end);
  for (int c = 0; c < model->mesh->n_cells; c++)
    {
      fis_cell_linearize (&model->cells[c], self->trial->damage[c], self->exposure, &element);
      scatter (model, &element, matrix);
    }
  for (int j = 0; j < model->mesh->n_joints; j++)
    {
      fis_interface_linearize (&model->interfaces[j], self->trial->x, self->responses[j], self->exposure,
                               kind == FIS_MATRIX_TANGENT, &element);
      scatter (model, &element, matrix);
    }
  for (guint w = 0; w < model->conditions->walls->len; w++)
    {
      fis_wall_linearize (&g_array_index (model->conditions->walls, FisWall, w), &element);
      scatter (model, &element, matrix);
    }
}
