/* Turns the solver's state into a frame of results. */
#include "sim/capture.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/number.h"
#include "results/field.h"

/* A probe on an arc lies a little outside its chord. */
static int
locate_probe (const FisMesh *mesh, FisVec at)
{
  int cell = fis_mesh_locate (mesh, at);

  if (cell >= 0)
    return cell;
  cell = fis_mesh_locate_near (mesh, at, 0.01 * fis_box_diagonal (mesh->bounds));
  return cell >= 0 ? fis_mesh_locate_near (mesh, at, 0.05 * sqrt (fis_mesh_cell_area (mesh, cell))) : -1;
}

gboolean
fis_capture_check_probes (const FisCase *setup, const FisMesh *mesh, GError **error)
{
  for (guint p = 0; p < setup->probes->len; p++)
    {
      const FisProbe *probe = setup->probes->pdata[p];

      if (locate_probe (mesh, probe->at) < 0)
        return fis_blame (error, fis_culprit_at (FIS_OBJECT_PROBE, (int) p, probe->at),
                          _ ("probe '%s': its point (%s, %s) is outside the body; move it into a region"), probe->name,
                          fis_number_rounded (probe->at.x, 9).text, fis_number_rounded (probe->at.y, 9).text);
    }
  return TRUE;
}

static void
capture_fields (const FisState *state, FisFrame *frame)
{
  const FisMesh *mesh = frame->mesh;

  for (int n = 0; n < mesh->n_nodes; n++)
    {
      frame->displacement[n] = fis_node_vector (state->x, n);
      frame->pressure[n] = state->x[fis_node_dof (n, FIS_DOF_PRESSURE)];
    }
  for (int n = 0; n < mesh->n_crack_nodes; n++)
    frame->crack_pressure[n] = state->x[fis_crack_dof (mesh, n)];
  for (int c = 0; c < mesh->n_cells; c++)
    {
      const FisCell *cell = &state->model->cells[c];
      FisTensor stress = fis_cell_total_stress (cell, state->x, state->damage[c]);
      double across = fis_rock_stress_zz (cell->rock, fis_cell_whole_strain (cell, state->x), state->damage[c],
                                          fis_cell_pressure (cell, state->x));

      frame->damage[c] = state->damage[c];
      frame->stress[c] = (FisStress){ stress.xx, stress.yy, stress.xy, across };
      if (cell->rock->porous && state->time > 0.0) /* gravity starts with the first step */
        frame->flow[c] = fis_cell_flow (cell, state->x,
                                        fis_schedule_at (&state->model->physics->setup->fluid->viscosity, state->time));
    }
  for (int j = 0; j < mesh->n_joints; j++)
    for (int end = 0; end < 2; end++)
      frame->joint_damage[j][end] = state->joints[j][end].damage;
}

/* A plain solid has no pore pressure, but a probe on one of its cracks can read the fluid there. */
static double
read_pressure (const FisState *state, const FisFrame *frame, int cell, FisVec at)
{
  const FisMesh *mesh = frame->mesh;
  double reach = 0.5 * sqrt (fis_mesh_cell_area (mesh, cell)),
         pressure = fis_field_at_point (frame, FIS_FIELD_PRESSURE, cell, at);

  for (int j = 0; j < mesh->n_joints && !state->model->cells[cell].rock->porous; j++)
    {
      FisVec a = fis_mesh_joint_end (mesh, j, 0), b = fis_mesh_joint_end (mesh, j, 1);
      const int *nodes = mesh->joints[j].crack_node;
      double along = fis_segment_fraction (a, b, at);

      if (fis_segment_distance (a, b, at) < reach)
        {
          reach = fis_segment_distance (a, b, at);
          pressure = (1.0 - along) * frame->crack_pressure[nodes[0]] + along * frame->crack_pressure[nodes[1]];
        }
    }
  return pressure;
}

static FisProbeReading
read_probe (const FisState *state, const FisFrame *frame, FisVec at)
{
  int cell = fis_mesh_locate (frame->mesh, at);

  if (cell < 0)
    cell = fis_mesh_locate_near (frame->mesh, at, fis_box_diagonal (frame->mesh->bounds));
  return (FisProbeReading){
    .pressure = read_pressure (state, frame, cell, at),
    .displacement = { fis_field_at_point (frame, FIS_FIELD_DISPLACEMENT_X, cell, at),
                      fis_field_at_point (frame, FIS_FIELD_DISPLACEMENT_Y, cell, at) },
    .stress = { fis_field_at_point (frame, FIS_FIELD_STRESS_XX, cell, at),
                fis_field_at_point (frame, FIS_FIELD_STRESS_YY, cell, at),
                fis_field_at_point (frame, FIS_FIELD_STRESS_XY, cell, at),
                fis_field_at_point (frame, FIS_FIELD_STRESS_ZZ, cell, at) },
    .damage = fis_field_at_point (frame, FIS_FIELD_DAMAGE, cell, at),
  };
}

/* The well of the first injection into CRACK, or -1. */
static int
find_injection (const FisModel *model, int crack)
{
  const int *leaders = model->conditions->leaders;

  for (int well = fis_well_dof (model->mesh, 0); well < model->n_dofs; well++)
    for (int end = 0; end < 2 * model->mesh->n_joints && model->wet[well]; end++)
      if (leaders[model->interfaces[end / 2].crack_dofs[end % 2]] == leaders[well]
          && fis_mesh_joint_is_of_crack (model->mesh, end / 2, crack))
        return well;
  return -1;
}

static FisCrackReading
read_crack (const FisState *state, int crack)
{
  const FisMesh *mesh = state->model->mesh;
  FisCrackReading reading = { 0 };
  int injection = find_injection (state->model, crack);

  for (int j = 0; j < mesh->n_joints; j++)
    for (int end = 0; end < 2 && fis_mesh_joint_is_of_crack (mesh, j, crack); end++)
      {
        const FisInterface *element = &state->model->interfaces[j];
        FisVec jump = fis_interface_jump (element, state->x, end);
        double length = fis_mesh_joint_length (mesh, j) / 2.0;

        reading.length += length;
        reading.opening = MAX (reading.opening, jump.y);
        reading.slip = MAX (reading.slip, fabs (jump.x));
        reading.volume += element->area * MAX (jump.y, 0.0);
        reading.pressure += length * state->x[element->crack_dofs[end]];
      }
  reading.pressure = injection >= 0 ? state->x[injection] : reading.pressure / MAX (reading.length, G_MINDOUBLE);
  for (int t = 0; t < mesh->n_tips; t++)
    reading.tips += fis_mesh_joint_is_of_crack (mesh, mesh->tips[t].joint, crack);
  return reading;
}

FisFrame *
fis_capture_frame (const FisState *state)
{
  const FisCase *setup = state->model->physics->setup;
  FisFrame *frame = fis_frame_new (setup, state->model->mesh, state->time);
  FisFluidHeld held = fis_state_sum_fluid (state);

  capture_fields (state, frame);
  frame->fluid = (FisFluidBalance){ state->injected, held.in_cracks, held.in_rock, held.in_wells, state->drained };
  for (int p = 0; p < frame->n_probes; p++)
    frame->probes[p] = read_probe (state, frame, ((const FisProbe *) setup->probes->pdata[p])->at);
  for (int c = 0; c < frame->n_cracks; c++)
    frame->cracks[c] = read_crack (state, c);
  for (int c = 0; c < frame->n_conditions; c++)
    {
      frame->reactions[c] = state->reactions[c];
      frame->well_pressures[c] = state->x[fis_well_dof (frame->mesh, c)];
    }
  return frame;
}
