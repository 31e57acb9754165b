/* Asks each growing tip's criterion when and where it goes. */
#include "fracture/growth.h"

#include "fracture/damage-criterion.h"
#include "material/damage.h"

#define HEADING_REACH 1.5 /* growth lengths of crack that a tip takes its heading from */
#define BISECTIONS 7
#define SHORTEST_CRACK 25.0 /* advances */

/* Tips that are due within this factor of the first one move with it, which saves a remeshing for each. */
#define TOGETHER 1.1

static const FisCriterion criteria[] = {
  [FIS_GROWTH_DAMAGE] = fis_damage_criterion,
};

static GArray *
ask_tips (const FisState *state)
{
  const FisMesh *mesh = state->model->mesh;
  GArray *advances = g_array_new (FALSE, FALSE, sizeof (FisAdvance));

  for (int t = 0; t < mesh->n_tips; t++)
    {
      const FisMeshTip *end = &mesh->tips[t];
      const FisCrack *crack = state->model->physics->setup->cracks->pdata[end->crack];
      FisTip tip = { .at = mesh->nodes[end->node], .growth = crack->growth };
      FisVerdict verdict;

      if (crack->growth == NULL)
        continue;
      tip.heading =
          fis_vec_unit (fis_vec_sub (tip.at, fis_mesh_behind_tip (mesh, t, HEADING_REACH * crack->growth->length)));
      verdict = criteria[crack->growth->criterion](state, &tip);
      for (int i = 0; i < verdict.count; i++)
        {
          FisAdvance advance = { end->crack, tip.at, verdict.targets[i] };

          g_array_append_val (advances, advance);
        }
    }
  return advances;
}

gboolean
fis_growth_is_due (const FisState *state)
{
  g_autoptr (GArray) advances = ask_tips (state);

  return advances->len > 0;
}

/* Gives BLEND the damage of a SHARE of the way from START to END. */
static void
blend_damage (const FisState *start, const FisState *end, double share, FisState *blend)
{
  for (int c = 0; c < start->model->mesh->n_cells; c++)
    if (end->strain_history[c] > start->strain_history[c])
      {
        blend->strain_history[c] =
            end->strain_history[c] - (1.0 - share) * (end->strain_history[c] - start->strain_history[c]);
        blend->damage[c] = fis_damage_at (start->model->cells[c].rock->damage, blend->strain_history[c]);
      }
}

GArray *
fis_growth_find_advances (const FisState *start, FisState *end)
{
  g_autoptr (FisState) reached = NULL;
  double early = 0.0, late = 1.0;

  if (!fis_growth_is_due (end))
    return g_array_new (FALSE, FALSE, sizeof (FisAdvance));
  reached = fis_state_copy (end);
  for (int i = 0; i < BISECTIONS; i++)
    {
      double middle = (early + late) / 2.0;

      blend_damage (start, reached, middle, end);
      *(fis_growth_is_due (end) ? &late : &early) = middle;
    }
  blend_damage (start, reached, MIN (TOGETHER * late, 1.0), end);
  if (!fis_growth_is_due (end))
    blend_damage (start, reached, late, end);
  return ask_tips (end);
}

double
fis_growth_measure (const FisMesh *mesh, const GArray *advances)
{
  double most = 0.0;

  for (guint i = 0; i < advances->len; i++)
    {
      const FisAdvance *advance = &g_array_index (advances, FisAdvance, i);
      double stride = fis_vec_distance (advance->from, advance->to), length = 0.0;

      for (int j = 0; j < mesh->n_joints; j++)
        length += mesh->joints[j].crack == advance->crack ? fis_mesh_joint_length (mesh, j) : 0.0;
      most = MAX (most, stride / MAX (length, SHORTEST_CRACK * stride));
    }
  return most;
}
