/* Creating, copying and freeing the structs of a case by their tables. */
#include "case/record.h"

#include <string.h>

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
copy_shared_parts (const FisSection *section, gpointer record)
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
          copy_shared_parts (parameter->section, field);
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

  copy_shared_parts (section, copy);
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

static gboolean
numbers_equal (const double *a, const double *b, gsize bytes)
{
  for (gsize i = 0; i < bytes / sizeof (double); i++)
    if (a[i] != b[i] && !(isnan (a[i]) && isnan (b[i])))
      return FALSE;
  return TRUE;
}

static gboolean
arrays_equal (GArray *a, GArray *b)
{
  if (!a || !b)
    return a == b;
  return a->len == b->len && (a->len == 0 || memcmp (a->data, b->data, a->len * g_array_get_element_size (a)) == 0);
}

static gboolean
targets_equal (const FisTarget *a, const FisTarget *b)
{
  if (a->kind != b->kind)
    return FALSE;
  if (a->kind == FIS_TARGET_POINT)
    return numbers_equal (&a->at.x, &b->at.x, sizeof a->at);
  if (a->kind == FIS_TARGET_SIDE)
    return a->side == b->side;
  return g_strcmp0 (a->name, b->name) == 0 && (a->kind == FIS_TARGET_CRACK || arrays_equal (a->edges, b->edges));
}

static gboolean
schedules_equal (const FisSchedule *a, const FisSchedule *b)
{
  return arrays_equal (a->table, b->table) && (a->table || numbers_equal (&a->constant, &b->constant, sizeof (double)));
}

static gboolean
lists_equal (const FisSection *section, const GPtrArray *a, const GPtrArray *b)
{
  gboolean equal = a->len == b->len;

  for (guint i = 0; i < a->len && equal; i++)
    equal = fis_record_equal (section, a->pdata[i], b->pdata[i]);
  return equal;
}

/* The key is set in both. */
static gboolean
fields_equal (const FisParameter *parameter, gconstpointer a, gconstpointer b)
{
  switch (parameter->kind)
    {
    case FIS_PARAMETER_NUMBER:
      return numbers_equal (a, b, sizeof (double));
    case FIS_PARAMETER_VECTOR:
      return numbers_equal (a, b, sizeof (FisVec));
    case FIS_PARAMETER_TENSOR:
      return numbers_equal (a, b, sizeof (FisTensor));
    case FIS_PARAMETER_BOOLEAN:
      return !*(const gboolean *) a == !*(const gboolean *) b;
    case FIS_PARAMETER_CHOICE:
      return *(const int *) a == *(const int *) b;
    case FIS_PARAMETER_TEXT:
    case FIS_PARAMETER_NAME:
      return g_str_equal (*(char *const *) a, *(char *const *) b);
    case FIS_PARAMETER_SCHEDULE:
      return schedules_equal (a, b);
    case FIS_PARAMETER_PATH:
    case FIS_PARAMETER_OUTLINE:
      return arrays_equal (*(GArray *const *) a, *(GArray *const *) b);
    case FIS_PARAMETER_TARGET:
    case FIS_PARAMETER_TARGET_POINT:
      return targets_equal (a, b);
    case FIS_PARAMETER_GROUP:
      return fis_record_equal (parameter->section, a, b);
    case FIS_PARAMETER_OPTIONAL_GROUP:
      return fis_record_equal (parameter->section, *(const gpointer *) a, *(const gpointer *) b);
    case FIS_PARAMETER_LIST:
    case FIS_PARAMETER_MAP:
      return lists_equal (parameter->section, *(GPtrArray *const *) a, *(GPtrArray *const *) b);
    }
  g_assert_not_reached ();
}

gboolean
fis_record_equal (const FisSection *section, gconstpointer a, gconstpointer b)
{
  for (const FisParameter *parameter = section->parameters; parameter->key; parameter++)
    {
      gboolean set = fis_parameter_is_set (parameter, a);

      if (!fis_section_applies (section, parameter, a))
        continue;
      if (set != fis_parameter_is_set (parameter, b)
          || (set
              && !fields_equal (parameter, G_STRUCT_MEMBER_P (a, parameter->offset),
                                G_STRUCT_MEMBER_P (b, parameter->offset))))
        return FALSE;
    }
  return TRUE;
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
