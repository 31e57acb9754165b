/* The quasi-zero-thickness interface element (de-Pouplana and Oñate, section 3.2), integrated at its two ends. */
#include "fem/interface.h"

#include <string.h>

#include "mesh/triangulation.h"

/* A trace of stiffness, in the matrix only, lets a block that open cracks have cut loose stay where it is. */
#define TETHER 1e-10

/* Below its lowest pressure the fluid is this many times softer than contact, which stands for a growing void. */
#define VOID_SOFTNESS 1e7

/* The element's own numbering: the right and the left node and the crack's pressure, for each end. */
enum
{
  END_DOFS = 2 * FIS_NODE_DOFS + 1,
  N_DOFS = 2 * END_DOFS
};

static int
face_dof (int end, int face, FisNodeDof which)
{
  return END_DOFS * end + fis_node_dof (face, which);
}

static int
middle_dof (int end)
{
  return END_DOFS * end + END_DOFS - 1;
}

static double
leakiness (const FisInterface *self, const FisRock *rock)
{
  double across = fis_tensor_normal (rock->permeability, fis_vec_left (self->along));

  if (!rock->porous)
    return 0.0;
  /* The fluid crosses half of the width to reach a face. */
  return 2.0 * self->area * (isnan (self->law->permeability) ? across : self->law->permeability);
}

double
fis_interface_first_damage (const FisPhysics *physics, const FisMesh *mesh, int joint)
{
  const FisCrackLaw *law = &physics->cracks[mesh->joints[joint].crack];

  return fis_wireframe_segment (mesh->triangulation->wireframe, mesh->joints[joint].segment)->grown ? law->grown_damage
                                                                                                    : law->drawn_damage;
}

/* The mean of what the rocks on its two sides have. */
static void
set_initial_state (FisInterface *self, const FisPhysics *physics, const FisMesh *mesh, int joint)
{
  FisVec normal = fis_vec_left (self->along), effective;

  for (int face = 0; face < 2; face++)
    {
      const FisRock *rock = &physics->rocks[mesh->cell_region[mesh->joints[joint].cell[face]]];

      self->initial_pressure += rock->initial_pressure / 2.0;
      self->initial_traction =
          fis_vec_add (self->initial_traction,
                       fis_tensor_apply (fis_stress_in_plane (rock->initial_stress), fis_vec_scale (normal, 0.5)));
    }
  effective = (FisVec){ fis_vec_dot (self->initial_traction, self->along),
                        fis_vec_dot (self->initial_traction, normal) + self->initial_pressure };
  self->preload =
      fis_cohesive_preload (&self->law->cohesive, fis_interface_first_damage (physics, mesh, joint), effective);
}

FisInterface
fis_interface_make (const FisPhysics *physics, const FisMesh *mesh, int joint)
{
  const FisCase *setup = physics->setup;
  const FisMeshJoint *source = &mesh->joints[joint];
  FisVec span = fis_vec_sub (fis_mesh_joint_end (mesh, joint, 1), fis_mesh_joint_end (mesh, joint, 0));
  double length = fis_vec_length (span);
  FisInterface self = { .law = &physics->cracks[source->crack],
                        .along = fis_vec_unit (span),
                        .area = setup->thickness * length / 2.0 };

  memcpy (self.nodes, source->node, sizeof self.nodes);
  for (int end = 0; end < 2; end++)
    self.crack_dofs[end] = fis_crack_dof (mesh, source->crack_node[end]);
  set_initial_state (&self, physics, mesh, joint);
  if (setup->fluid == NULL)
    return self;
  self.min_pressure = isnan (setup->fluid->min_pressure) ? -INFINITY : setup->fluid->min_pressure;
  self.compressibility = isnan (setup->fluid->bulk_modulus) ? 0.0 : 1.0 / setup->fluid->bulk_modulus;
  self.conductivity = setup->thickness / (12.0 * length);
  self.head = setup->fluid->density * fis_vec_dot (setup->gravity, span);
  for (int face = 0; face < 2; face++)
    self.leakiness[face] = leakiness (&self, &physics->rocks[mesh->cell_region[source->cell[face]]]);
  return self;
}

FisVec
fis_interface_jump (const FisInterface *self, const double *x, int end)
{
  FisVec jump = fis_vec_sub (fis_node_vector (x, self->nodes[end][FIS_FACE_LEFT]),
                             fis_node_vector (x, self->nodes[end][FIS_FACE_RIGHT]));

  return (FisVec){ fis_vec_dot (self->along, jump), fis_vec_cross (self->along, jump) };
}

FisCohesiveResponse
fis_interface_respond (const FisInterface *self, const double *x, int end, FisCohesiveHistory before,
                       gboolean may_damage)
{
  return fis_cohesive_respond (&self->law->cohesive, before,
                               fis_vec_add (fis_interface_jump (self, x, end), self->preload), may_damage);
}

/* How much of the opening holds no fluid for each pascal below the lowest pressure. */
static double
void_compliance (const FisInterface *self, double pressure)
{
  return pressure < self->min_pressure ? VOID_SOFTNESS / self->law->cohesive.penalty : 0.0;
}

static double
hydraulic_width (const FisInterface *self, double opening)
{
  return MAX (opening, self->law->min_width);
}

/* The cubic law, by the Lobatto rule. */
static double
conductance_along (const FisInterface *self, const double *x)
{
  double first = hydraulic_width (self, fis_interface_jump (self, x, 0).y),
         second = hydraulic_width (self, fis_interface_jump (self, x, 1).y);

  return self->conductivity * (first * first * first + second * second * second) / 2.0;
}

static double
drop_along (const FisInterface *self, const double *x)
{
  return x[self->crack_dofs[0]] - x[self->crack_dofs[1]] + self->head;
}

static void
add_flow (const FisSums *sums, const double *x, int from, int to, double conductance, double drop)
{
  double magnitude = fabs (conductance * drop) + fis_flow_rounding (conductance, x[from]);

  sums->residual[from] += conductance * drop;
  sums->residual[to] -= conductance * drop;
  sums->magnitude[from] += magnitude;
  sums->magnitude[to] += magnitude;
}

void
fis_interface_add_residual (const FisInterface *self, const double *x, const FisCohesiveResponse responses[2],
                            double exposure, const FisSums *sums)
{
  for (int end = 0; end < 2; end++)
    {
      int middle = self->crack_dofs[end];
      double opening = fis_interface_jump (self, x, end).y, width = hydraulic_width (self, opening);

      /* The fluid pushes on the faces in full and fills the whole opening: no Biot coefficient here. */
      FisVec force = fis_vec_add (
          fis_vec_scale (self->along, self->area * responses[end].traction.x),
          fis_vec_scale (fis_vec_left (self->along), self->area * (responses[end].traction.y - x[middle])));
      FisVec initial = fis_vec_scale (self->initial_traction, self->area);
      double content = self->area * (opening + width * self->compressibility * (x[middle] - self->initial_pressure));

      fis_sums_add_force (sums, self->nodes[end][FIS_FACE_LEFT], force, initial);
      fis_sums_add_force (sums, self->nodes[end][FIS_FACE_RIGHT], fis_vec_scale (force, -1.0),
                          fis_vec_scale (initial, -1.0));
      if (self->conductivity == 0.0)
        continue;
      if (x[middle] < self->min_pressure)
        content -= self->area * void_compliance (self, x[middle]) * (self->min_pressure - x[middle]);
      sums->content[middle] += content;
      sums->residual[middle] += content;
      sums->magnitude[middle] += self->area * MAX (width, -opening);
      for (int face = 0; face < 2; face++)
        {
          int pore = fis_node_dof (self->nodes[end][face], FIS_DOF_PRESSURE);

          add_flow (sums, x, middle, pore, exposure * self->leakiness[face] / width, x[middle] - x[pore]);
        }
    }
  add_flow (sums, x, self->crack_dofs[0], self->crack_dofs[1], exposure * conductance_along (self, x),
            drop_along (self, x));
}

void
fis_interface_list_dofs (const FisInterface *self, FisElementMatrix *matrix)
{
  matrix->count = N_DOFS;
  for (int end = 0; end < 2; end++)
    {
      matrix->dofs[middle_dof (end)] = self->crack_dofs[end];
      for (int face = 0; face < 2; face++)
        for (FisNodeDof which = 0; which < FIS_NODE_DOFS; which++)
          matrix->dofs[face_dof (end, face, which)] = fis_node_dof (self->nodes[end][face], which);
    }
}

/* The derivative of some quantity by each of the element's degrees of freedom. */
typedef struct
{
  double by[N_DOFS];
} Gradient;

static Gradient
jump_gradient (int end, FisVec direction)
{
  Gradient gradient = { { 0.0 } };

  fis_node_vector_add (gradient.by + face_dof (end, 0, 0), FIS_FACE_LEFT, direction);
  fis_node_vector_add (gradient.by + face_dof (end, 0, 0), FIS_FACE_RIGHT, fis_vec_scale (direction, -1.0));
  return gradient;
}

/* Of the pressure at PLUS, less that at MINUS unless it is -1. */
static Gradient
pressure_gradient (int plus, int minus)
{
  Gradient gradient = { { 0.0 } };

  gradient.by[plus] = 1.0;
  if (minus >= 0)
    gradient.by[minus] = -1.0;
  return gradient;
}

static void
add_product (FisElementMatrix *matrix, const Gradient *rows, double factor, const Gradient *columns)
{
  for (int i = 0; i < N_DOFS; i++)
    for (int j = 0; j < N_DOFS && rows->by[i] != 0.0; j++)
      matrix->entries[i][j] += rows->by[i] * factor * columns->by[j];
}

static void
linearize_fluid (const FisInterface *self, const double *x, int end, double exposure, gboolean exact,
                 FisElementMatrix *matrix)
{
  Gradient opening = jump_gradient (end, fis_vec_left (self->along));
  Gradient middle = pressure_gradient (middle_dof (end), -1), drop = pressure_gradient (middle_dof (0), middle_dof (1));
  double width = hydraulic_width (self, fis_interface_jump (self, x, end).y), pressure = x[self->crack_dofs[end]];
  double widening = exact && width > self->law->min_width ? 1.0 : 0.0;

  add_product (matrix, &middle,
               self->area * (1.0 + widening * self->compressibility * (pressure - self->initial_pressure)), &opening);
  add_product (matrix, &middle, self->area * (width * self->compressibility + void_compliance (self, pressure)),
               &middle);
  add_product (matrix, &drop, exposure * self->conductivity * width * width * width / 2.0, &drop);
  add_product (matrix, &drop, exposure * self->conductivity * 1.5 * width * width * widening * drop_along (self, x),
               &opening);
  for (int face = 0; face < 2; face++)
    {
      Gradient leak = pressure_gradient (middle_dof (end), face_dof (end, face, FIS_DOF_PRESSURE));
      double conductance = exposure * self->leakiness[face] / width;

      add_product (matrix, &leak, conductance, &leak);
      add_product (matrix, &leak,
                   -conductance * widening / width
                       * (pressure - x[fis_node_dof (self->nodes[end][face], FIS_DOF_PRESSURE)]),
                   &opening);
    }
}

void
fis_interface_linearize (const FisInterface *self, const double *x, const FisCohesiveResponse responses[2],
                         double exposure, gboolean exact, FisElementMatrix *matrix)
{
  fis_interface_list_dofs (self, matrix);
  memset (matrix->entries, 0, sizeof matrix->entries);
  for (int end = 0; end < 2; end++)
    {
      Gradient jump[2] = { jump_gradient (end, self->along), jump_gradient (end, fis_vec_left (self->along)) };
      Gradient middle = pressure_gradient (middle_dof (end), -1);

      for (int i = 0; i < 2; i++)
        {
          for (int j = 0; j < 2; j++)
            if (exact || i == j)
              add_product (matrix, &jump[i], self->area * responses[end].stiffness[i][j], &jump[j]);
          add_product (matrix, &jump[i], self->area * TETHER * self->law->cohesive.penalty, &jump[i]);
        }
      if (!exact)
        add_product (matrix, &jump[0], self->area * responses[end].drag, &jump[0]);
      add_product (matrix, &jump[1], -self->area, &middle);
      if (self->conductivity > 0.0)
        linearize_fluid (self, x, end, exposure, exact, matrix);
    }
}
