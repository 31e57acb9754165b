/* The case's conditions on one mesh: supports, fixed pressures, loads and sources. */
#include "fem/conditions.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/indices.h"
#include "base/sets.h"
#include "case/shape.h"
#include "fem/target.h"

typedef struct
{
  FisConditions *result;
  const FisPhysics *physics;
  const FisMesh *mesh;
  const gboolean *wet;
  int *support_of; /* for each node */
  int index;
  const FisCondition *condition;
} Builder;

/* Puts the condition on one node, and says whether it found anything there to act on. */
typedef gboolean (*Apply) (const Builder *self, const FisTargetNode *at);

static void
add_term (const Builder *self, GArray *terms, int dof, double factor, const FisSchedule *value)
{
  FisNodalTerm term = { dof, factor, value, self->index };

  if (fis_schedule_is_set (value))
    g_array_append_val (terms, term);
}

static void
add_hold (const Builder *self, int node, FisHold hold)
{
  GArray *supports = self->result->supports;

  if (self->support_of[node] < 0)
    {
      FisSupport support = { .node = node };

      self->support_of[node] = (int) supports->len;
      g_array_append_val (supports, support);
    }
  fis_support_add (&g_array_index (supports, FisSupport, self->support_of[node]), hold);
}

static const FisRock *
rock_at (const Builder *self, const FisTargetNode *at)
{
  return &self->physics->rocks[self->mesh->cell_region[at->cell]];
}

/* The pressure between the faces at a node, or -1. */
static int
crack_dof_at (const Builder *self, int node)
{
  int crack_node = self->mesh->vertex_crack_node[self->mesh->node_vertex[node]];

  return crack_node >= 0 ? fis_crack_dof (self->mesh, crack_node) : -1;
}

static gboolean
apply_displacement (const Builder *self, const FisTargetNode *at)
{
  if (fis_schedule_is_set (&self->condition->x))
    add_hold (self, at->node, (FisHold){ { 1.0, 0.0 }, 0.0, &self->condition->x, self->index });
  if (fis_schedule_is_set (&self->condition->y))
    add_hold (self, at->node, (FisHold){ { 0.0, 1.0 }, 0.0, &self->condition->y, self->index });
  return TRUE;
}

static gboolean
apply_roller (const Builder *self, const FisTargetNode *at)
{
  add_hold (self, at->node, (FisHold){ at->outward, at->share, NULL, self->index });
  return TRUE;
}

static gboolean
apply_force (const Builder *self, const FisTargetNode *at)
{
  add_term (self, self->result->loads, fis_node_dof (at->node, FIS_DOF_X), at->share, &self->condition->x);
  add_term (self, self->result->loads, fis_node_dof (at->node, FIS_DOF_Y), at->share, &self->condition->y);
  return TRUE;
}

static gboolean
apply_traction (const Builder *self, const FisTargetNode *at)
{
  FisTargetNode face = *at;

  face.share *= self->physics->setup->thickness;
  add_term (self, self->result->loads, fis_node_dof (at->node, FIS_DOF_X), face.share * at->outward.x,
            &self->condition->normal);
  add_term (self, self->result->loads, fis_node_dof (at->node, FIS_DOF_Y), face.share * at->outward.y,
            &self->condition->normal);
  return apply_force (self, &face);
}

/* It reaches the mouth of a crack too. */
static gboolean
apply_pressure (const Builder *self, const FisTargetNode *at)
{
  int pore = fis_node_dof (at->node, FIS_DOF_PRESSURE), crack = crack_dof_at (self, at->node);

  if (self->wet[pore])
    add_term (self, self->result->pressures, pore, 1.0, &self->condition->value);
  if (crack >= 0)
    add_term (self, self->result->pressures, crack, 1.0, &self->condition->value);
  return self->wet[pore] || crack >= 0 || self->physics->setup->nucleation != NULL;
}

static gboolean
apply_flux (const Builder *self, const FisTargetNode *at)
{
  double area = at->share * self->physics->setup->thickness;

  if (self->condition->target.kind == FIS_TARGET_CRACK)
    add_term (self, self->result->sources, crack_dof_at (self, at->node), area / 2.0,
              &self->condition->value); /* each face brings half */
  else if (rock_at (self, at)->porous)
    add_term (self, self->result->sources, fis_node_dof (at->node, FIS_DOF_PRESSURE), area, &self->condition->value);
  else
    return FALSE;
  return TRUE;
}

static void
add_wall (const Builder *self, const FisTargetNode *at, FisVec area, double volume)
{
  double bulk_modulus = self->physics->setup->fluid->bulk_modulus;
  FisWall wall = { at->node, fis_well_dof (self->mesh, self->index), area,
                   isnan (bulk_modulus) ? 0.0 : volume / bulk_modulus, rock_at (self, at)->initial_pressure };

  g_array_append_val (self->result->walls, wall);
}

/* A hole's volume is that of the triangles from its middle to its wall. */
static void
add_hole_wall (const Builder *self, const FisTargetNode *at)
{
  const FisCase *setup = self->physics->setup;
  FisBox hole = fis_region_bounds (setup->regions->pdata[fis_case_find_region (setup, self->condition->target.name)]);
  FisVec area = fis_vec_scale (at->outward, -at->share * setup->thickness);

  add_wall (self, at, area,
            fis_vec_dot (area, fis_vec_sub (self->mesh->nodes[at->node], fis_vec_lerp (hole.min, hole.max, 0.5)))
                / 2.0);
}

/* Joins the well to the crack at a node and to the pores; at a point of a crack, to the crack alone. */
static gboolean
apply_injection (const Builder *self, const FisTargetNode *at)
{
  int pore = fis_node_dof (at->node, FIS_DOF_PRESSURE), crack = crack_dof_at (self, at->node),
      well = fis_well_dof (self->mesh, self->index);
  gboolean in_hole = self->condition->target.kind == FIS_TARGET_REGION;

  if (crack >= 0)
    fis_sets_join (self->result->leaders, well, crack);
  if (self->wet[pore] && (crack < 0 || in_hole))
    fis_sets_join (self->result->leaders, well, pore);
  if (in_hole)
    add_hole_wall (self, at);
  return in_hole || crack >= 0 || self->wet[pore];
}

static void
add_pump (const Builder *self, const FisTargetNode *at)
{
  const GPtrArray *conditions = self->physics->setup->conditions;
  int well = fis_well_dof (self->mesh, self->index);

  add_term (self, self->result->sources, well, 1.0, &self->condition->rate);
  add_wall (self, at, (FisVec){ 0.0, 0.0 }, isnan (self->condition->volume) ? 0.0 : self->condition->volume);
  for (int c = 0; c < self->index && self->condition->well != NULL; c++)
    {
      const FisCondition *other = conditions->pdata[c];

      if (other->type == FIS_CONDITION_INJECTION && g_strcmp0 (other->well, self->condition->well) == 0)
        fis_sets_join (self->result->leaders, well, fis_well_dof (self->mesh, c));
    }
}

/* Where a joined pressure is prescribed, it leads the rest. */
static void
choose_leaders (FisConditions *self)
{
  g_autofree int *sets = g_steal_pointer (&self->leaders);
  g_autofree int *prescribed = fis_indices_new (self->n_dofs);

  for (guint i = 0; i < self->pressures->len; i++)
    prescribed[fis_sets_find (sets, g_array_index (self->pressures, FisNodalTerm, i).dof)] =
        g_array_index (self->pressures, FisNodalTerm, i).dof;
  self->leaders = g_new (int, self->n_dofs);
  for (int dof = 0; dof < self->n_dofs; dof++)
    {
      int first = fis_sets_find (sets, dof);

      self->leaders[dof] = prescribed[first] >= 0 ? prescribed[first] : first;
    }
}

static const Apply appliers[] = {
  [FIS_CONDITION_DISPLACEMENT] = apply_displacement, [FIS_CONDITION_ROLLER] = apply_roller,
  [FIS_CONDITION_TRACTION] = apply_traction,         [FIS_CONDITION_FORCE] = apply_force,
  [FIS_CONDITION_PRESSURE] = apply_pressure,         [FIS_CONDITION_FLUX] = apply_flux,
  [FIS_CONDITION_INJECTION] = apply_injection,
};

static gboolean
add_condition (const Builder *self, GError **error)
{
  g_autoptr (GArray) nodes = fis_target_find_nodes (self->physics, self->mesh, self->index);
  g_autofree char *what = NULL;
  gboolean acts = FALSE;

  for (guint i = 0; i < nodes->len; i++)
    acts |= appliers[self->condition->type](self, &g_array_index (nodes, FisTargetNode, i));
  if (acts && self->condition->type == FIS_CONDITION_INJECTION)
    add_pump (self, &g_array_index (nodes, FisTargetNode, 0));
  if (acts)
    return TRUE;

  what = fis_case_describe_condition (self->physics->setup, (guint) self->index);
  if (nodes->len > 0)
    return fis_blame (
        error, fis_culprit (FIS_OBJECT_CONDITION, self->index),
        _ ("%s: there is no crack and no porous rock there; move it onto a crack, or give the material a permeability"),
        what);
  if (self->condition->target.kind == FIS_TARGET_SIDE)
    return fis_blame (
        error, fis_culprit (FIS_OBJECT_CONDITION, self->index),
        _ ("%s: no edge of the body lies along that side of its bounding box; name a region and its edges instead"),
        what);
  return fis_blame (error, fis_culprit (FIS_OBJECT_CONDITION, self->index),
                    _ ("%s: its edges are covered by a later region or lie outside the body"), what);
}

FisConditions *
fis_conditions_new (const FisPhysics *physics, const FisMesh *mesh, const gboolean *wet, GError **error)
{
  g_autoptr (FisConditions) self = g_new0 (FisConditions, 1);
  g_autofree int *support_of = fis_indices_new (mesh->n_nodes);
  const GPtrArray *conditions = physics->setup->conditions;

  self->supports = g_array_new (FALSE, FALSE, sizeof (FisSupport));
  self->pressures = g_array_new (FALSE, FALSE, sizeof (FisNodalTerm));
  self->loads = g_array_new (FALSE, FALSE, sizeof (FisNodalTerm));
  self->sources = g_array_new (FALSE, FALSE, sizeof (FisNodalTerm));
  self->walls = g_array_new (FALSE, FALSE, sizeof (FisWall));
  self->n_dofs = fis_well_dof (mesh, (int) conditions->len);
  self->leaders = fis_sets_new (self->n_dofs);
  for (guint c = 0; c < conditions->len; c++)
    if (!add_condition (&(Builder){ self, physics, mesh, wet, support_of, (int) c, conditions->pdata[c] }, error))
      return NULL;
  choose_leaders (self);
  return g_steal_pointer (&self);
}

void
fis_conditions_free (FisConditions *self)
{
  g_array_unref (self->supports);
  g_array_unref (self->pressures);
  g_array_unref (self->loads);
  g_array_unref (self->sources);
  g_array_unref (self->walls);
  g_free (self->leaders);
  g_free (self);
}

gboolean
fis_conditions_enforce (const FisConditions *self, double time, double *x)
{
  gboolean moved = FALSE;

  for (guint i = 0; i < self->supports->len; i++)
    moved |= fis_support_enforce (&g_array_index (self->supports, FisSupport, i), time, x);
  for (guint i = 0; i < self->pressures->len; i++)
    {
      const FisNodalTerm *term = &g_array_index (self->pressures, FisNodalTerm, i);

      x[term->dof] = fis_schedule_at (term->value, time);
    }
  for (int dof = 0; dof < self->n_dofs; dof++)
    x[dof] = x[self->leaders[dof]];
  return moved;
}

void
fis_conditions_supply (const FisConditions *self, double start, double end, double *supply)
{
  for (guint i = 0; i < self->loads->len; i++)
    {
      const FisNodalTerm *term = &g_array_index (self->loads, FisNodalTerm, i);

      supply[term->dof] += term->factor * fis_schedule_at (term->value, end);
    }
  for (guint i = 0; i < self->sources->len; i++)
    {
      const FisNodalTerm *term = &g_array_index (self->sources, FisNodalTerm, i);

      supply[term->dof] += term->factor * fis_schedule_integral (term->value, start, end);
    }
}
