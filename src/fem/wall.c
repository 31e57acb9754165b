/* A part of a well: some of the fluid in it, and the piece of a hole's wall that it presses on at one node. */
#include "fem/wall.h"

void
fis_wall_add_residual (const FisWall *self, const double *x, const FisSums *sums)
{
  double widening = fis_vec_dot (self->area, fis_node_vector (x, self->node));
  double squeezing = self->capacity * (x[self->well] - self->initial_pressure);

  fis_sums_add_force (sums, self->node, fis_vec_scale (self->area, -x[self->well]),
                      fis_vec_scale (self->area, -self->initial_pressure));
  sums->content[self->well] += widening + squeezing;
  sums->residual[self->well] += widening + squeezing;
  sums->magnitude[self->well] += fabs (widening) + fabs (squeezing);
}

void
fis_wall_linearize (const FisWall *self, FisElementMatrix *matrix)
{
  *matrix = (FisElementMatrix){
    .count = 3,
    .dofs = { fis_node_dof (self->node, FIS_DOF_X), fis_node_dof (self->node, FIS_DOF_Y), self->well },
    .entries = { { 0.0, 0.0, -self->area.x },
                 { 0.0, 0.0, -self->area.y },
                 { self->area.x, self->area.y, self->capacity } },
  };
}
