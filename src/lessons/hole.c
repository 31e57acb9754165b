/* A round hole alone in a wide body: Kirsch's stresses round it, and Hubbert and Willis's breakdown when it is pumped.
 */
#include <glib/gi18n-lib.h>

#include "case/shape.h"
#include "lessons/setting.h"
#include "lessons/solution.h"
#include "theory/kirsch.h"

typedef struct
{
  const FisCase *setup;
  FisFeature feature;
  const FisCondition *well, *push; /* on its wall; at most one of them */
  double strength, crushing;       /* the stresses at which the rock stops being elastic */
} Hole;

static const FisRegion *
find_only_hole (const FisCase *setup)
{
  const FisRegion *hole = NULL;

  for (guint i = 0; i < setup->regions->len; i++)
    {
      const FisRegion *region = setup->regions->pdata[i];

      if (region->hole && (hole || !region->circle))
        return NULL;
      hole = region->hole ? region : hole;
    }
  return hole;
}

static gboolean
find_wall_load (Hole *self)
{
  for (guint i = 0; i < self->setup->conditions->len; i++)
    {
      const FisCondition *condition = self->setup->conditions->pdata[i];

      if (condition->target.kind != FIS_TARGET_REGION
          || !g_str_equal (condition->target.name, self->feature.hole->name))
        continue;
      if (self->well || self->push)
        return FALSE;
      if (condition->type == FIS_CONDITION_INJECTION)
        self->well = condition;
      else if (condition->type == FIS_CONDITION_TRACTION && fis_schedule_is_zero (&condition->x)
               && fis_schedule_is_zero (&condition->y))
        self->push = condition;
      else
        return FALSE;
    }
  return TRUE;
}

static gpointer
recognise (const FisCase *setup)
{
  const FisRegion *hole = find_only_hole (setup);

  if (!hole || setup->model == FIS_MODEL_AXISYMMETRIC || !fis_setting_is_unhurried (setup))
    return NULL;

  FisVec centre = hole->circle->centre, beside = { centre.x + 1.01 * hole->circle->radius, centre.y };
  Hole self = { setup, .feature = { centre, fis_case_region_at (setup, beside), .hole = hole } };

  if (!self.feature.ground || !fis_setting_is_plain (setup, &self.feature) || !find_wall_load (&self)
      || fis_setting_room (setup, &self.feature) < hole->circle->radius)
    return NULL;

  FisRock rock = fis_setting_rock (setup, self.feature.ground);

  self.strength = fis_setting_strength (&rock);
  self.crushing = rock.damage ? self.strength * rock.damage->strength_ratio : INFINITY;
  if (setup->nucleation && setup->nucleation->criterion == FIS_ONSET_STRESS)
    self.strength = MIN (self.strength, setup->nucleation->strength);
  return rock.porous ? NULL : g_memdup2 (&self, sizeof self);
}

static gboolean
load (const Hole *self, double time, FisKirsch *hole)
{
  hole->radius = self->feature.hole->circle->radius;
  hole->pressure = self->push ? -fis_schedule_at (&self->push->normal, time) : 0.0;
  if (self->well || !fis_setting_get_far_stress (self->setup, &self->feature, time, &hole->far))
    return FALSE;

  double mean_hoop = hole->far.xx + hole->far.yy + hole->pressure;
  double most_hoop = hole->pressure - fis_kirsch_breakdown (hole->far, 0.0);

  return most_hoop < self->strength && most_hoop - 2.0 * mean_hoop < self->crushing;
}

static FisExpected
field (gconstpointer data, FisField which, FisVec at, double time)
{
  const Hole *self = data;
  FisVec from_centre = fis_vec_sub (at, self->feature.centre);
  FisKirsch hole;

  if (!load (self, time, &hole) || fis_vec_length (from_centre) < 0.99 * hole.radius)
    return FIS_NO_ANSWER;

  FisTensor stress = fis_kirsch_stress (&hole, from_centre);
  double mean = 0.5 * (stress.xx + stress.yy), spread = hypot (0.5 * (stress.xx - stress.yy), stress.xy);
  double largest = 0.5 * fabs (hole.far.xx + hole.far.yy) + hypot (0.5 * (hole.far.xx - hole.far.yy), hole.far.xy);
  double value = which == FIS_FIELD_STRESS_XX      ? stress.xx
                 : which == FIS_FIELD_STRESS_YY    ? stress.yy
                 : which == FIS_FIELD_STRESS_XY    ? stress.xy
                 : which == FIS_FIELD_STRESS_MAJOR ? mean + spread
                 : which == FIS_FIELD_STRESS_MINOR ? mean - spread
                                                   : NAN;

  return (FisExpected){ _ ("Kirsch"), value, MAX (largest, fabs (hole.pressure)), _ ("of the load") };
}

static FisExpected
peak (gconstpointer data, const char *owner, const char *reading)
{
  const Hole *self = data;
  const FisNucleation *onset = self->setup->nucleation;
  FisTensor first, last;

  if (!self->well || g_strcmp0 (owner, self->well->name) != 0 || !g_str_equal (reading, "well_pressure") || !onset
      || onset->criterion != FIS_ONSET_STRESS || onset->strength > self->strength
      || !fis_setting_get_far_stress (self->setup, &self->feature, 0.0, &first)
      || !fis_setting_get_far_stress (self->setup, &self->feature, self->setup->time.end, &last) || first.xx != last.xx
      || first.yy != last.yy)
    return FIS_NO_ANSWER;

  double pressure = fis_kirsch_breakdown (first, onset->strength);

  return pressure > 0.0 ? fis_expect (_ ("Hubbert and Willis"), pressure) : FIS_NO_ANSWER;
}

const FisSolution fis_hole_solution = { recognise, .field = field, .peak = peak };
