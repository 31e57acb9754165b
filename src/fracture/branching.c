/* The paper branches when the centroid of damage falls on sound rock, which only a tip exactly in line with an
 * obstacle sees. This looks for the obstacle itself, takes the tip up to it, and applies the paper's rule there. */
#include "fracture/branching.h"

#include "base/grid.h"
#include "fracture/damage-survey.h"

enum
{
  N_RAYS = 16
}; /* in a quarter turn */

/* In growth lengths. */
#define SIGHT 0.75
#define LONGEST_BRANCH 3.0

/* With this much damage on one side the other will not catch up. */
#define ONE_SIDED 0.95

/* The angle from the heading to the middle of the obstacle, or NAN. */
static double
find_bearing (const FisState *state, const FisTip *tip)
{
  double sum = 0.0;
  int blocked = 0;

  for (int ray = -N_RAYS; ray <= N_RAYS; ray++)
    {
      double angle = G_PI / 2.0 * ray / N_RAYS;

      if (!fis_survey_is_obstacle (state, tip, fis_survey_cell (state, tip, angle, SIGHT)))
        continue;
      if (abs (ray) == N_RAYS)
        return NAN;
      sum += angle;
      blocked++;
    }
  return blocked > 0 && fabs (sum / blocked) <= G_PI / 4.0 ? sum / blocked : NAN;
}

static FisVec
find_nearest_corner (const FisState *state, const FisTip *tip)
{
  const FisMesh *mesh = state->model->mesh;
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (int));
  FisVec nearest = { INFINITY, INFINITY };

  fis_grid_query (mesh->cell_grid, fis_box_around (tip->at, tip->growth->length), near);
  for (guint i = 0; i < near->len; i++)
    for (int a = 0, cell = g_array_index (near, int, i);
         a < FIS_CELL_NODES && fis_survey_is_obstacle (state, tip, cell); a++)
      if (fis_vec_distance (mesh->nodes[mesh->cells[cell][a]], tip->at) < fis_vec_distance (nearest, tip->at))
        nearest = mesh->nodes[mesh->cells[cell][a]];
  return nearest;
}

/* Moves TARGET to the far end of the damage on one SIDE (1 left, -1 right), so that both branches start on a par. */
static void
follow_lobe (const FisState *state, const FisTip *tip, double side, FisVec *target)
{
  double most = 0.0;

  for (int ray = 1; ray <= N_RAYS; ray++)
    {
      double angle = side * G_PI / 2.0 * ray / N_RAYS, sum = 0.0;

      for (int tenths = 3; tenths <= 10.0 * LONGEST_BRANCH; tenths++)
        {
          int cell = fis_survey_cell (state, tip, angle, tenths / 10.0);

          if (cell < 0 || state->damage[cell] < tip->growth->threshold / 2.0)
            break;
          sum += state->damage[cell];
          if (sum > most)
            *target = fis_vec_add (
                tip->at, fis_vec_scale (fis_vec_turn (tip->heading, angle), tenths / 10.0 * tip->growth->length));
          most = MAX (most, sum);
        }
    }
}

gboolean
fis_branch_on_obstacle (const FisState *state, const FisTip *tip, FisVerdict *verdict)
{
  double bearing = find_bearing (state, tip);
  FisTip facing = *tip;
  FisSurvey survey;
  FisVec corner;

  if (isnan (bearing))
    return FALSE;
  corner = find_nearest_corner (state, tip);
  if (fis_vec_distance (corner, tip->at) > 0.0)
    {
      verdict->targets[verdict->count++] = corner;
      return TRUE;
    }

  facing.heading = fis_vec_turn (tip->heading, bearing);
  survey = fis_survey_disc (state, &facing);
  for (int side = 0; side < 2; side++)
    fis_survey_propose (state, tip, survey.quarters[side], tip->growth->threshold, verdict);
  if (verdict->count == 2)
    {
      follow_lobe (state, &facing, 1.0, &verdict->targets[0]);
      follow_lobe (state, &facing, -1.0, &verdict->targets[1]);
      return TRUE;
    }
  verdict->count = 0;
  for (int side = 0; side < 2; side++)
    fis_survey_propose (state, tip, survey.quarters[side], MAX (ONE_SIDED, tip->growth->threshold), verdict);
  return TRUE;
}
