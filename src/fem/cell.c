/* The displacement-pressure triangle with FIC stabilization (de-Pouplana and Oñate, section 2). */
#include "fem/cell.h"

#define SHARE (1.0 / FIS_CELL_NODES) /* the mean of a shape function */

/* In the matrix only, which keeps it regular. In the stress it would carry any load at a huge strain. */
#define LEAST_STIFFNESS 1e-7

static double
conductance (const FisCell *self, int a, int b)
{
  return self->volume * fis_vec_dot (self->gradient[a], fis_tensor_apply (self->rock->permeability, self->gradient[b]));
}

FisCell
fis_cell_make (const FisPhysics *physics, const FisMesh *mesh, int cell)
{
  const FisCase *setup = physics->setup;
  const FisRock *rock = &physics->rocks[mesh->cell_region[cell]];
  double area = fis_mesh_cell_area (mesh, cell);
  double fic = setup->analysis.stabilization == FIS_STABILIZATION_FIC ? fis_rock_fic_coefficient (rock, area) : 0.0;
  FisCell self = {
    .rock = rock,
    .centre = fis_mesh_cell_centre (mesh, cell),
    .volume = area * setup->thickness,
    .weight = fis_vec_scale (setup->gravity, rock->density),
    .fluid_weight = fis_vec_scale (setup->gravity, rock->porous ? setup->fluid->density : 0.0),
  };

  for (int a = 0; a < FIS_CELL_NODES; a++)
    {
      FisVec opposite =
          fis_vec_sub (mesh->nodes[mesh->cells[cell][(a + 2) % 3]], mesh->nodes[mesh->cells[cell][(a + 1) % 3]]);

      self.nodes[a] = mesh->cells[cell][a];
      self.gradient[a] = fis_vec_scale (fis_vec_left (opposite), 0.5 / area);
    }
  for (int a = 0; a < FIS_CELL_NODES; a++)
    for (int b = 0; b < FIS_CELL_NODES; b++)
      self.storage[a][b] =
          self.volume
          * (rock->storage * (a == b ? 2.0 : 1.0) / 12.0 + fic * fis_vec_dot (self.gradient[a], self.gradient[b]));
  self.conductance = conductance (&self, 0, 0);
  return self;
}

FisTensor
fis_cell_strain (const FisCell *self, const double *x)
{
  FisTensor strain = { 0.0, 0.0, 0.0 };

  for (int a = 0; a < FIS_CELL_NODES; a++)
    {
      FisVec u = fis_node_vector (x, self->nodes[a]), g = self->gradient[a];

      strain.xx += g.x * u.x;
      strain.yy += g.y * u.y;
      strain.xy += 0.5 * (g.y * u.x + g.x * u.y);
    }
  return strain;
}

FisTensor
fis_cell_whole_strain (const FisCell *self, const double *x)
{
  return fis_tensor_add (fis_cell_strain (self, x), self->rock->initial_strain);
}

static double
node_pressure (const FisCell *self, const double *x, int a)
{
  return x[fis_node_dof (self->nodes[a], FIS_DOF_PRESSURE)];
}

double
fis_cell_pressure (const FisCell *self, const double *x)
{
  double sum = 0.0;

  for (int a = 0; a < FIS_CELL_NODES; a++)
    sum += node_pressure (self, x, a);
  return SHARE * sum;
}

static FisTensor
total_stress (const FisCell *self, FisTensor strain, double pressure, double damage)
{
  FisTensor effective = fis_rock_stress (self->rock, fis_tensor_add (strain, self->rock->initial_strain), damage);
  double carried = self->rock->biot * pressure;

  return (FisTensor){ effective.xx - carried, effective.yy - carried, effective.xy };
}

FisTensor
fis_cell_total_stress (const FisCell *self, const double *x, double damage)
{
  return total_stress (self, fis_cell_strain (self, x), fis_cell_pressure (self, x), damage);
}

/* Darcy's law. */
FisVec
fis_cell_flow (const FisCell *self, const double *x, double viscosity)
{
  FisVec drive = self->fluid_weight;

  for (int a = 0; a < FIS_CELL_NODES; a++)
    drive = fis_vec_sub (drive, fis_vec_scale (self->gradient[a], node_pressure (self, x, a)));
  return fis_tensor_apply (self->rock->permeability, fis_vec_scale (drive, 1.0 / viscosity));
}

static void
add_fluid_residual (const FisCell *self, const double *x, FisTensor strain, double exposure, const FisSums *sums)
{
  const FisRock *rock = self->rock;
  FisVec flow = fis_cell_flow (self, x, 1.0);
  double swelling = SHARE * self->volume * rock->biot * (strain.xx + strain.yy);
  double capacity = SHARE * self->volume * (rock->storage + rock->biot * rock->biot / rock->young);
  double distortion = SHARE * self->volume * rock->biot * (fabs (strain.xx) + fabs (strain.yy) + fabs (strain.xy));

  for (int a = 0; a < FIS_CELL_NODES; a++)
    {
      int dof = fis_node_dof (self->nodes[a], FIS_DOF_PRESSURE);
      double content = swelling, lost = -exposure * self->volume * fis_vec_dot (self->gradient[a], flow);

      for (int b = 0; b < FIS_CELL_NODES; b++)
        content += self->storage[a][b] * (node_pressure (self, x, b) - rock->initial_pressure);
      sums->content[dof] += content;
      sums->residual[dof] += content + lost;
      sums->magnitude[dof] += distortion + capacity * fabs (x[dof] - rock->initial_pressure) + fabs (lost)
                              + fis_flow_rounding (capacity + exposure * self->conductance, x[dof]);
    }
}

__attribute__ ((flatten)) void
fis_cell_add_residual (const FisCell *self, const double *x, double damage, double exposure, const FisSums *sums)
{
  FisTensor strain = fis_cell_strain (self, x),
            stress = total_stress (self, strain, fis_cell_pressure (self, x), damage);
  FisVec weight = fis_vec_scale (self->weight, SHARE * self->volume);

  for (int a = 0; a < FIS_CELL_NODES; a++)
    {
      FisVec area = fis_vec_scale (self->gradient[a], self->volume);

      fis_sums_add_force (sums, self->nodes[a], fis_vec_sub (fis_tensor_apply (stress, area), weight),
                          fis_tensor_apply (fis_stress_in_plane (self->rock->initial_stress), area));
    }
  if (self->rock->porous)
    add_fluid_residual (self, x, strain, exposure, sums);
}

void
fis_cell_list_dofs (const FisCell *self, FisElementMatrix *matrix)
{
  matrix->count = FIS_CELL_NODES * FIS_NODE_DOFS;
  for (int i = 0; i < matrix->count; i++)
    matrix->dofs[i] = fis_node_dof (self->nodes[i / FIS_NODE_DOFS], (FisNodeDof) (i % FIS_NODE_DOFS));
}

void
fis_cell_linearize (const FisCell *self, double damage, double exposure, FisElementMatrix *matrix)
{
  double intact = MAX (1.0 - damage, LEAST_STIFFNESS);
  double lame = intact * self->volume * self->rock->lame, shear = intact * self->volume * self->rock->shear;
  double coupling = SHARE * self->volume * self->rock->biot;

  fis_cell_list_dofs (self, matrix);
  for (int a = 0; a < FIS_CELL_NODES; a++)
    for (int b = 0; b < FIS_CELL_NODES; b++)
      {
        const double ga[2] = { self->gradient[a].x, self->gradient[a].y },
                     gb[2] = { self->gradient[b].x, self->gradient[b].y };
        int row = FIS_NODE_DOFS * a, column = FIS_NODE_DOFS * b;

        for (int i = 0; i < 2; i++)
          {
            for (int j = 0; j < 2; j++)
              matrix->entries[row + i][column + j] = lame * ga[i] * gb[j] + shear * ga[j] * gb[i];
            matrix->entries[row + i][column + i] += shear * fis_vec_dot (self->gradient[a], self->gradient[b]);
            matrix->entries[row + i][column + FIS_DOF_PRESSURE] = -coupling * ga[i];
            matrix->entries[row + FIS_DOF_PRESSURE][column + i] = coupling * gb[i];
          }
        matrix->entries[row + FIS_DOF_PRESSURE][column + FIS_DOF_PRESSURE] =
            self->storage[a][b] + exposure * conductance (self, a, b);
      }
}
