/* A round hole in a stressed infinite plane. */
#include "theory/kirsch.h"

FisTensor
fis_kirsch_stress (const FisKirsch *self, FisVec at)
{
  double angle = 2.0 * atan2 (at.y, at.x), c = cos (angle), s = sin (angle);
  double near = self->radius * self->radius / fis_vec_dot (at, at);
  double mean = 0.5 * (self->far.xx + self->far.yy), half = 0.5 * (self->far.xx - self->far.yy);
  double along = half * c + self->far.xy * s, across = self->far.xy * c - half * s;

  double radial = mean - (mean + self->pressure) * near + along * (1.0 - 4.0 * near + 3.0 * near * near);
  double hoop = mean + (mean + self->pressure) * near - along * (1.0 + 3.0 * near * near);
  double shear = across * (1.0 + 2.0 * near - 3.0 * near * near);
  double turned = 0.5 * (radial - hoop) * c - shear * s;

  return (FisTensor){ 0.5 * (radial + hoop) + turned, 0.5 * (radial + hoop) - turned,
                      0.5 * (radial - hoop) * s + shear * c };
}

double
fis_kirsch_breakdown (FisTensor far, double strength)
{
  return strength - (far.xx + far.yy) - 4.0 * hypot (0.5 * (far.xx - far.yy), far.xy);
}
