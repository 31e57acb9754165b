/* Solves one step in time on one mesh. */
#include "fem/step.h"

#include <string.h>

#include "fem/assembly.h"

/* Fluid in cracks evens out quickly and forgets its errors, and each node that a front passes would cut the step. */
#define CRACK_WEIGHT 0.05

/* The unknowns are the changes from a first guess that already meets the conditions. */
typedef struct
{
  FisAssembly *assembly;
  const double *guess;
  const FisStepWatch *watch;
} Problem;

static FisImbalance
evaluate (gpointer data, const double *unknowns, double *residual)
{
  const Problem *self = data;
  FisState *trial = self->assembly->trial;

  for (int dof = 0; dof < trial->model->n_dofs; dof++)
    {
      FisFreedom freedom = trial->model->freedoms[dof];

      if (freedom.unknown >= 0)
        trial->x[dof] = self->guess[dof] + freedom.weight * unknowns[freedom.unknown];
    }
  return fis_assembly_evaluate (self->assembly, residual);
}

static void
linearize (gpointer data, FisMatrixKind kind, FisSparse *matrix)
{
  fis_assembly_linearize (((const Problem *) data)->assembly, kind, matrix);
}

/* A step that knows nothing of the lowest pressure would plunge far below it, where the fluid is very soft. */
static void
confine (gpointer data, const double *origin, double *unknowns)
{
  const Problem *self = data;
  const FisModel *model = self->assembly->trial->model;

  for (int end = 0; end < 2 * model->mesh->n_joints; end++)
    {
      const FisInterface *element = &model->interfaces[end / 2];
      int dof = element->crack_dofs[end % 2], unknown = model->freedoms[dof].unknown;
      double lowest = element->min_pressure - self->guess[dof];

      if (unknown >= 0 && origin[unknown] >= lowest && unknowns[unknown] < lowest)
        unknowns[unknown] =
            lowest - 1e-12 * (lowest - unknowns[unknown] + fabs (lowest) + fabs (element->min_pressure));
    }
}

static gboolean
is_enough (gpointer data)
{
  const Problem *self = data;

  return self->watch != NULL && self->assembly->may_damage
         && self->watch->is_overtaken (self->assembly->trial, self->watch->data);
}

static void
account_forces (const FisAssembly *assembly)
{
  FisState *end = assembly->trial;
  const FisConditions *conditions = end->model->conditions;

  for (guint c = 0; c < end->model->physics->setup->conditions->len; c++)
    end->reactions[c] = (FisVec){ 0.0, 0.0 };
  for (guint i = 0; i < conditions->supports->len; i++)
    {
      const FisSupport *support = &g_array_index (conditions->supports, FisSupport, i);

      fis_support_add_reactions (support, fis_node_vector (assembly->sums.residual, support->node), end->reactions);
    }
  for (guint i = 0; i < conditions->loads->len; i++)
    {
      const FisNodalTerm *load = &g_array_index (conditions->loads, FisNodalTerm, i);
      FisVec *reaction = &end->reactions[load->condition];

      *(load->dof % FIS_NODE_DOFS == FIS_DOF_X ? &reaction->x : &reaction->y) +=
          load->factor * fis_schedule_at (load->value, end->time);
    }
}

static void
account_fluid (const FisAssembly *assembly)
{
  const FisState *start = assembly->start;
  FisState *end = assembly->trial;
  const FisModel *model = end->model;

  for (guint i = 0; i < model->conditions->sources->len; i++)
    {
      const FisNodalTerm *source = &g_array_index (model->conditions->sources, FisNodalTerm, i);
      double volume = source->factor * fis_schedule_integral (source->value, start->time, end->time);

      if (((const FisCondition *) model->physics->setup->conditions->pdata[source->condition])->type
          == FIS_CONDITION_INJECTION)
        end->injected += volume;
      else
        end->drained -= volume;
    }
  for (int dof = 0; dof < model->n_dofs; dof++)
    {
      end->filling[dof] = (end->content[dof] - start->content[dof]) / (end->time - start->time);
      if (model->wet[dof] && model->freedoms[dof].unknown < 0)
        end->drained -= assembly->sums.residual[dof];
    }
}

FisState *
fis_step_solve (const FisState *start, double time, const FisStepWatch *watch, FisEffort *effort,
                GCancellable *cancellable, GError **error)
{
  FisModel *model = start->model;
  g_autoptr (FisState) end = fis_state_copy (start);
  gboolean supports_moved = fis_conditions_enforce (model->conditions, time, end->x);
  g_autofree double *guess = g_memdup2 (end->x, sizeof (double) * (gsize) model->n_dofs);
  g_autofree double *unknowns = g_new0 (double, model->n_unknowns + 1);
  g_autoptr (FisAssembly) assembly = NULL;
  Problem problem;
  FisEquations equations = { evaluate, linearize, confine, is_enough, &problem };

  end->time = time;
  assembly = fis_assembly_new (start, end);
  problem = (Problem){ assembly, guess, watch };
  if (fabs (model->solver_exposure - assembly->exposure) > 1e-9 * assembly->exposure)
    fis_nonlinear_solver_outdate (model->solver);
  model->solver_exposure = assembly->exposure;

  /* A moved support strains only the cells beside it until the body follows, which must not damage them. */
  for (assembly->may_damage = !supports_moved;; assembly->may_damage = TRUE)
    {
      if (!fis_nonlinear_solver_solve (model->solver, &equations, unknowns, effort, cancellable, error))
        return NULL;
      if (assembly->may_damage)
        break;
    }
  account_forces (assembly);
  account_fluid (assembly);
  return g_steal_pointer (&end);
}

/* Half the gap between the backward and the forward Euler step. */
double
fis_step_estimate_error (const FisState *start, const FisState *end)
{
  const FisModel *model = end->model;
  double gap = 0.0, moved = 0.0;

  for (int dof = 0; dof < model->n_dofs; dof++)
    {
      if (model->freedoms[dof].unknown >= 0)
        gap += (dof < fis_crack_dof (model->mesh, 0) ? 1.0 : CRACK_WEIGHT)
               * fabs (end->filling[dof] - start->filling[dof]) * (end->time - start->time) / 2.0;
      moved += fabs (end->content[dof]);
    }
  return gap > 0.0 ? gap / MAX (moved, end->scales[FIS_BALANCE_PORES] + end->scales[FIS_BALANCE_CRACKS]) : 0.0;
}
