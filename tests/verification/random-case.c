/* Seeded cases of the kind users draw: layers, holes, crossing cracks, stressed ground and wells, at any scale. */
#include "verification/random-case.h"

#include "sim/trial.h"

typedef struct
{
  GRand *random;
  GString *text;
  double half; /* of the square body's width */
  FisVec centre;
  double young, strength;
  double growth_length;
  gboolean by_damage, is_porous;
  FisVec holes[2];
  double hole_radius;
  int n_holes;
} Drawing;

static double
between (const Drawing *self, double low, double high)
{
  return g_rand_double_range (self->random, low, high);
}

static double
decades (const Drawing *self, double low, double high)
{
  return pow (10.0, between (self, low, high));
}

static gboolean
chance (const Drawing *self, double probability)
{
  return g_rand_double (self->random) < probability;
}

/* Points are in half-widths from the centre. */
static FisVec
somewhere (const Drawing *self, double reach)
{
  double x = between (self, -reach, reach);

  return (FisVec){ x, between (self, -reach, reach) };
}

static void
write_points (const Drawing *self, const FisVec *points, int count)
{
  for (int i = 0; i < count; i++)
    g_string_append_printf (self->text, "%s[%.17g, %.17g]", i > 0 ? ", " : "",
                            self->centre.x + self->half * points[i].x, self->centre.y + self->half * points[i].y);
}

static void
write_material (const Drawing *self, const char *name, double stiffness, double strength)
{
  double young = stiffness * self->young, threshold = strength * self->strength / young;

  g_string_append_printf (self->text, "'%s': {'young': %g, 'poisson': %g", name, young, between (self, 0.1, 0.35));
  if (self->is_porous)
    g_string_append_printf (self->text, ", 'porosity': 0.1, 'solid_bulk_modulus': %g, 'permeability': %g", 3.0 * young,
                            self->half * self->half * decades (self, -21.0, -16.5));
  if (self->by_damage)
    g_string_append_printf (
        self->text, ", 'damage': {'strength_ratio': 20, 'threshold': %g, 'residual': 0.95, 'slope': %g, 'length': %g}",
        threshold, 1.5 / threshold, self->growth_length / 0.6);
  g_string_append (self->text, "}");
}

static void
write_stress (const Drawing *self, double mean)
{
  double deviation = between (self, 0.0, 0.25) * mean, angle = between (self, 0.0, 2.0 * G_PI);

  g_string_append_printf (self->text, "'stress': {'xx': %g, 'yy': %g, 'xy': %g}", -mean + deviation * cos (angle),
                          -mean - deviation * cos (angle), deviation * sin (angle));
}

static void
write_regions (Drawing *self, double stress)
{
  g_string_append (self->text, "'regions': [{'name': 'ground', 'material': 'host', 'outline': [");
  write_points (self, (FisVec[]){ { -1.0, -1.0 }, { 1.0, -1.0 }, { 1.0, 1.0 }, { -1.0, 1.0 } }, 4);
  g_string_append (self->text, "]}");
  for (int count = g_rand_int_range (self->random, 0, 4); count > 0; count--)
    {
      FisVec at = somewhere (self, 0.5), arm = fis_vec_turn ((FisVec){ 0.3, 0.0 }, between (self, 0.0, 2.0 * G_PI));
      double top = at.y + between (self, 0.05, 0.4);

      g_string_append (self->text, ", {'material': 'other', 'outline': [");
      if (chance (self, 0.5))
        write_points (self, (FisVec[]){ { -1.0, at.y }, { 1.0, at.y }, { 1.0, top }, { -1.0, top } }, 4);
      else
        write_points (
            self,
            (FisVec[]){ at, fis_vec_add (at, arm), fis_vec_add (at, fis_vec_turn (arm, between (self, 0.3, 2.0))) }, 3);
      g_string_append (self->text, "]");
      if (stress > 0.0 && chance (self, 0.4))
        {
          g_string_append (self->text, ", 'initial': {");
          write_stress (self, stress * between (self, 0.8, 1.4));
          g_string_append (self->text, "}");
        }
      g_string_append (self->text, "}");
    }
  self->n_holes = g_rand_int_range (self->random, 0, 3);
  self->hole_radius = between (self, 0.02, 0.1);
  for (int h = 0; h < self->n_holes; h++)
    {
      self->holes[h] = somewhere (self, 0.6);
      g_string_append (self->text, ", {'hole': true, 'circle': {'centre': ");
      write_points (self, &self->holes[h], 1);
      g_string_append_printf (self->text, ", 'radius': %g}}", self->hole_radius * self->half);
    }
  g_string_append (self->text, "], ");
}

static FisVec
somewhere_in_rock (const Drawing *self)
{
  for (;;)
    {
      FisVec at = somewhere (self, 0.45);
      gboolean is_clear = TRUE;

      for (int h = 0; h < self->n_holes; h++)
        is_clear &= fis_vec_distance (at, self->holes[h]) > self->hole_radius + 0.03;
      if (is_clear)
        return at;
    }
}

/* Each crack has its middle in rock. Some lie along the one before, or a hair beside it, or end on it. */
static void
write_cracks (const Drawing *self, FisVec *middles, int count, int n_wells)
{
  FisVec arm = { 0.0, 0.0 };

  g_string_append (self->text, "'cracks': [");
  for (int c = 0; c < count; c++)
    {
      FisVec path[3];
      double style = c > 0 ? between (self, 0.0, 1.0) : 1.0;

      if (style < 0.12)
        middles[c] = fis_vec_add (middles[c - 1],
                                  fis_vec_scale (fis_vec_left (arm), style < 0.06 ? 0.0 : decades (self, -4.0, -1.5)));
      else
        middles[c] = somewhere_in_rock (self);
      arm = style < 0.12 ? fis_vec_scale (arm, 1.2)
                         : fis_vec_turn ((FisVec){ c == 0 ? 0.08 : 0.1 * decades (self, -0.2, 0.7), 0.0 },
                                         between (self, 0.0, 2.0 * G_PI));
      path[0] = style >= 0.12 && style < 0.22 ? middles[c - 1] : fis_vec_sub (middles[c], arm);
      path[1] = middles[c];
      path[2] = fis_vec_add (middles[c], fis_vec_turn (arm, chance (self, 0.3) ? between (self, -0.7, 0.7) : 0.0));
      g_string_append_printf (self->text, "%s{'joint': '%s', 'path': [", c > 0 ? ", " : "",
                              chance (self, 0.3) ? "smooth" : "rough");
      write_points (self, path, 3);
      g_string_append (self->text, "]");
      if (c >= n_wells && chance (self, 0.5))
        g_string_append (self->text, chance (self, 0.5) ? "}" : ", 'damage': 0}");
      else if (self->by_damage)
        g_string_append_printf (self->text, ", 'growth': {'length': %g, 'new_damage': 1}}", self->growth_length);
      else
        g_string_append_printf (self->text, ", 'growth': {'criterion': 'toughness', 'toughness': %g, 'length': %g}}",
                                self->strength * sqrt (4.0 * self->growth_length), self->growth_length);
    }
  g_string_append (self->text, "], ");
}

/* Enough fluid for a crack about as long as the body is wide, so that tips meet things. */
static void
write_conditions (const Drawing *self, const FisVec *wells, int n_wells)
{
  double volume = between (self, 0.3, 1.5) * self->strength / self->young * self->half * self->half;
  gboolean is_one_well = chance (self, 0.5);

  g_string_append (self->text, chance (self, 0.5)
                                   ? "'conditions': [{'type': 'roller', 'on': 'all'}"
                                   : "'conditions': [{'type': 'displacement', 'on': 'all', 'x': 0, 'y': 0}");
  for (int w = 0; w < n_wells; w++)
    {
      double rate = volume / n_wells / 10.0;

      g_string_append (self->text, ", {'type': 'injection', 'at': ");
      write_points (self, &wells[w], 1);
      g_string_append_printf (self->text, ", 'rate': {'table': [[7, %g], [7.1, %g]]}%s}", rate,
                              chance (self, 0.3) ? 0.0 : rate, is_one_well ? ", 'well': 'A'" : "");
    }
  if (self->is_porous && chance (self, 0.4))
    g_string_append (self->text, ", {'type': 'pressure', 'on': {'region': 'ground'}, 'value': 0}");
  g_string_append (self->text, "], ");
}

FisCase *
fis_random_case_new (guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (GString) text = g_string_new ("'materials': {");
  Drawing self = { .random = random, .text = text };
  int n_cracks = g_rand_int_range (random, 1, 9), n_wells = g_rand_int_range (random, 1, MIN (n_cracks, 3) + 1);
  FisVec middles[8];
  double stress;

  self.half = decades (&self, -1.5, 3.0);
  self.centre = fis_vec_scale (somewhere (&self, 1e3), chance (&self, 0.3) ? self.half : 0.0);
  self.young = decades (&self, 9.7, 10.8);
  self.strength = self.young * between (&self, 1e-4, 2e-4);
  self.by_damage = chance (&self, 0.5);
  self.is_porous = chance (&self, 0.7);
  self.growth_length = self.half * between (&self, 0.03, 0.05);
  stress = chance (&self, 0.6) ? self.strength * between (&self, 0.2, 2.5) : 0.0;

  write_material (&self, "host", 1.0, 1.0);
  g_string_append (text, ", ");
  write_material (&self, "other", decades (&self, -0.3, 0.3), chance (&self, 0.3) ? 20.0 : 1.0);
  g_string_append (text, "}, 'joints': {");
  for (int rough = 0; rough < 2; rough++)
    g_string_append_printf (text, "'%s': {'strength': %g, 'critical_opening': %g, 'friction': %g}%s",
                            rough ? "rough" : "smooth", self.strength / 2.0, 1e-4 * self.half,
                            rough * between (&self, 0.3, 0.9), rough ? "}, " : ", ");
  write_regions (&self, stress);
  write_cracks (&self, middles, n_cracks, n_wells);
  write_conditions (&self, middles, n_wells);
  if (stress > 0.0)
    {
      g_string_append (text, "'initial': {");
      write_stress (&self, stress);
      g_string_append_printf (text, ", 'pressure': %g}, ", stress * between (&self, 0.0, 0.4));
    }
  g_string_append_printf (text, "'fluid': {'viscosity': %g, 'bulk_modulus': 2.2e9%s}, ",
                          self.young * decades (&self, -15.0, -12.5), chance (&self, 0.3) ? ", 'min_pressure': 0" : "");
  return fis_trial_case ("%s 'time': {'end': 10, 'step': 0.5}", text->str);
}
