/* What a plot is asked to show, and the plots that a case starts with. */
#include "render/recipe.h"

#include <glib/gi18n-lib.h>

#include "lessons/catalogue.h"
#include "lessons/regime.h"
#include "render/columns.h"

static const char *const fluid_parts[] = { "injected", "in_cracks", "in_rock", "in_wells", "drained" };

FisRecipe *
fis_recipe_new (FisRecipeKind kind)
{
  FisRecipe *self = g_new (FisRecipe, 1);

  *self = (FisRecipe){ .kind = kind, .across = g_strdup ("time"), .columns = g_ptr_array_new_with_free_func (g_free) };
  for (gsize i = 0; kind == FIS_RECIPE_BALANCE && i < G_N_ELEMENTS (fluid_parts); i++)
    g_ptr_array_add (self->columns, g_strdup (fluid_parts[i]));
  return self;
}

FisRecipe *
fis_recipe_copy (const FisRecipe *self)
{
  FisRecipe *copy = g_memdup2 (self, sizeof *self);

  copy->title = g_strdup (self->title);
  copy->across = g_strdup (self->across);
  copy->crack = g_strdup (self->crack);
  copy->columns = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < self->columns->len; i++)
    g_ptr_array_add (copy->columns, g_strdup (self->columns->pdata[i]));
  return copy;
}

void
fis_recipe_free (FisRecipe *self)
{
  g_free (self->title);
  g_free (self->across);
  g_free (self->crack);
  g_ptr_array_unref (self->columns);
  g_free (self);
}

GPtrArray *
fis_recipes_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) fis_recipe_free);
}

static gboolean
has_injection (const FisCase *setup)
{
  for (guint i = 0; i < setup->conditions->len; i++)
    if (((const FisCondition *) setup->conditions->pdata[i])->type == FIS_CONDITION_INJECTION)
      return TRUE;
  return FALSE;
}

static gboolean
has_crack (const FisCase *setup, const char *name)
{
  for (int i = 0; i < fis_case_count_cracks (setup); i++)
    if (!name || g_str_equal (name, fis_case_get_crack (setup, i)->name))
      return TRUE;
  return FALSE;
}

static gboolean
has_columns (const FisRecipe *self, const FisHistory *history)
{
  FisColumn column;

  for (guint i = 0; i < self->columns->len; i++)
    if (fis_column_find (history, self->columns->pdata[i], &column))
      return fis_column_find (history, self->across, &column);
  return FALSE;
}

gboolean
fis_recipe_applies (const FisRecipe *self, const FisCase *setup, const FisHistory *history)
{
  FisRegime regime;

  switch (self->kind)
    {
    case FIS_RECIPE_COLUMNS:
      return has_columns (self, history);
    case FIS_RECIPE_BALANCE:
      return setup->fluid != NULL;
    case FIS_RECIPE_CRACK:
      return has_crack (setup, self->crack);
    case FIS_RECIPE_LINE:
      return fis_layer_applies (self->layer, setup);
    case FIS_RECIPE_REGIME:
      break;
    }
  return fis_regime_at (setup, setup->time.end, &regime);
}

/* One READING of each of the OWNERS that has it. */
static void
suggest_reading (GPtrArray *recipes, const FisHistory *history, const GPtrArray *owners, const char *reading,
                 const char *title)
{
  g_autoptr (FisRecipe) recipe = fis_recipe_new (FIS_RECIPE_COLUMNS);

  recipe->title = g_strdup (title);
  for (guint i = 0; i < owners->len; i++)
    {
      g_autofree char *name = g_strconcat (owners->pdata[i], ".", reading, NULL);
      FisColumn column;

      if (fis_column_find (history, name, &column))
        g_ptr_array_add (recipe->columns, g_steal_pointer (&name));
    }
  if (recipe->columns->len > 0)
    g_ptr_array_add (recipes, g_steal_pointer (&recipe));
}

GPtrArray *
fis_recipes_suggest (const FisCase *setup, const FisHistory *history)
{
  GPtrArray *recipes = fis_recipes_new ();
  g_autoptr (GPtrArray) wells = g_ptr_array_new (), cracks = g_ptr_array_new (), probes = g_ptr_array_new ();
  g_autoptr (FisRecipe) regime = fis_recipe_new (FIS_RECIPE_REGIME);
  gboolean one_fed = has_injection (setup) && setup->cracks->len == 1;

  for (guint i = 0; i < setup->conditions->len; i++)
    if (((FisCondition *) setup->conditions->pdata[i])->name)
      g_ptr_array_add (wells, ((FisCondition *) setup->conditions->pdata[i])->name);
  for (int i = 0; i < fis_case_count_cracks (setup); i++)
    g_ptr_array_add (cracks, fis_case_get_crack (setup, i)->name);
  for (guint i = 0; i < setup->probes->len; i++)
    g_ptr_array_add (probes, ((FisProbe *) setup->probes->pdata[i])->name);

  suggest_reading (recipes, history, wells, "well_pressure", NULL);
  suggest_reading (recipes, history, cracks, "pressure", one_fed ? _ ("Mouth pressure") : _ ("Crack pressure"));
  suggest_reading (recipes, history, cracks, "length", NULL);
  suggest_reading (recipes, history, cracks, "opening", NULL);
  if (setup->fluid)
    suggest_reading (recipes, history, probes, "pressure", _ ("Probe pressure"));
  else
    {
      suggest_reading (recipes, history, probes, "sxx", NULL);
      suggest_reading (recipes, history, probes, "syy", NULL);
    }
  suggest_reading (recipes, history, probes, "u", _ ("Probe motion"));
  if (has_injection (setup))
    g_ptr_array_add (recipes, fis_recipe_new (FIS_RECIPE_BALANCE));
  if (fis_recipe_applies (regime, setup, history))
    g_ptr_array_add (recipes, g_steal_pointer (&regime));
  return recipes;
}

GPtrArray *
fis_recipes_open (const FisCase *setup, const FisHistory *history)
{
  const FisLesson *lesson = fis_lessons_find_for_case (setup);
  g_autoptr (GPtrArray) recipes = fis_recipes_new ();

  /* An edited case may have lost what one of them shows. */
  for (int i = 0; lesson && i < FIS_LESSON_PLOTS && lesson->plots[i]; i++)
    {
      FisRecipe *recipe = fis_recipe_parse (lesson->plots[i], setup, history, NULL);

      if (recipe)
        g_ptr_array_add (recipes, recipe);
    }
  return recipes->len > 0 ? g_steal_pointer (&recipes) : fis_recipes_suggest (setup, history);
}
