/* One run of a case: solve, grow, remesh, transfer, publish a frame. */
#include "sim/run.h"

#include <glib/gi18n.h>
#include <string.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "base/error.h"
#include "case/validate.h"
#include "fem/posed.h"
#include "fem/step.h"
#include "fracture/growth.h"
#include "fracture/transfer.h"
#include "mesh/gmsh.h"
#include "sim/capture.h"
#include "sim/clock.h"

struct FisRun
{
  FisCase *setup;
  FisMesher *mesher;
  FisPhysics *physics;
  FisState *state;
  FisClock clock;
  FisEffort effort;
  FisRunStats stats;
};

/* What one try at a sub-step did. It counts only if the try succeeds. */
typedef struct
{
  double error, growth;
  int rounds, advances, whole_remeshes;
} Attempt;

void
fis_run_init_libraries (void)
{
  fis_gmsh_init ();

#ifdef __GLIBC__
  /* Each remeshing frees and allocates megabytes, which would otherwise go back to the kernel and be cleared again. */
  mallopt (M_MMAP_THRESHOLD, 32 << 20);
  mallopt (M_TRIM_THRESHOLD, 64 << 20);
#endif
}

FisRun *
fis_run_new (const FisCase *setup, GCancellable *cancellable, GError **error)
{
  g_autoptr (FisRun) self = g_new0 (FisRun, 1);
  g_autoptr (FisMesh) mesh = NULL;
  g_autoptr (FisModel) model = NULL;

  if (!fis_case_validate (setup, error))
    return NULL;
  self->setup = fis_case_copy (setup);
  self->mesher = fis_mesher_new (self->setup, error);
  mesh = self->mesher != NULL ? fis_mesher_generate (self->mesher, cancellable, error) : NULL;
  if (mesh == NULL || !fis_capture_check_probes (self->setup, mesh, error))
    return NULL;
  self->physics = fis_physics_new (self->setup, self->mesher);
  model = fis_model_new (self->physics, mesh, error);
  if (model == NULL)
    return NULL;
  self->state = fis_state_new (model);
  self->clock = fis_clock_start (self->setup);
  return fis_check_well_posed (self->state, error) ? g_steal_pointer (&self) : NULL;
}

void
fis_run_free (FisRun *self)
{
  g_clear_pointer (&self->state, fis_state_free);
  g_clear_pointer (&self->physics, fis_physics_free);
  g_clear_pointer (&self->mesher, fis_mesher_free);
  g_clear_pointer (&self->setup, fis_case_free);
  g_free (self);
}

static FisModel *
remesh (FisRun *self, const FisMesh *before, const GArray *advances, Attempt *attempt, GCancellable *cancellable,
        GError **error)
{
  g_autoptr (FisMesh) mesh = fis_mesher_advance (self->mesher, before, advances, FIS_REMESH_PATCH, cancellable, NULL);

  if (mesh == NULL)
    {
      attempt->whole_remeshes++;
      mesh = fis_mesher_advance (self->mesher, before, advances, FIS_REMESH_WHOLE, cancellable, error);
    }
  attempt->rounds++;
  attempt->advances += (int) advances->len;
  return mesh != NULL ? fis_model_new (self->physics, mesh, error) : NULL;
}

/* Turns END back into a start for the same sub-step: the damage it reached stays, the fluid goes back. */
static void
rewind_fluid (FisState *end, const FisState *start)
{
  end->time = start->time;
  end->injected = start->injected;
  end->drained = start->drained;
  memcpy (end->content, start->content, sizeof (double) * (gsize) start->model->n_dofs);
}

/* Solves up to TIME, and again after each round of growth until every tip stays. NULL with no error: too long. */
static FisState *
attempt_step (FisRun *self, double time, Attempt *attempt, GCancellable *cancellable, GError **error)
{
  g_autoptr (FisState) start = fis_state_copy (self->state);

  for (;;)
    {
      g_autoptr (FisState) end = fis_step_solve (start, time, fis_growth_is_due, &self->effort, cancellable, error);
      g_autoptr (GArray) advances = NULL;
      g_autoptr (FisModel) model = NULL;

      if (end == NULL)
        return NULL;
      if (attempt->rounds == 0)
        attempt->error = fis_step_estimate_error (start, end);
      advances = fis_growth_find_advances (start, end);
      attempt->growth += fis_growth_measure (end->model->mesh, advances);
      if (fis_clock_is_too_long (&self->clock, time - start->time, attempt->error, attempt->growth))
        return NULL;
      if (advances->len == 0)
        return g_steal_pointer (&end);

      model = remesh (self, end->model->mesh, advances, attempt, cancellable, error);
      if (model == NULL)
        return NULL;
      rewind_fluid (end, start);
      fis_state_free (start);
      start = fis_state_transfer (end, model);
    }
}

static gboolean
commit (FisRun *self, FisState *state, const Attempt *attempt)
{
  gboolean at_output = fis_clock_accept (&self->clock, self->state->time, state->time, attempt->error, attempt->growth);

  fis_state_free (self->state);
  self->state = state;
  self->stats.sub_steps++;
  self->stats.advances += attempt->advances;
  self->stats.remeshes += attempt->rounds;
  self->stats.whole_remeshes += attempt->whole_remeshes;
  return at_output;
}

gboolean
fis_run_step (FisRun *self, GCancellable *cancellable, FisFrame **frame, GError **error)
{
  double now = self->state->time;

  *frame = NULL;
  for (;; self->stats.cut_steps++)
    {
      double time = fis_clock_next_time (&self->clock, now);
      g_autoptr (GError) failure = NULL;
      Attempt attempt = { 0 };
      FisState *state = attempt_step (self, time, &attempt, cancellable, &failure);

      if (state != NULL)
        {
          if (commit (self, state, &attempt))
            *frame = fis_capture_frame (state);
          return TRUE;
        }
      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      if (!fis_clock_cut (&self->clock, time - now))
        return fis_fail (error, FIS_ERROR_SOLVER, _ ("cannot go on from %g s, even with a step of %.2g s: %s"), now,
                         time - now, failure->message);
    }
}

FisFrame *
fis_run_capture (const FisRun *self)
{
  return fis_capture_frame (self->state);
}

void
fis_run_steer (FisRun *self, FisSteer steer)
{
  fis_case_steer (self->setup, steer, self->state->time);
}

double
fis_run_get_next_output_time (const FisRun *self)
{
  return fis_clock_next_output (&self->clock);
}

gboolean
fis_run_is_finished (const FisRun *self)
{
  return self->clock.outputs == self->clock.n_outputs;
}

double
fis_run_get_time (const FisRun *self)
{
  return self->state->time;
}

FisRunStats
fis_run_get_stats (const FisRun *self)
{
  FisRunStats stats = self->stats;

  stats.steps = self->clock.outputs;
  stats.iterations = self->effort.iterations;
  stats.factorizations = self->effort.factorizations;
  stats.elements = self->state->model->mesh->n_cells;
  stats.unknowns = self->state->model->n_unknowns;
  return stats;
}
