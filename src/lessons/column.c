/* Terzaghi's column: a rectangle of one porous rock between smooth walls, loaded or drained at its ends. */
#include <glib/gi18n-lib.h>

#include "case/shape.h"
#include "lessons/setting.h"
#include "lessons/solution.h"
#include "theory/terzaghi.h"

/* Below this time factor at the end of the run, the lesson is that nothing drains. */
#define UNDRAINED 1e-4

typedef struct
{
  const char *name;
  FisVec base, up; /* a point of the held end, and the direction away from it */
  double height;
  gboolean drains_base, drains_top;
  FisRock rock;
  double diffusivity;
  double load;            /* the change of total stress along it */
  double undrained, rest; /* the pressure just after loading, and in the end */
} Column;

static gboolean
is_smooth_wall (const FisBoundary *side)
{
  return side->held && !side->stuck && !side->driven && side->shear == 0.0 && isnan (side->pressure);
}

static gboolean
fit_ends (Column *self, const FisBoundary *base, const FisBoundary *top)
{
  const FisRock *rock = &self->rock;
  double confined = rock->lame + 2.0 * rock->shear;

  if (!base->held || top->held || base->driven || top->driven || base->varies || top->varies || top->shear != 0.0
      || fabs (base->pressure - top->pressure) > 0.0)
    return FALSE;
  self->drains_base = !isnan (base->pressure);
  self->drains_top = !isnan (top->pressure);
  self->load = top->pull - fis_tensor_normal (rock->initial_stress, self->up);
  self->undrained = rock->initial_pressure - rock->biot * self->load / (confined * fis_setting_storage (rock));
  self->rest = self->drains_top ? top->pressure : self->drains_base ? base->pressure : self->undrained;

  /* The drained strain is the largest, and compression must stay well short of crushing. */
  double effective = self->load + rock->biot * (self->rest - rock->initial_pressure);

  return (self->load != 0.0 || self->rest != self->undrained)
         && (!rock->damage
             || MAX (effective, -effective / rock->damage->strength_ratio) < 0.5 * fis_setting_strength (rock));
}

static gpointer
recognise (const FisCase *setup)
{
  static const FisVec inward[] = { { 1, 0 }, { -1, 0 }, { 0, 1 }, { 0, -1 } };
  FisBoundary sides[FIS_SIDE_ALL];

  if (setup->regions->len != 1 || fis_case_count_cracks (setup) > 0 || !setup->fluid || setup->fluid->viscosity.table
      || !fis_setting_is_plain (setup, NULL) || !fis_setting_get_sides (setup, 0.0, sides))
    return NULL;

  FisBox box = fis_case_bounds (setup);
  Column self = { .rock = fis_setting_rock (setup, setup->regions->pdata[0]) };

  if (!self.rock.porous || self.rock.permeability.xy != 0.0 || self.rock.initial_stress.xy != 0.0)
    return NULL;

  /* Opposite sides differ in the lowest bit of their number, and neighbours in the next. */
  for (int base = 0; base < FIS_SIDE_ALL; base++)
    {
      self.up = inward[base];
      self.base = base % 2 == 0 ? box.min : box.max;
      self.height = fabs (fis_vec_dot (fis_vec_sub (box.max, box.min), self.up));
      if (!is_smooth_wall (&sides[base ^ 2]) || !is_smooth_wall (&sides[base ^ 3])
          || !fit_ends (&self, &sides[base], &sides[base ^ 1]))
        continue;
      self.diffusivity = fis_tensor_normal (self.rock.permeability, self.up)
                         / (setup->fluid->viscosity.constant * fis_setting_storage (&self.rock));
      self.name = self.rest == self.undrained || self.diffusivity * setup->time.end < UNDRAINED * pow (self.height, 2)
                      ? _ ("Undrained load")
                      : _ ("Terzaghi");
      return g_memdup2 (&self, sizeof self);
    }
  return NULL;
}

/* The part of the excess pressure that is left at a HEIGHT, and its INTEGRAL from the base up to there. */
static double
excess_at (const Column *self, double height, double time, double *integral)
{
  double path = self->drains_base && self->drains_top ? 0.5 * self->height : self->height;
  double factor = self->diffusivity * time / (path * path);

  if (self->drains_base && height <= path)
    {
      *integral = path * fis_terzaghi_pressure_integral (factor, height / path);
      return fis_terzaghi_pressure (factor, height / path);
    }

  double depth = (self->height - height) / path;

  *integral = self->height * fis_terzaghi_pressure_integral (factor, 1.0)
              - path * fis_terzaghi_pressure_integral (factor, depth);
  return fis_terzaghi_pressure (factor, depth);
}

static FisExpected
field (gconstpointer data, FisField which, FisVec at, double time)
{
  const Column *self = data;
  const FisRock *rock = &self->rock;
  double height = CLAMP (fis_vec_dot (fis_vec_sub (at, self->base), self->up), 0.0, self->height);
  double excess = self->undrained - self->rest, integral, left = excess_at (self, height, time, &integral);
  double confined = rock->lame + 2.0 * rock->shear;
  double last = (self->load + rock->biot * (self->rest - rock->initial_pressure)) / confined;
  double moved = last * height + rock->biot * excess * integral / confined;
  FisExpected movement = { self->name, fabs (moved), fabs (last * self->height), _ ("of the final movement") };

  if (which == FIS_FIELD_PRESSURE)
    return (FisExpected){ self->name, self->rest + excess * left, MAX (fabs (excess), fabs (self->load)),
                          _ ("of the load") };
  if (which == FIS_FIELD_DISPLACEMENT)
    return movement;
  movement.value = moved * (self->up.x + self->up.y);
  return which == (self->up.x != 0.0 ? FIS_FIELD_DISPLACEMENT_X : FIS_FIELD_DISPLACEMENT_Y) ? movement : FIS_NO_ANSWER;
}

const FisSolution fis_column_solution = { recognise, .field = field };
