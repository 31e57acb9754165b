/* Terzaghi's column: a rectangle of one porous rock between smooth walls, loaded or drained at its ends. A saltier
 * bath acts on a swelling one as a load would. */
#include <glib/gi18n-lib.h>

#include "lessons/setting.h"
#include "lessons/solution.h"
#include "theory/terzaghi.h"

/* Below this time factor at the end of the run, the lesson is that nothing drains. */
#define UNDRAINED 1e-4

/* A load that varies counts as steps: so many, and more for each cycle, of which there may not be too many. */
#define STEPS 64
#define STEPS_A_CYCLE 24
#define MAX_CYCLES 50

/* Past this strain the osmotic stiffness is not steady enough. */
#define SMALL_SWELLING 0.02

typedef struct
{
  const char *name;
  FisColumn shape;
  gboolean drains_base, drains_top;
  FisRock rock;
  double diffusivity, confined;
  double loading;                      /* the pressure that a unit of compression brings at once */
  double shrinking;                    /* the osmotic pressure that the bath takes away */
  double drawdown;                     /* from the initial pressure to the drain's */
  double most_pressure, most_movement; /* the measures of an error */
} Column;

/* The change of total stress along it. */
static double
load_at (const Column *self, double time)
{
  const FisBoundary *top = &self->shape.top;

  return (top->varies ? fis_traction_pull (top->load, self->shape.up, time) : top->pull)
         - fis_tensor_normal (self->rock.initial_stress, self->shape.up) - self->shrinking;
}

/* Adds the osmotic stiffness halfway to the final strain. */
static gboolean
add_swelling (Column *self, const FisCase *setup)
{
  const FisCondition *bath = fis_case_find_bath (setup);
  double salt = bath ? bath->value.constant : self->rock.osmotic->salt, strain;
  FisOsmoticResponse first = fis_osmosis_respond (&self->rock.osmosis, 0.0, salt);

  self->shrinking = self->rock.osmosis.pressure - first.pressure;
  strain = load_at (self, setup->time.end) / (self->confined + first.stiffness);
  self->confined += fis_osmosis_respond (&self->rock.osmosis, strain / 2.0, salt).stiffness;
  return fabs (strain) < SMALL_SWELLING;
}

static double
count_cycles (const Column *self, double time)
{
  return self->shape.top.varies && self->shape.top.load->cycle ? time / self->shape.top.load->cycle->period : 0.0;
}

/* FALSE when nothing happens, or when the drained rock would come near its strength. */
static gboolean
measure (Column *self, double end)
{
  const FisRock *rock = &self->rock;
  double crushing = rock->damage && rock->damage->strength_ratio > 1.0 ? rock->damage->strength_ratio : 1.0;
  int count = STEPS + (int) (STEPS_A_CYCLE * count_cycles (self, end));

  for (int i = 0; i <= count; i++)
    {
      double load = load_at (self, end * i / count), effective = load - rock->biot * self->drawdown;

      if (MAX (effective, -effective / crushing) > 0.5 * fis_setting_strength (rock))
        return FALSE;
      self->most_pressure = MAX (self->most_pressure, MAX (fabs (load), fabs (self->drawdown - self->loading * load)));
      self->most_movement = MAX (self->most_movement, fabs (effective) * self->shape.height / self->confined);
    }
  return self->most_pressure > 0.0;
}

static gpointer
recognise (const FisCase *setup)
{
  Column self = { .name = NULL };
  const FisBoundary *base = &self.shape.base, *top = &self.shape.top;
  const FisRock *rock = &self.rock;

  if (!setup->fluid || setup->fluid->viscosity.table || setup->analysis.dynamics
      || !fis_setting_find_column (setup, &self.shape) || fabs (base->pressure - top->pressure) > 0.0
      || count_cycles (&self, setup->time.end) > MAX_CYCLES)
    return NULL;
  self.rock = fis_setting_rock (setup, setup->regions->pdata[0]);
  if (!rock->porous || rock->permeability.xy != 0.0 || rock->initial_stress.xy != 0.0)
    return NULL;

  self.drains_base = !isnan (base->pressure);
  self.drains_top = !isnan (top->pressure);
  self.confined = rock->lame + 2.0 * rock->shear;
  if (rock->osmotic && !add_swelling (&self, setup))
    return NULL;

  double storage = rock->storage + rock->biot * rock->biot / self.confined;

  self.loading = rock->biot / (self.confined * storage);
  if (self.drains_base || self.drains_top)
    {
      self.drawdown = rock->initial_pressure - fmin (base->pressure, top->pressure);
      self.diffusivity =
          fis_tensor_normal (rock->permeability, self.shape.up) / (setup->fluid->viscosity.constant * storage);
    }
  self.name = self.diffusivity * setup->time.end < UNDRAINED * pow (self.shape.height, 2) ? _ ("Undrained load")
                                                                                          : _ ("Terzaghi");
  return measure (&self, setup->time.end) ? g_memdup2 (&self, sizeof self) : NULL;
}

/* The part of the excess pressure that is left at a HEIGHT, and its INTEGRAL from the base up to there. */
static double
excess_at (const Column *self, double height, double time, double *integral)
{
  double path = self->drains_base && self->drains_top ? 0.5 * self->shape.height : self->shape.height;
  double factor = self->diffusivity * time / (path * path);

  if (self->drains_base && height <= path)
    {
      *integral = path * fis_terzaghi_pressure_integral (factor, height / path);
      return fis_terzaghi_pressure (factor, height / path);
    }

  double depth = (self->shape.height - height) / path;

  *integral = self->shape.height * fis_terzaghi_pressure_integral (factor, 1.0)
              - path * fis_terzaghi_pressure_integral (factor, depth);
  return fis_terzaghi_pressure (factor, depth);
}

/* The pressure above the drain's, and its INTEGRAL. Each step of the load starts an excess that decays by itself; the
 * latest are the shortest. */
static double
sum_excess (const Column *self, double height, double time, double *integral)
{
  int count = self->shape.top.varies ? STEPS + (int) (STEPS_A_CYCLE * count_cycles (self, time)) : 0;
  double before = load_at (self, 0.0), step = self->drawdown - self->loading * before, part;
  double excess = step * excess_at (self, height, time, &part);

  *integral = step * part;
  for (int i = count - 1; i >= 0; i--)
    {
      double after = load_at (self, time * (1.0 - pow ((double) i / count, 2)));

      step = self->loading * (before - after);
      excess += step * excess_at (self, height, time * pow ((i + 0.5) / count, 2), &part);
      *integral += step * part;
      before = after;
    }
  return excess;
}

static FisExpected
field (gconstpointer data, FisField which, FisVec at, double time)
{
  const Column *self = data;
  FisVec up = self->shape.up;
  double height = fis_column_height_of (&self->shape, at), integral,
         excess = sum_excess (self, height, time, &integral);
  double moved =
      (load_at (self, time) * height + self->rock.biot * (integral - self->drawdown * height)) / self->confined;
  FisExpected movement = { self->name, fabs (moved), self->most_movement, _ ("of the final movement") };

  if (which == (self->rock.osmotic ? FIS_FIELD_CHEMICAL_POTENTIAL : FIS_FIELD_PRESSURE))
    return (FisExpected){ self->name, self->rock.initial_pressure - self->drawdown + excess, self->most_pressure,
                          _ ("of the load") };
  if (which == FIS_FIELD_DISPLACEMENT)
    return movement;
  movement.value = moved * (up.x + up.y);
  return which == (up.x != 0.0 ? FIS_FIELD_DISPLACEMENT_X : FIS_FIELD_DISPLACEMENT_Y) ? movement : FIS_NO_ANSWER;
}

const FisSolution fis_column_solution = { recognise, .field = field };
