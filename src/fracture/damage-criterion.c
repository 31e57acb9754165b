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

typedef struct
{
  FisVec moment;
  double weight;
} Centroid;

typedef struct
{
  double damage;        /* the non-local mean over the whole disc */
  Centroid quarters[2]; /* of damage, to the front left and front right, measured from the tip */
} Survey;

/* Negative outside the body. */
static double
damage_at (const FisState *state, FisVec p)
{
  int cell = fis_mesh_locate (state->model->mesh, p);

  return cell >= 0 ? state->damage[cell] : -1.0;
}

static Survey
survey_disc (const FisState *state, const FisTip *tip)
{
  Survey survey = { 0 };
  double total_weight = 0.0, length = tip->growth->length;

  for (int ray = 0; ray < N_RAYS; ray++)
    {
      double angle = 2.0 * G_PI * (ray + 0.5) / N_RAYS;
      FisVec direction = fis_vec_add (fis_vec_scale (tip->heading, cos (angle)),
                                      fis_vec_scale (fis_vec_left (tip->heading), sin (angle)));

      for (int ring = 0; ring < N_RINGS; ring++)
        {
          double radius = length * (ring + 0.5) / N_RINGS; /* which the area of a sample is in proportion to */
          FisVec offset = fis_vec_scale (direction, radius);
          double damage = damage_at (state, fis_vec_add (tip->at, offset));
          Centroid *quarter = &survey.quarters[sin (angle) < 0.0];

          if (damage < 0.0)
            continue;
          survey.damage += radius * fis_nonlocal_weight (radius, length) * damage;
          total_weight += radius * fis_nonlocal_weight (radius, length);
          if (cos (angle) > 0.0)
            *quarter = (Centroid){ fis_vec_add (quarter->moment, fis_vec_scale (offset, radius * damage)),
                                   quarter->weight + radius * damage };
        }
    }
  survey.damage = total_weight > 0.0 ? survey.damage / total_weight : 0.0;
  return survey;
}

static void
propose (const FisState *state, const FisTip *tip, Centroid centroid, double least_damage, FisVerdict *verdict)
{
  FisVec target;

  if (centroid.weight == 0.0)
    return;
  target = fis_vec_add (tip->at, fis_vec_scale (centroid.moment, 1.0 / centroid.weight));
  if (damage_at (state, target) >= least_damage)
    verdict->targets[verdict->count++] = target;
}

FisVerdict
fis_damage_criterion (const FisState *state, const FisTip *tip)
{
  Survey survey = survey_disc (state, tip);
  const Centroid *quarters = survey.quarters;
  double threshold = tip->growth->threshold;
  FisVerdict verdict = { 0 };

  if (survey.damage <= threshold)
    return verdict;
  propose (state, tip,
           (Centroid){ fis_vec_add (quarters[0].moment, quarters[1].moment), quarters[0].weight + quarters[1].weight },
           threshold / 2.0, &verdict);
  if (verdict.count == 0)
    for (int side = 0; side < 2; side++)
      propose (state, tip, quarters[side], threshold, &verdict);

  return verdict;
}
