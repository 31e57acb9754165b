/* The rules for materials with a phase field, and for the conditions on it. */
#include <glib/gi18n.h>

#include "case/validate.h"

static gboolean
refuse (const char *place, const char *key, GError **error)
{
  return fis_path_fail (error, place, _ ("\"%s\" cannot be combined with a \"phase_field\"; leave out one"), key);
}

static gboolean
check_settings (const FisCase *setup, GError **error)
{
  if (setup->model == FIS_MODEL_PLANE_STRESS)
    return fis_path_fail (error, "model",
                          _ ("a \"phase_field\" is not supported in \"plane-stress\"; choose another model"));
  if (setup->analysis.dynamics)
    return refuse ("analysis", "dynamics", error);
  if (setup->analysis.control)
    return refuse ("analysis", "control", error);
  if (fis_case_has_fixed_mesh (setup))
    return refuse ("analysis.cracks", "xfem", error);
  return !setup->nucleation || refuse ("", "nucleation", error);
}

static gboolean
check_materials (const FisCase *setup, GError **error)
{
  for (guint r = 0; r < setup->regions->len; r++)
    {
      const FisMaterial *material =
          fis_case_find_material (setup, ((const FisRegion *) setup->regions->pdata[r])->material);
      g_autofree char *place = material ? fis_path_join ("materials", material->name) : NULL;

      if (material && (material->damage || material->osmotic))
        return refuse (place, material->damage ? "damage" : "osmotic", error);
    }
  return TRUE;
}

static gboolean
check_cracks (const FisCase *setup, GError **error)
{
  for (guint c = 0; c < setup->cracks->len; c++)
    {
      const FisCrack *crack = setup->cracks->pdata[c];
      g_autofree char *place = fis_path_join ("cracks", crack->name);

      if (crack->disc)
        return refuse (place, "disc", error);
      if (crack->growth || crack->joint)
        return fis_path_fail (error, place,
                              _ ("with a \"phase_field\" it is a band of broken material that grows by itself; leave "
                                 "out its \"%s\""),
                              crack->growth ? "growth" : "joint");
    }
  return TRUE;
}

static gboolean
stays_within_one (const FisSchedule *values)
{
  for (guint i = 0; values->table && i < values->table->len; i++)
    if (fabs (g_array_index (values->table, FisScheduleRow, i).value - 0.5) > 0.5)
      return FALSE;
  return values->table || fabs (values->constant - 0.5) <= 0.5;
}

static gboolean
check_conditions (const FisCase *setup, gboolean has_field, GError **error)
{
  for (guint c = 0; c < setup->conditions->len; c++)
    {
      const FisCondition *condition = setup->conditions->pdata[c];
      g_autofree char *place = fis_case_describe_condition (setup, c);

      if (has_field && condition->target.kind == FIS_TARGET_CRACK)
        return fis_path_fail (
            error, place, _ ("with a \"phase_field\" a crack has no faces to act on; put it on an edge or a point"));
      if (condition->type == FIS_CONDITION_DAMAGE && !has_field)
        return fis_path_fail (error, place, _ ("\"damage\" needs a region whose material has a \"phase_field\""));
      if (condition->type == FIS_CONDITION_DAMAGE && !stays_within_one (&condition->value))
        return fis_path_fail (error, place, _ ("the \"value\" of \"damage\" must be from 0, whole, to 1, broken"));
    }
  return TRUE;
}

gboolean
fis_validate_phase_field (const FisCase *setup, GError **error)
{
  gboolean has_field = fis_case_has_phase_field (setup);

  return (!has_field
          || (check_settings (setup, error) && check_materials (setup, error) && check_cracks (setup, error)))
         && check_conditions (setup, has_field, error);
}
