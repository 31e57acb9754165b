/* Asks each growing tip's criterion where it goes. */
#include "fracture/growth.h"

#include "fracture/damage-criterion.h"

static const FisCriterion criteria[] = {
  [FIS_GROWTH_DAMAGE] = fis_damage_criterion,
};

GArray *
fis_growth_find_advances (const FisState *state, gboolean *overdue)
{
  const FisMesh *mesh = state->model->mesh;
  GArray *advances = g_array_new (FALSE, FALSE, sizeof (FisAdvance));

  *overdue = FALSE;
  for (int t = 0; t < mesh->n_tips; t++)
    {
      const FisMeshTip *end = &mesh->tips[t];
      const FisCrack *crack = state->model->physics->setup->cracks->pdata[end->crack];
      gboolean is_second_end = mesh->joints[end->joint].node[1][FIS_FACE_LEFT] == end->node;
      FisTip tip = { mesh->nodes[end->node],
                     fis_vec_scale (state->model->interfaces[end->joint].along, is_second_end ? 1.0 : -1.0),
                     crack->growth };
      FisVerdict verdict;

      if (crack->growth == NULL)
        continue;
      verdict = criteria[crack->growth->criterion](state, &tip);
      *overdue |= verdict.overdue;
      for (int i = 0; i < verdict.count; i++)
        {
          FisAdvance advance = { end->crack, tip.at, verdict.targets[i] };

          g_array_append_val (advances, advance);
        }
    }
  return advances;
}
