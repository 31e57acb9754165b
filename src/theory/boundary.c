/* What the conditions of a case do at a point of its outline. */
#include "theory/boundary.h"

#include "case/shape.h"

gboolean
fis_target_covers (const FisCase *setup, const FisTarget *target, FisVec p, double reach)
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

static void
add_value (const FisSchedule *schedule, double time, double *sum, gboolean *varies)
{
  *sum += fis_schedule_at (schedule, time);
  *varies |= schedule->table != NULL;
}

static void
apply (FisBoundary *self, const FisCondition *condition, FisVec outward, double time)
{
  FisVec held = { fis_schedule_is_set (&condition->x), fis_schedule_is_set (&condition->y) }, force = { 0.0, 0.0 };
  FisVec along = fis_vec_left (outward);

  if (condition->type == FIS_CONDITION_ROLLER)
    self->held = TRUE;
  else if (condition->type == FIS_CONDITION_DISPLACEMENT)
    {
      self->held |= held.x * fabs (outward.x) + held.y * fabs (outward.y) > 0.5;
      self->stuck |= held.x * fabs (along.x) + held.y * fabs (along.y) > 0.5;
      self->driven |= !fis_schedule_is_zero (&condition->x) || !fis_schedule_is_zero (&condition->y);
    }
  else if (condition->type == FIS_CONDITION_TRACTION)
    {
      add_value (&condition->x, time, &force.x, &self->varies);
      add_value (&condition->y, time, &force.y, &self->varies);
      add_value (&condition->normal, time, &self->pull, &self->varies);
      self->pull += fis_vec_dot (force, outward);
      self->shear += fis_vec_dot (force, along);
    }
  else if (condition->type == FIS_CONDITION_PRESSURE)
    {
      self->pressure = 0.0;
      add_value (&condition->value, time, &self->pressure, &self->varies);
    }
  else
    self->driven = TRUE;
}

FisBoundary
fis_boundary_at (const FisCase *setup, FisVec p, FisVec outward, double reach, double time)
{
  FisBoundary self = { .pressure = NAN };

  for (guint i = 0; i < setup->conditions->len; i++)
    {
      const FisCondition *condition = setup->conditions->pdata[i];

      if (fis_target_covers (setup, &condition->target, p, reach))
        apply (&self, condition, outward, time);
    }
  return self;
}

gboolean
fis_schedule_is_zero (const FisSchedule *self)
{
  for (guint i = 0; self->table && i < self->table->len; i++)
    if (g_array_index (self->table, FisScheduleRow, i).value != 0.0)
      return FALSE;
  return fis_schedule_at (self, 0.0) == 0.0;
}

double
fis_schedule_steady_until (const FisSchedule *self)
{
  double start = fis_schedule_at (self, 0.0), until = 0.0;

  for (guint i = 0; self->table && i < self->table->len; i++)
    {
      FisScheduleRow row = g_array_index (self->table, FisScheduleRow, i);

      if (row.time > 0.0 && row.value != start)
        return until;
      until = MAX (row.time, 0.0);
    }
  return INFINITY;
}
