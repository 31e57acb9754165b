/* The law of a joint at one point: bilinear cohesion, penalty contact and Coulomb friction with a stick state. */
#include "material/cohesive.h"

/* Camacho and Ortiz 1996; de-Pouplana and Oñate, equation 40. */
static double
secant_stiffness (const FisCohesiveLaw *self, double damage)
{
  double reached = MAX (damage, self->threshold);

  return self->strength * (1.0 - reached) / (reached * self->critical_opening * (1.0 - self->threshold));
}

static void
add_contact (const FisCohesiveLaw *self, FisCohesiveHistory before, FisVec jump, FisCohesiveResponse *response)
{
  double limit = -self->friction * self->penalty * jump.y;
  double shear = self->penalty * (jump.x - before.slide);

  response->traction.y = self->penalty * jump.y;
  response->stiffness[1][1] = self->penalty;
  response->contact = self->friction > 0.0 && fabs (shear) <= limit ? FIS_CONTACT_STUCK : FIS_CONTACT_SLIDING;
  if (response->contact == FIS_CONTACT_STUCK)
    response->stiffness[0][0] += self->penalty;
  else
    {
      response->drag = limit > 0.0 ? self->penalty * limit / fabs (shear) : 0.0;
      response->stiffness[0][1] = -copysign (self->friction * self->penalty, shear);
      shear = copysign (limit, shear);
    }
  response->traction.x += shear;
  response->history.slide = jump.x - shear / self->penalty;
}

FisCohesiveResponse
fis_cohesive_respond (const FisCohesiveLaw *self, FisCohesiveHistory before, FisVec jump, gboolean may_damage)
{
  FisCohesiveResponse response = { .history = { before.damage, jump.x } };
  double secant = 0.0;

  if (self->strength > 0.0)
    {
      double strain = fis_vec_length ((FisVec){ jump.x, MAX (jump.y, 0.0) }) / self->critical_opening;

      if (may_damage && strain > MAX (before.damage, self->threshold))
        response.history.damage = MIN (strain, 1.0);
      secant = secant_stiffness (self, response.history.damage);
    }
  response.traction = fis_vec_scale (jump, secant);
  response.stiffness[0][0] = secant;
  response.stiffness[1][1] = secant;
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

  return (FisVec){ along > 0.0 ? traction.x / along : 0.0, across > 0.0 ? traction.y / across : 0.0 };
}
