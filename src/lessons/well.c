/* Theis's well: a point in a wide body of one porous rock, pumped at rates that may change. */
#include <glib/gi18n-lib.h>

#include "case/shape.h"
#include "lessons/setting.h"
#include "lessons/solution.h"
#include "theory/theis.h"

/* A rate that changes counts as this many steps between two rows of its table, of which it may have so many. */
#define STEPS 8
#define MAX_ROWS 100

typedef struct
{
  const FisCondition *well;
  double start;        /* the initial pressure */
  double transmission; /* 4π k h / μ */
  double diffusivity;
  double until;
} Well;

static gpointer
recognise (const FisCase *setup)
{
  FisFeature feature = { .well = NULL };
  FisTensor far;

  for (guint i = 0; i < setup->conditions->len; i++)
    if (((const FisCondition *) setup->conditions->pdata[i])->type == FIS_CONDITION_INJECTION)
      feature.well = setup->conditions->pdata[i];
  if (!feature.well || feature.well->target.kind != FIS_TARGET_POINT || feature.well->volume > 0.0
      || (feature.well->rate.table && feature.well->rate.table->len > MAX_ROWS) || fis_case_count_cracks (setup) > 0
      || setup->fluid->viscosity.table || setup->model == FIS_MODEL_AXISYMMETRIC || !fis_setting_is_unhurried (setup))
    return NULL;
  feature.centre = feature.well->target.at;
  feature.ground = fis_case_region_at (setup, feature.centre);
  if (!feature.ground || !fis_setting_is_plain (setup, &feature)
      || !fis_setting_get_far_stress (setup, &feature, setup->time.end, &far))
    return NULL;

  FisRock rock = fis_setting_rock (setup, feature.ground);

  if (!rock.porous || rock.permeability.xx != rock.permeability.yy || rock.permeability.xy != 0.0
      || far.xx != rock.initial_stress.xx || far.yy != rock.initial_stress.yy)
    return NULL;

  Well self = { feature.well, rock.initial_pressure,
                4.0 * G_PI * rock.permeability.xx * setup->thickness / setup->fluid->viscosity.constant,
                fis_setting_diffusivity (setup, &rock),
                .until = pow (fis_setting_room (setup, &feature), 2) / fis_setting_diffusivity (setup, &rock) };

  return g_memdup2 (&self, sizeof self);
}

static double
response (const Well *self, double distance, double age)
{
  return fis_theis_well_function (distance * distance / (4.0 * self->diffusivity * age)) / self->transmission;
}

/* Each change of rate is one more well at the same place. */
static FisExpected
field (gconstpointer data, FisField which, FisVec at, double time)
{
  const Well *self = data;
  const FisSchedule *rate = &self->well->rate;
  double distance = fis_vec_distance (at, self->well->target.at), from = 0.0;

  if (which != FIS_FIELD_PRESSURE || time > self->until || distance == 0.0)
    return FIS_NO_ANSWER;

  double rise = fis_schedule_at (rate, 0.0) * response (self, distance, time),
         most = fabs (fis_schedule_at (rate, 0.0));

  while (from < time)
    {
      double to = MIN (fis_schedule_next_row (rate, from), time);
      double change = (fis_schedule_at (rate, to) - fis_schedule_at (rate, from)) / STEPS;

      for (int i = 0; change != 0.0 && i < STEPS; i++)
        rise += change * response (self, distance, time - from - (to - from) * (i + 0.5) / STEPS);
      most = MAX (most, fabs (fis_schedule_at (rate, to)));
      from = to;
    }

  /* Ahead of the front the rise is next to nothing, and no measure for an error. */
  return (FisExpected){ _ ("Theis"), self->start + rise, MAX (fabs (rise), most / self->transmission),
                        _ ("of the rise") };
}

const FisSolution fis_well_solution = { recognise, .field = field };
