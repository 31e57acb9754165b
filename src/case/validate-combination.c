/* Which models, elements and kinds of analysis go together. */
#include <glib/gi18n.h>

#include "base/number.h"
#include "case/shape.h"
#include "case/validate.h"

#define MOST_CYCLES 1e5

static const char *
element_key (const FisCase *setup)
{
  return fis_section_find (fis_section_find (&fis_case_section, "mesh")->section, "element")
      ->choices[setup->mesh.element]
      .key;
}

static gboolean
check_element (const FisCase *setup, GError **error)
{
  if (setup->mesh.element != FIS_ELEMENT_T3 && fis_case_has_growth (setup))
    return fis_path_fail (error, "mesh.element",
                          _ ("cracks cannot grow or start on \"%s\" elements; choose \"T3\", or leave out \"growth\""),
                          element_key (setup));
  return TRUE;
}

static gboolean
check_axis (const FisCase *setup, GError **error)
{
  FisBox bounds = fis_case_bounds (setup);

  if (setup->model != FIS_MODEL_AXISYMMETRIC)
    return TRUE;
  if (bounds.min.x < -1e-9 * fis_box_diagonal (bounds))
    return fis_path_fail (
        error, "model",
        _ ("in an \"axisymmetric\" model x is the radius, but the body reaches x = %s m; keep it right of x = 0"),
        fis_number_rounded (bounds.min.x, 6).text);
  if (setup->gravity.x != 0.0)
    return fis_path_fail (error, "gravity", _ ("in an \"axisymmetric\" model it must act along the axis, y"));
  return TRUE;
}

static gboolean
check_dynamics (const FisCase *setup, GError **error)
{
  const FisDynamics *dynamics = setup->analysis.dynamics;

  if (!dynamics)
    return TRUE;
  if (dynamics->beta < dynamics->gamma / 2.0)
    return fis_path_fail (error, "analysis.dynamics.beta", _ ("below half of \"gamma\", %s, the scheme is unstable"),
                          fis_number_exact (dynamics->gamma / 2.0).text);
  if (fis_case_has_growth (setup))
    return fis_path_fail (error, "analysis.dynamics",
                          _ ("cracks cannot grow or start with inertia; leave out \"dynamics\" or \"growth\""));
  if (setup->analysis.control)
    return fis_path_fail (error, "analysis.dynamics", _ ("it cannot be combined with load \"control\"; leave out one"));
  return TRUE;
}

static gboolean
has_load (const FisCase *setup)
{
  for (guint c = 0; c < setup->conditions->len; c++)
    {
      FisConditionKind type = ((const FisCondition *) setup->conditions->pdata[c])->type;

      if (type == FIS_CONDITION_FORCE || type == FIS_CONDITION_TRACTION || type == FIS_CONDITION_PLATE)
        return TRUE;
    }
  return FALSE;
}

static gboolean
can_soften (const FisCase *setup)
{
  for (guint r = 0; r < setup->regions->len; r++)
    {
      const FisMaterial *material =
          fis_case_find_material (setup, ((const FisRegion *) setup->regions->pdata[r])->material);

      if (material && material->damage)
        return TRUE;
    }
  for (guint c = 0; c < setup->cracks->len; c++)
    if (((const FisCrack *) setup->cracks->pdata[c])->damage < 1.0)
      return TRUE;
  return FALSE;
}

static gboolean
check_control (const FisCase *setup, GError **error)
{
  const FisLoadControl *control = setup->analysis.control;
  const char *place = "analysis.control";

  if (!control)
    return TRUE;
  if (!has_load (setup))
    return fis_path_fail (error, place, _ ("there is no load for it to adjust; add a force, a traction or a plate"));
  if (control->method == FIS_CONTROL_DISPLACEMENT)
    return fis_vec_length (isnan (control->direction.x) ? fis_vec_sub (control->at, control->from) : control->direction)
               > 0.0
           || fis_path_fail (error, place,
                             _ ("give a \"direction\" other than [0, 0], or a point \"from\" apart from \"at\""));
  if (fis_case_has_growth (setup))
    return fis_path_fail (error, place,
                          _ ("\"arc-length\" cannot follow cracks that grow; control a \"displacement\" instead"));
  return can_soften (setup)
         || fis_path_fail (
             error, place,
             _ ("\"arc-length\" follows damage, but no material has \"damage\" and no crack is cemented"));
}

static gboolean
check_cycles (const FisCase *setup, GError **error)
{
  for (guint c = 0; c < setup->conditions->len; c++)
    {
      const FisCycle *cycle = ((const FisCondition *) setup->conditions->pdata[c])->cycle;

      if (cycle && setup->time.end > MOST_CYCLES * cycle->period)
        {
          g_autofree char *place = fis_case_describe_condition (setup, c);

          return fis_path_fail (
              error, place,
              _ ("its \"period\" gives more than the limit of %s cycles; lengthen it, or shorten the run"),
              fis_number_exact (MOST_CYCLES).text);
        }
    }
  return TRUE;
}

gboolean
fis_validate_combination (const FisCase *setup, GError **error)
{
  return check_element (setup, error) && check_axis (setup, error) && check_dynamics (setup, error)
         && check_control (setup, error) && check_cycles (setup, error);
}
