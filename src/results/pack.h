/* Named arrays of numbers in a GVariant dictionary: what a kept run is made of. What is read may be damaged. */
#pragma once

#include <glib.h>

/* ROWS records of SIZE bytes, each made of doubles alone. */
void fis_pack_table (GVariantDict *dict, const char *key, gconstpointer records, int rows, gsize size);

/* FALSE unless there are ROWS records of finite numbers. Records may have gained members since they were packed,
 * and those are left as they are. */
gboolean fis_unpack_table (GVariant *dict, const char *key, gpointer records, int rows, gsize size);

void fis_pack_ints (GVariantDict *dict, const char *key, const int *values, gsize count);

/* A new array of int, which is empty if there is no such key. */
GArray *fis_unpack_ints (GVariant *dict, const char *key);

/* How many doubles KEY holds. */
gsize fis_unpack_count (GVariant *dict, const char *key);

/* Says that this PART of a kept run is damaged, and returns FALSE. */
gboolean fis_unpack_fail (GError **error, const char *part);
