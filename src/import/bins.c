/* Lists of numbers, by name. */
#include "import/bins.h"

FisBins
fis_bins_new (void)
{
  return (FisBins){ g_ptr_array_new (), g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref),
                    g_hash_table_new (NULL, NULL) };
}

void
fis_bins_add (FisBins *self, const char *name, int number)
{
  GArray *list = g_hash_table_lookup (self->places, name);

  if (!list)
    {
      list = g_array_new (FALSE, FALSE, sizeof (int));
      g_hash_table_insert (self->places, (gpointer) name, list);
      g_ptr_array_add (self->names, (gpointer) name);
      g_ptr_array_add (self->lists, list);
    }
  g_array_append_val (list, number);
}

void
fis_bins_clear (FisBins *self)
{
  g_ptr_array_unref (self->names);
  g_ptr_array_unref (self->lists);
  g_hash_table_unref (self->places);
}
