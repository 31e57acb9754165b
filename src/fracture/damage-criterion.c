/* Growth by the damage round the tip (de-Pouplana and Oñate, section 3.3). */
#include "fracture/damage-criterion.h"

#include "material/damage.h"

/* The disc is integrated on a polar grid that is symmetric about the heading. Summing over the few cell centres
 * inside it would let the mesh steer the crack. */
enum
{
  N_RINGS = 6,
  N_RAYS = 32
};

/* Heavy damage behind a tip must not push it out of the damaged zone, whose rim it would then follow in a loop. */
#define FRONT_SHARE 0.75
#define SATURATED 0.9

typedef struct
{
  FisVec moment;
  double weight;
} Centroid;

typedef struct
{
  double damage;        /* the non-local mean over the whole disc */
  double front_damage;  /* that of active damage over its front half */
  Centroid quarters[2]; /* of damage, to the front left and front right, measured from the tip */
} Survey;

/* The damage that the present strain would cause. Ahead of a running tip that is the damage itself; leaving out what
 * has since been unloaded keeps a tip from curling back into its own wake. */
static double
active_damage (const FisState *state, int cell)
{
  const FisDamage *law = cell >= 0 ? state->model->cells[cell].rock->damage : NULL;

  return law != NULL ? fis_damage_at (law, MIN (state->strain[cell], state->strain_history[cell])) : 0.0;
}

/* The paper weights by damage. Where that has all but reached 1 it shows no ridge to follow, but the compliance does.
 */
static double
pull_of (double damage)
{
  return damage * MAX (1.0, (1.0 - SATURATED) / MAX (1.0 - damage, 1e-6));
}

static Survey
survey_disc (const FisState *state, const FisTip *tip)
{
  Survey survey = { 0 };
  double total_weight = 0.0, front_weight = 0.0, length = tip->growth->length;
  int cell = -1;

  for (int ray = 0; ray < N_RAYS; ray++)
    {
      double angle = 2.0 * G_PI * (ray + 0.5) / N_RAYS, cosine = cos (angle), sine = sin (angle);
      FisVec direction =
          fis_vec_add (fis_vec_scale (tip->heading, cosine), fis_vec_scale (fis_vec_left (tip->heading), sine));

      for (int ring = 0; ring < N_RINGS; ring++)
        {
          double radius = length * (ring + 0.5) / N_RINGS; /* which the area of a sample is in proportion to */
          FisVec offset = fis_vec_scale (direction, radius);
          double weight = radius * fis_nonlocal_weight (radius, length), active, pull;
          Centroid *quarter = &survey.quarters[sine < 0.0];

          cell = fis_mesh_locate_from (state->model->mesh, cell, fis_vec_add (tip->at, offset));
          if (cell < 0)
            continue;
          survey.damage += weight * state->damage[cell];
          total_weight += weight;
          if (cosine < 0.0)
            continue;
          active = active_damage (state, cell);
          pull = radius * pull_of (active);
          survey.front_damage += weight * active;
          front_weight += weight;
          *quarter = (Centroid){ fis_vec_add (quarter->moment, fis_vec_scale (offset, pull)), quarter->weight + pull };
        }
    }
  survey.damage /= MAX (total_weight, G_MINDOUBLE);
  survey.front_damage /= MAX (front_weight, G_MINDOUBLE);
  return survey;
}

static void
propose (const FisState *state, const FisTip *tip, Centroid centroid, double least_damage, FisVerdict *verdict)
{
  FisVec target;

  if (centroid.weight == 0.0)
    return;
  target = fis_vec_add (tip->at, fis_vec_scale (centroid.moment, 1.0 / centroid.weight));
  if (active_damage (state, fis_mesh_locate (state->model->mesh, target)) >= least_damage)
    verdict->targets[verdict->count++] = target;
}

static int
cell_ahead (const FisState *state, const FisTip *tip, double angle, double reach)
{
  FisVec direction =
      fis_vec_add (fis_vec_scale (tip->heading, cos (angle)), fis_vec_scale (fis_vec_left (tip->heading), sin (angle)));

  return fis_mesh_locate (state->model->mesh,
                          fis_vec_add (tip->at, fis_vec_scale (direction, reach * tip->growth->length)));
}

/* So near the boundary the centroid of what is left would turn the crack along it. */
static gboolean
breaks_through (const FisState *state, const FisTip *tip, FisVerdict *verdict)
{
  if (cell_ahead (state, tip, 0.0, 0.5) >= 0)
    return FALSE;
  verdict->targets[verdict->count++] = fis_vec_add (tip->at, fis_vec_scale (tip->heading, 0.5 * tip->growth->length));
  return TRUE;
}

/* The paper branches when the centroid falls on sound rock, which only a tip exactly in line with the obstacle sees.
 * This looks for the same picture directly: another material straight ahead, sound, with damage to both sides. */
static gboolean
splits_on_obstacle (const FisState *state, const FisTip *tip, const Survey *survey, FisVerdict *verdict)
{
  int ahead = cell_ahead (state, tip, 0.0, 0.6),
      own = state->model->mesh->joints[tip->source->joint].cell[FIS_FACE_LEFT];
  double threshold = tip->growth->threshold;

  if (ahead < 0 || state->model->cells[ahead].rock->damage == state->model->cells[own].rock->damage
      || state->damage[ahead] > threshold / 4.0)
    return FALSE;
  for (int side = 0; side < 2; side++)
    propose (state, tip, survey->quarters[side], threshold / 2.0, verdict);
  if (verdict->count < 2)
    verdict->count = 0;
  return verdict->count == 2;
}

FisVerdict
fis_damage_criterion (const FisState *state, const FisTip *tip)
{
  Survey survey = survey_disc (state, tip);
  const Centroid *quarters = survey.quarters;
  double threshold = tip->growth->threshold;
  FisVerdict verdict = { .urgency = 1.0 };

  if (survey.damage <= threshold)
    return verdict;
  if (!tip->is_stopped && (breaks_through (state, tip, &verdict) || splits_on_obstacle (state, tip, &survey, &verdict)))
    return verdict;
  propose (state, tip,
           (Centroid){ fis_vec_add (quarters[0].moment, quarters[1].moment), quarters[0].weight + quarters[1].weight },
           threshold / 2.0, &verdict);
  if (verdict.count > 0)
    verdict.count = survey.front_damage >= (tip->is_stopped ? 1.0 : FRONT_SHARE) * threshold;
  else if (!tip->is_stopped)
    for (int side = 0; side < 2; side++)
      propose (state, tip, quarters[side], threshold, &verdict);

  return verdict;
}
