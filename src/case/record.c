/* Creating, copying and freeing the structs of a case by their tables. */
#include "case/record.h"

static void
set_defaults (const FisSection *section, gpointer record)
{
  for (const FisParameter *parameter = section->parameters; parameter->key; parameter++)
    {
      gpointer field = G_STRUCT_MEMBER_P (record, parameter->offset);
      double value = parameter->has_default ? parameter->default_value : NAN;

      switch (parameter->kind)
        {
        case FIS_PARAMETER_NUMBER:
          *(double *) field = value;
          break;
        case FIS_PARAMETER_VECTOR:
          *(FisVec *) field = (FisVec){ value, value };
          break;
        case FIS_PARAMETER_TENSOR:
          *(FisTensor *) field = (FisTensor){ value, value, 0.0 };
          break;
        case FIS_PARAMETER_SCHEDULE:
          *(FisSchedule *) field = (FisSchedule){ value, NULL };
          break;
        case FIS_PARAMETER_GROUP:
          set_defaults (parameter->section, field);
          break;
        case FIS_PARAMETER_LIST:
        case FIS_PARAMETER_MAP:
          *(GPtrArray **) field = g_ptr_array_new_with_free_func (parameter->section->free);
          break;
        default:
          break;
        }
    }
}

gpointer
fis_record_new (const FisSection *section)
{
  gpointer record = g_malloc0 (section->size);

  set_defaults (section, record);
  return record;
}

static void
unshare_array (GArray **array)
{
  if (*array)
    *array = g_array_copy (*array);
}

static gpointer
copy_item (gconstpointer record, gpointer section)
{
  return fis_record_copy (section, record);
}

/* Gives a bytewise copy its own copy of all that it points to. */
static void
unshare (const FisSection *section, gpointer record)
{
  for (const FisParameter *parameter = section->parameters; parameter->key; parameter++)
    {
      gpointer field = G_STRUCT_MEMBER_P (record, parameter->offset);
      gpointer *pointer = field;
      FisTarget *target = field;

      switch (parameter->kind)
        {
        case FIS_PARAMETER_TEXT:
        case FIS_PARAMETER_NAME:
          *pointer = g_strdup (*pointer);
          break;
        case FIS_PARAMETER_SCHEDULE:
          unshare_array (&((FisSchedule *) field)->table);
          break;
        case FIS_PARAMETER_PATH:
        case FIS_PARAMETER_OUTLINE:
          unshare_array (field);
          break;
        case FIS_PARAMETER_TARGET:
          target->name = g_strdup (target->name);
          unshare_array (&target->edges);
          break;
        case FIS_PARAMETER_GROUP:
          unshare (parameter->section, field);
          break;
        case FIS_PARAMETER_OPTIONAL_GROUP:
          *pointer = *pointer ? fis_record_copy (parameter->section, *pointer) : NULL;
          break;
        case FIS_PARAMETER_LIST:
        case FIS_PARAMETER_MAP:
          *pointer = g_ptr_array_copy (*pointer, copy_item, (gpointer) parameter->section);
          break;
        default:
          break;
        }
    }
}

gpointer
fis_record_copy (const FisSection *section, gconstpointer record)
{
  gpointer copy = g_memdup2 (record, section->size);

  unshare (section, copy);
  return copy;
}

static void
clear (const FisSection *section, gpointer record)
{
  for (const FisParameter *parameter = section->parameters; parameter->key; parameter++)
    {
      gpointer field = G_STRUCT_MEMBER_P (record, parameter->offset);
      gpointer *pointer = field;
      FisTarget *target = field;

      switch (parameter->kind)
        {
        case FIS_PARAMETER_TEXT:
        case FIS_PARAMETER_NAME:
          g_free (*pointer);
          break;
        case FIS_PARAMETER_SCHEDULE:
          fis_schedule_clear (field);
          break;
        case FIS_PARAMETER_PATH:
        case FIS_PARAMETER_OUTLINE:
          g_clear_pointer (pointer, g_array_unref);
          break;
        case FIS_PARAMETER_TARGET:
          g_free (target->name);
          g_clear_pointer (&target->edges, g_array_unref);
          break;
        case FIS_PARAMETER_GROUP:
          clear (parameter->section, field);
          break;
        case FIS_PARAMETER_OPTIONAL_GROUP:
          fis_record_free (parameter->section, *pointer);
          break;
        case FIS_PARAMETER_LIST:
        case FIS_PARAMETER_MAP:
          g_ptr_array_unref (*pointer);
          break;
        default:
          break;
        }
    }
}

void
fis_record_free (const FisSection *section, gpointer record)
{
  if (record)
    clear (section, record);
  g_free (record);
}

const char *
fis_record_name (gconstpointer record)
{
  return *(char *const *) record;
}

int
fis_records_find (const GPtrArray *records, const char *name)
{
  for (guint i = 0; name && i < records->len; i++)
    if (g_strcmp0 (fis_record_name (records->pdata[i]), name) == 0)
      return (int) i;
  return -1;
}
