/* D'Alembert's wave: a column with no pores and with inertia, held at one end and pushed at the other. */
#include <glib/gi18n-lib.h>

#include "lessons/setting.h"
#include "lessons/solution.h"

#define MAX_ROUND_TRIPS 200
#define SAMPLES 1000

typedef struct
{
  FisColumn column;
  double speed, confined;
  double most_pull, most_impulse;
} Wave;

/* The traction on the free end, or its integral, which are 0 before the start. */
static double
signal_at (const Wave *self, gboolean integrated, double time)
{
  const FisCondition *load = self->column.top.load;
  FisVec up = self->column.up;

  if (time <= 0.0)
    return 0.0;
  if (!integrated)
    return fis_traction_pull (load, up, time);
  return fis_condition_integral (load, &load->normal, 0.0, time)
         + up.x * fis_condition_integral (load, &load->x, 0.0, time)
         + up.y * fis_condition_integral (load, &load->y, 0.0, time);
}

static gpointer
recognise (const FisCase *setup)
{
  Wave self = { .speed = 0.0 };

  if (!setup->analysis.dynamics || !fis_setting_find_column (setup, &self.column) || self.column.top.loads != 1)
    return NULL;

  FisRock rock = fis_setting_rock (setup, setup->regions->pdata[0]);

  self.confined = rock.lame + 2.0 * rock.shear;
  self.speed = sqrt (self.confined / rock.density);
  for (int i = 1; i <= SAMPLES; i++)
    self.most_pull = MAX (self.most_pull, fabs (signal_at (&self, FALSE, setup->time.end * i / SAMPLES)));

  /* The movement that one passage of the wave brings, unless the load keeps on. */
  double passage = MIN (2.0 * self.column.height / self.speed, setup->time.end);

  for (int i = 1; i <= SAMPLES; i++)
    self.most_impulse = MAX (self.most_impulse, fabs (signal_at (&self, TRUE, passage * i / SAMPLES)));
  if (rock.porous || fis_setting_is_preloaded (&rock) || 2.0 * self.most_pull > fis_setting_strength (&rock)
      || self.speed * setup->time.end > 2.0 * MAX_ROUND_TRIPS * self.column.height)
    return NULL;
  return g_memdup2 (&self, sizeof self);
}

/* A wave comes back from the held end as it went, and from the free one with its sign turned. */
static double
sum_passages (const Wave *self, gboolean integrated, double height, double time)
{
  double length = self->column.height, sum = 0.0;

  for (int n = 0; 2.0 * n * length < self->speed * time; n++)
    {
      double down = signal_at (self, integrated, time - ((2 * n + 1) * length - height) / self->speed);
      double back = signal_at (self, integrated, time - ((2 * n + 1) * length + height) / self->speed);

      sum += (n % 2 == 0 ? 1.0 : -1.0) * (integrated ? down - back : down + back);
    }
  return sum;
}

static FisExpected
field (gconstpointer data, FisField which, FisVec at, double time)
{
  const Wave *self = data;
  FisVec up = self->column.up;
  double height = fis_column_height_of (&self->column, at), compliance = self->speed / self->confined;

  if (which == (up.x != 0.0 ? FIS_FIELD_STRESS_XX : FIS_FIELD_STRESS_YY))
    return (FisExpected){ _ ("D’Alembert"), sum_passages (self, FALSE, height, time), self->most_pull,
                          _ ("of the load") };
  if (which == (up.x != 0.0 ? FIS_FIELD_DISPLACEMENT_X : FIS_FIELD_DISPLACEMENT_Y))
    return (FisExpected){ _ ("D’Alembert"), (up.x + up.y) * compliance * sum_passages (self, TRUE, height, time),
                          compliance * self->most_impulse, _ ("of the wave") };
  return FIS_NO_ANSWER;
}

const FisSolution fis_wave_solution = { recognise, .field = field };
