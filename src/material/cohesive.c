/* The law of a joint at one point: cohesion, penalty contact and Coulomb friction with a stick state. */
#include "material/cohesive.h"

/* Jumps are shares of the critical opening here, and tractions of the strength. */
typedef struct
{
  double (*damage_at) (double jump);
  double (*jump_at) (double damage);
  double (*secant) (const FisCohesiveLaw *self, double damage);
  double energy;
} Shape;

static double
bilinear_damage (double jump)
{
  return MIN (jump, 1.0);
}

/* Camacho and Ortiz 1996; de-Pouplana and Oñate, equation 40. */
static double
bilinear_secant (const FisCohesiveLaw *self, double damage)
{
  double reached = MAX (damage, self->threshold);

  return (1.0 - reached) / (reached * (1.0 - self->threshold));
}

static double
exponential_damage (double jump)
{
  return -expm1 (-jump);
}

static double
exponential_jump (double damage)
{
  return -log1p (-damage);
}

/* Kraaijeveld, equation 5.40. That starts rigid; this starts no stiffer than contact. */
static double
exponential_secant (const FisCohesiveLaw *self, double damage)
{
  double reached = fmax (exponential_jump (damage),
                         fmax (self->threshold, self->strength / (self->penalty * self->critical_opening)));

  return exp (-reached) / reached;
}

static double
shear_damage (double jump)
{
  return exponential_damage (jump * jump);
}

static double
shear_jump (double damage)
{
  return sqrt (exponential_jump (damage));
}

/* Kraaijeveld, equation 4.54. */
static double
shear_secant (const FisCohesiveLaw *self, double damage)
{
  return 1.0 - damage;
}

static const Shape shapes[] = {
  [FIS_COHESION_BILINEAR] = { bilinear_damage, bilinear_damage, bilinear_secant, 0.5 },
  [FIS_COHESION_EXPONENTIAL] = { exponential_damage, exponential_jump, exponential_secant, 1.0 },
  [FIS_COHESION_EXPONENTIAL_SHEAR] = { shear_damage, shear_jump, shear_secant, 0.5 },
};

static double
secant_stiffness (const FisCohesiveLaw *self, double damage)
{
  return self->strength / self->critical_opening * shapes[self->kind].secant (self, damage);
}

double
fis_cohesive_reach (const FisCohesiveLaw *self, double damage)
{
  return self->critical_opening * MAX (shapes[self->kind].jump_at (damage), self->threshold);
}

double
fis_cohesive_energy (const FisCohesiveLaw *self)
{
  return shapes[self->kind].energy * self->strength * self->critical_opening;
}

static FisVec
in_joint (FisVec v)
{
  return (FisVec){ v.x, 0.0, v.z };
}

/* Friction keeps its size and turns with the slip, which goes in the unit direction ONWARD. */
static void
linearize_sliding (const FisCohesiveLaw *self, FisVec onward, double drag, FisCohesiveResponse *response)
{
  for (int i = 0; i < 3; i += 2)
    {
      response->stiffness[i][1] = -self->friction * self->penalty * fis_vec_get (onward, i);
      for (int j = 0; j < 3; j += 2)
        response->stiffness[i][j] += drag * ((i == j) - fis_vec_get (onward, i) * fis_vec_get (onward, j));
    }
}

static void
add_contact (const FisCohesiveLaw *self, FisCohesiveHistory before, FisVec jump, FisCohesiveResponse *response)
{
  FisVec shear = fis_vec_scale (fis_vec_sub (in_joint (jump), before.slide), self->penalty);
  double limit = -self->friction * self->penalty * jump.y, size = fis_vec_length (shear);

  response->traction.y = self->penalty * jump.y;
  response->secant.y = response->stiffness[1][1] = self->penalty;
  response->contact = self->friction > 0.0 && size <= limit ? FIS_CONTACT_STUCK : FIS_CONTACT_SLIDING;
  if (response->contact == FIS_CONTACT_STUCK)
    {
      response->secant.x = response->stiffness[0][0] += self->penalty;
      response->secant.z = response->stiffness[2][2] += self->penalty;
    }
  else if (size > 0.0)
    {
      FisVec onward = { shear.x / size, 0.0, shear.z / size };

      double drag = self->penalty * limit / size;

      response->secant = fis_vec_add (response->secant, (FisVec){ drag, 0.0, drag });
      linearize_sliding (self, onward, drag, response);
      shear = fis_vec_scale (onward, limit);
    }
  response->traction = fis_vec_add (response->traction, shear);
  response->history.slide = fis_vec_sub (in_joint (jump), fis_vec_scale (shear, 1.0 / self->penalty));
}

FisCohesiveResponse
fis_cohesive_respond (const FisCohesiveLaw *self, FisCohesiveHistory before, FisVec jump, gboolean may_damage)
{
  FisCohesiveResponse response = { .history = { before.damage, in_joint (jump), before.birth } };
  double secant = 0.0;

  if (self->strength > 0.0)
    {
      double size = fis_vec_length ((FisVec){ jump.x, MAX (jump.y, 0.0), jump.z });

      if (may_damage && size > fis_cohesive_reach (self, before.damage))
        response.history.damage = shapes[self->kind].damage_at (size / self->critical_opening);
      secant = secant_stiffness (self, response.history.damage);
    }
  response.traction = fis_vec_scale (jump, secant);
  response.secant = (FisVec){ secant, secant, secant };
  for (int i = 0; i < 3; i++)
    response.stiffness[i][i] = secant;
  if (jump.y <= 0.0)
    add_contact (self, before, jump, &response);
  return response;
}

FisVec
fis_cohesive_preload (const FisCohesiveLaw *self, double damage, FisVec traction)
{
  gboolean is_pressed = traction.y <= 0.0, is_cemented = self->strength > 0.0 && damage <= self->threshold;
  double cement = is_cemented ? secant_stiffness (self, damage) : 0.0;
  double along = cement + (is_pressed && self->friction > 0.0 ? self->penalty : 0.0),
         across = is_pressed ? self->penalty : cement;

  return (FisVec){ along > 0.0 ? traction.x / along : 0.0, across > 0.0 ? traction.y / across : 0.0,
                   along > 0.0 ? traction.z / along : 0.0 };
}
