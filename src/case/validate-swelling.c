/* The rules for swelling materials and their bath. */
#include <glib/gi18n.h>

#include "case/record.h"
#include "case/validate.h"

static gboolean
check_material (const FisCase *setup, const FisMaterial *material, const FisMaterial *first, GError **error)
{
  g_autofree char *place = fis_path_join ("materials", material->name);

  if (!setup->fluid || isnan (material->permeability.xx) || material->porosity == 0.0)
    return fis_path_fail (error, place, _ ("\"osmotic\" needs a \"fluid\", a \"permeability\" and a \"porosity\""));
  if (!isnan (material->solid_bulk_modulus))
    return fis_path_fail (error, place,
                          _ ("an \"osmotic\" material has incompressible grains; leave out \"solid_bulk_modulus\""));
  if (setup->model == FIS_MODEL_PLANE_STRESS)
    return fis_path_fail (error, place, _ ("\"osmotic\" is not supported in \"plane-stress\"; choose another model"));
  if (material->osmotic->salt != first->osmotic->salt)
    return fis_path_fail (error, place, _ ("all swelling materials start in one bath; give it the \"salt\" of \"%s\""),
                          first->name);
  for (int c = 0; c < fis_case_count_cracks (setup); c++)
    if (fis_case_get_crack (setup, c)->growth
        && fis_case_get_crack (setup, c)->growth->criterion == FIS_GROWTH_TOUGHNESS)
      return fis_path_fail (
          error, place, _ ("\"osmotic\" cannot be combined with growth by \"toughness\"; choose another criterion"));
  return TRUE;
}

static gboolean
is_ever_negative (const FisSchedule *values)
{
  for (guint i = 0; values->table && i < values->table->len; i++)
    if (g_array_index (values->table, FisScheduleRow, i).value < 0.0)
      return TRUE;
  return values->constant < 0.0;
}

/* Ions are taken to spread at once, so the body feels one concentration. */
static gboolean
check_bath (const FisCase *setup, gboolean swells, GError **error)
{
  const FisCondition *first = fis_case_find_bath (setup);

  for (guint c = 0; c < setup->conditions->len; c++)
    {
      const FisCondition *condition = setup->conditions->pdata[c];
      FisCondition moved = *condition;
      g_autofree char *place = NULL;

      if (condition->type != FIS_CONDITION_SALT)
        continue;
      place = fis_case_describe_condition (setup, c);
      moved.name = first->name;
      moved.target = first->target;
      if (!swells)
        return fis_path_fail (error, place, _ ("\"salt\" needs a region whose material is \"osmotic\""));
      if (!fis_record_equal (&fis_condition_section, &moved, first))
        return fis_path_fail (error, place, _ ("there is one bath, so every \"salt\" condition needs the same value"));
      if (is_ever_negative (&condition->value)
          || (condition->cycle && fabs (condition->cycle->amplitude) > condition->cycle->mean))
        return fis_path_fail (error, place, _ ("a concentration of \"salt\" cannot be negative"));
    }
  return TRUE;
}

gboolean
fis_validate_swelling (const FisCase *setup, GError **error)
{
  const FisMaterial *first = NULL;

  for (guint r = 0; r < setup->regions->len; r++)
    {
      const FisMaterial *material =
          fis_case_find_material (setup, ((const FisRegion *) setup->regions->pdata[r])->material);

      if (!material || !material->osmotic)
        continue;
      first = first ? first : material;
      if (!check_material (setup, material, first, error))
        return FALSE;
    }
  return check_bath (setup, first != NULL, error);
}
