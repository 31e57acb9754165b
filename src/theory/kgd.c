/* The KGD fracture, dominated by viscosity (Adachi and Detournay 2002) or by toughness. */
#include "theory/kgd.h"

#include "case/shape.h"

/* Points closer than this part of the crack's length count as one. */
#define NEARNESS 1e-3

/* Between these dimensionless toughnesses neither solution holds. */
#define MOST_VISCOUS 1.2
#define LEAST_TOUGH 3.0

static FisVec
path_point (const FisCrack *crack, guint index)
{
  return g_array_index (crack->path, FisVec, index);
}

static gboolean
lies_on_crack (const FisCrack *crack, FisVec p, double reach)
{
  for (guint i = 1; i < crack->path->len; i++)
    if (fis_segment_distance (path_point (crack, i - 1), path_point (crack, i), p) <= reach)
      return TRUE;
  return FALSE;
}

/* NULL unless there is exactly one. */
static const FisCondition *
find_well (const FisCase *setup, const FisCrack *crack, double reach)
{
  const FisCondition *well = NULL;

  for (guint i = 0; i < setup->conditions->len; i++)
    {
      const FisCondition *condition = setup->conditions->pdata[i];

      if (condition->type != FIS_CONDITION_INJECTION || condition->target.kind != FIS_TARGET_POINT
          || !lies_on_crack (crack, condition->target.at, reach))
        continue;
      if (well)
        return NULL;
      well = condition;
    }
  return well;
}

static gboolean
target_covers (const FisCase *setup, const FisTarget *target, FisVec p, double reach)
{
  if (target->kind == FIS_TARGET_SIDE)
    {
      FisBox box = fis_case_bounds (setup);
      double gaps[] = { [FIS_SIDE_LEFT] = p.x - box.min.x,
                        [FIS_SIDE_RIGHT] = box.max.x - p.x,
                        [FIS_SIDE_BOTTOM] = p.y - box.min.y,
                        [FIS_SIDE_TOP] = box.max.y - p.y };

      for (FisSide side = 0; side < FIS_SIDE_ALL; side++)
        if ((target->side == side || target->side == FIS_SIDE_ALL) && fabs (gaps[side]) <= reach)
          return TRUE;
    }
  if (target->kind == FIS_TARGET_REGION)
    {
      const FisRegion *region = setup->regions->pdata[fis_case_find_region (setup, target->name)];
      int count = target->edges ? (int) target->edges->len : fis_region_count_edges (region);

      for (int i = 0; i < count; i++)
        {
          FisEdge edge = fis_region_edge (region, target->edges ? g_array_index (target->edges, int, i) : i);

          if (fis_edge_distance (&edge, p) <= reach)
            return TRUE;
        }
    }
  return FALSE;
}

/* A plane of symmetry slides: it is a roller, or it has one component of displacement fixed. */
static gboolean
lies_on_symmetry_plane (const FisCase *setup, FisVec p, double reach)
{
  for (guint i = 0; i < setup->conditions->len; i++)
    {
      const FisCondition *condition = setup->conditions->pdata[i];
      gboolean slides = condition->type == FIS_CONDITION_ROLLER
                        || (condition->type == FIS_CONDITION_DISPLACEMENT
                            && fis_schedule_is_set (&condition->x) != fis_schedule_is_set (&condition->y));

      if (slides && target_covers (setup, &condition->target, p, reach))
        return TRUE;
    }
  return FALSE;
}

/* The region a short way from END towards its NEIGHBOUR on the path; beyond the end when DISTANCE is negative. */
static const FisRegion *
region_near_end (const FisCase *setup, FisVec end, FisVec neighbour, double distance)
{
  return fis_case_region_at (setup, fis_vec_lerp (end, neighbour, distance / fis_vec_distance (end, neighbour)));
}

/* 0 when the crack is neither a whole KGD fracture nor half of one. */
static int
count_wings (const FisCase *setup, const FisCrack *crack, FisVec well, double reach)
{
  guint last = crack->path->len - 1;
  FisVec ends[2][2] = { { path_point (crack, 0), path_point (crack, 1) },
                        { path_point (crack, last), path_point (crack, last - 1) } };
  int wings = 0;

  for (int i = 0; i < 2; i++)
    {
      if (region_near_end (setup, ends[i][0], ends[i][1], -reach))
        wings++;
      else if (fis_vec_distance (ends[i][0], well) > reach || !lies_on_symmetry_plane (setup, well, reach))
        return 0;
    }
  return wings;
}

/* NAN if the initial stress shears the crack, which then turns. */
static double
find_closure (const FisCase *setup, const FisRegion *region, const FisCrack *crack)
{
  FisStress stress = fis_case_initial_stress (setup, region);
  FisVec along = fis_vec_unit (fis_vec_sub (path_point (crack, 1), path_point (crack, 0))),
         normal = fis_vec_left (along);
  FisVec traction = { stress.xx * normal.x + stress.xy * normal.y, stress.xy * normal.x + stress.yy * normal.y };

  return fabs (fis_vec_dot (traction, along)) > 0.01 * fis_vec_length (traction) ? NAN
                                                                                 : -fis_vec_dot (traction, normal);
}

static gboolean
choose_regime (FisKgd *self, const FisGrowth *growth)
{
  double toughness = growth->criterion == FIS_GROWTH_TOUGHNESS ? growth->toughness : 0.0;
  double dimensionless =
      sqrt (32.0 / G_PI) * toughness / pow (pow (self->modulus, 3) * 12.0 * self->viscosity * self->rate, 0.25);

  self->toughness = dimensionless >= LEAST_TOUGH ? toughness : 0.0;
  return dimensionless <= MOST_VISCOUS || dimensionless >= LEAST_TOUGH;
}

gboolean
fis_kgd_from_case (const FisCase *setup, int crack, FisKgd *kgd)
{
  const FisCrack *drawn = setup->cracks->pdata[crack];
  double reach = NEARNESS * fis_crack_drawn_length (drawn);
  const FisCondition *well = find_well (setup, drawn, reach);
  const FisRegion *region = region_near_end (setup, path_point (drawn, 0), path_point (drawn, 1), reach);

  if (!setup->fluid || setup->fluid->viscosity.table || !drawn->growth || !region || !well || well->rate.table
      || well->rate.constant <= 0.0)
    return FALSE;

  const FisMaterial *rock = fis_case_find_material (setup, region->material);
  int wings = count_wings (setup, drawn, well->target.at, reach);

  if (wings == 0)
    return FALSE;
  *kgd = (FisKgd){
    .modulus = rock->young / (setup->model == FIS_MODEL_PLANE_STRAIN ? 1.0 - rock->poisson * rock->poisson : 1.0),
    .viscosity = setup->fluid->viscosity.constant,
    .rate = well->rate.constant / setup->thickness * 2.0 / wings,
    .wings = wings,
    .closure = find_closure (setup, region, drawn),
  };
  return !isnan (kgd->closure) && choose_regime (kgd, drawn->growth);
}

/* Sneddon's crack under even pressure, holding all that was pumped and just at its toughness. */
static FisKgdState
tough_state (const FisKgd *self, double time)
{
  double half = pow (self->modulus * self->rate * time / (2.0 * sqrt (G_PI) * self->toughness), 2.0 / 3.0);

  return (FisKgdState){
    .length = self->wings * half,
    .opening = 4.0 * self->toughness * sqrt (half / G_PI) / self->modulus,
    .pressure = self->closure + self->toughness / sqrt (G_PI * half),
  };
}

FisKgdState
fis_kgd_at (const FisKgd *self, double time)
{
  if (self->toughness > 0.0)
    return tough_state (self, time);

  double mu = 12.0 * self->viscosity;

  /* The small parameter and the length of the viscosity scaling. */
  double epsilon = cbrt (mu / (self->modulus * time));
  double scale = pow (self->modulus * pow (self->rate, 3) * pow (time, 4) / mu, 1.0 / 6.0);

  return (FisKgdState){
    .length = self->wings * 0.6152 * scale,
    .opening = time > 0.0 ? 1.126 * epsilon * scale : 0.0,
    .pressure = self->closure + 0.545 * epsilon * self->modulus,
  };
}
