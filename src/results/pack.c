/* Named arrays of numbers in a GVariant dictionary. */
#include "results/pack.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/error.h"

void
fis_pack_table (GVariantDict *dict, const char *key, gconstpointer records, int rows, gsize size)
{
  g_variant_dict_insert_value (dict, key,
                               g_variant_new_fixed_array (G_VARIANT_TYPE_DOUBLE, records,
                                                          (gsize) rows * size / sizeof (double), sizeof (double)));
}

gboolean
fis_unpack_table (GVariant *dict, const char *key, gpointer records, int rows, gsize size)
{
  g_autoptr (GVariant) array = g_variant_lookup_value (dict, key, G_VARIANT_TYPE ("ad"));
  gsize count = 0, room = size / sizeof (double), width;
  const double *values = array ? g_variant_get_fixed_array (array, &count, sizeof (double)) : NULL;

  if (rows == 0 || count == 0)
    return rows == 0 && count == 0;
  width = count / (gsize) rows;
  if (width * (gsize) rows != count || width > room)
    return FALSE;
  for (gsize i = 0; i < count; i++)
    {
      if (!isfinite (values[i]))
        return FALSE;
      ((double *) records)[i / width * room + i % width] = values[i];
    }
  return TRUE;
}

void
fis_pack_ints (GVariantDict *dict, const char *key, const int *values, gsize count)
{
  g_variant_dict_insert_value (dict, key,
                               g_variant_new_fixed_array (G_VARIANT_TYPE_INT32, values, count, sizeof (int)));
}

GArray *
fis_unpack_ints (GVariant *dict, const char *key)
{
  g_autoptr (GVariant) array = g_variant_lookup_value (dict, key, G_VARIANT_TYPE ("ai"));
  gsize count = 0;
  const int *values = array ? g_variant_get_fixed_array (array, &count, sizeof (int)) : NULL;

  return g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (int)), values, (guint) count);
}

gsize
fis_unpack_count (GVariant *dict, const char *key)
{
  g_autoptr (GVariant) array = g_variant_lookup_value (dict, key, G_VARIANT_TYPE ("ad"));

  return array ? g_variant_n_children (array) : 0;
}

gboolean
fis_unpack_fail (GError **error, const char *part)
{
  return fis_fail (error, FIS_ERROR_CASE, _ ("this kept run is damaged in its part \"%s\"; run its case again"), part);
}
