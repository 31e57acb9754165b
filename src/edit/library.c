/* The materials and fluids that come with the program, from data/materials.json. */
#include "edit/library.h"

#include <glib/gi18n.h>

#include "base/json.h"
#include "case/read.h"
#include "case/record.h"
#include "edit/attachments.h"
#include "edit/fit.h"
#include "edit/library-data.h"

/* The first is the rock of a new region. */
static FisLibraryEntry entries[] = {
  { "sandstone", .label = N_ ("Sandstone") },
  { "shale", .label = N_ ("Shale") },
  { "granite", .label = N_ ("Granite") },
  { "concrete", .label = N_ ("Concrete") },
  { "clay", .label = N_ ("Clay") },
  { "PMMA", .label = N_ ("PMMA (acrylic glass)") },
  { "water", .label = N_ ("Water") },
  { "gel", .label = N_ ("Gel") },
  { "oil", .label = N_ ("Oil") },
  { 0 },
};

/* Apart from its source, an entry is a piece of a case. */
static FisCase *
read_entry (FisLibraryEntry *entry, cJSON *json)
{
  g_autoptr (cJSON) source = cJSON_DetachItemFromObjectCaseSensitive (json, "source");
  g_autoptr (GError) error = NULL;

  cJSON_AddNumberToObject (json, "fissura", FIS_CASE_VERSION);

  g_autofree char *text = fis_json_print (json);
  FisCase *piece = fis_case_parse_draft (text, &error);

  if (!piece)
    g_error ("materials.json: %s: %s", entry->key, error->message);
  entry->label = _ (entry->label);
  entry->source = g_strdup (cJSON_GetStringValue (source));
  entry->material = fis_case_find_material (piece, entry->key);
  entry->fluid = piece->fluid;
  return piece;
}

static GPtrArray *
read_entries (void)
{
  g_autoptr (GBytes) bytes = g_resource_lookup_data (fis_library_get_resource (), "/org/fissura/library/materials.json",
                                                     G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  g_autoptr (cJSON) json = fis_json_parse (g_bytes_get_data (bytes, NULL), NULL);
  GPtrArray *pieces = g_ptr_array_new ();

  for (FisLibraryEntry *entry = entries; entry->key; entry++)
    g_ptr_array_add (pieces, read_entry (entry, cJSON_GetObjectItemCaseSensitive (json, entry->key)));
  return pieces;
}

const FisLibraryEntry *
fis_library_entries (void)
{
  static GPtrArray *pieces;

  if (g_once_init_enter (&pieces))
    g_once_init_leave (&pieces, read_entries ());
  return entries;
}

const FisLibraryEntry *
fis_library_find (const char *key)
{
  for (const FisLibraryEntry *entry = fis_library_entries (); entry->key; entry++)
    if (g_strcmp0 (entry->key, key) == 0)
      return entry;
  return NULL;
}

static int
find_twin (const FisCase *setup, const FisMaterial *material)
{
  FisMaterial renamed = *material;

  for (guint i = 0; i < setup->materials->len; i++)
    {
      renamed.name = ((FisMaterial *) setup->materials->pdata[i])->name;
      if (fis_record_equal (&fis_material_section, &renamed, setup->materials->pdata[i]))
        return (int) i;
    }
  return -1;
}

FisObject
fis_edit_import_material (FisCase *setup, const FisLibraryEntry *entry)
{
  if (!entry->material || setup->materials->len >= FIS_MAX_ITEMS)
    return FIS_NO_OBJECT;

  g_auto (FisFit) fit = fis_fit_begin (setup);
  const FisMaterial *host = fis_host_rock (setup);
  FisMaterial *copy = fis_record_copy (&fis_material_section, entry->material);

  /* The mesh suits the rock that is there. */
  copy->damage->length =
      host->damage && g_ptr_array_find (setup->materials, host, NULL) ? host->damage->length : fit.damage_length;

  int twin = find_twin (setup, copy);

  if (twin >= 0)
    {
      fis_record_free (&fis_material_section, copy);
      return (FisObject){ FIS_OBJECT_MATERIAL, twin };
    }
  g_free (copy->name);
  copy->name = fis_object_unique_name (setup, FIS_OBJECT_MATERIAL, entry->key);
  g_ptr_array_add (setup->materials, copy);
  return (FisObject){ FIS_OBJECT_MATERIAL, (int) setup->materials->len - 1 };
}

void
fis_edit_assign_material (FisCase *setup, int region, int material)
{
  FisRegion *target = fis_object_get (setup, (FisObject){ FIS_OBJECT_REGION, region });
  const FisMaterial *filling = fis_object_get (setup, (FisObject){ FIS_OBJECT_MATERIAL, material });

  if (!target || !filling)
    return;

  g_auto (FisFit) fit = fis_fit_begin (setup);
  g_autoptr (FisAttachments) attachments = fis_attachments_new (setup);

  g_free (target->material);
  target->material = g_strdup (filling->name);
  target->hole = FALSE;

  /* A borehole's injection goes with it. */
  for (guint c = setup->conditions->len; c-- > 0;)
    {
      const FisCondition *condition = setup->conditions->pdata[c];

      if (condition->type == FIS_CONDITION_INJECTION && condition->target.kind == FIS_TARGET_REGION
          && g_strcmp0 (condition->target.name, target->name) == 0)
        g_ptr_array_remove_index (setup->conditions, c);
    }
}

void
fis_edit_set_fluid (FisCase *setup, const FisFluid *fluid)
{
  g_auto (FisFit) fit = fis_fit_begin (setup);
  const FisSection *section = fis_section_find (&fis_case_section, "fluid")->section;
  FisFluid *old = setup->fluid;

  setup->fluid = fluid ? fis_record_copy (section, fluid) : NULL;
  fis_record_free (section, old);
}
