/* The law of a joint at one point: bilinear cohesion, penalty contact and Coulomb friction with a stick state. */
#include "material/cohesive.h"

/* Camacho and Ortiz 1996; de-Pouplana and Oñate, equation 40. */
static double
secant_stiffness (const FisCohesiveLaw *self, double damage)
{
  double reached = MAX (damage, self->threshold);

  return self->strength * (1.0 - reached) / (reached * self->critical_opening * (1.0 - self->threshold));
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
  FisCohesiveResponse response = { .history = { before.damage, in_joint (jump) } };
  double secant = 0.0;

  if (self->strength > 0.0)
    {
      double strain = fis_vec_length ((FisVec){ jump.x, MAX (jump.y, 0.0), jump.z }) / self->critical_opening;

      if (may_damage && strain > MAX (before.damage, self->threshold))
        response.history.damage = MIN (strain, 1.0);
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
