/* Replacing a file in one step. */
#pragma once

#include <gio/gio.h>

/* Whatever fails, and even if the power does, FILE is either as it was or holds all of TEXT. */
gboolean fis_file_replace (GFile *file, const char *text, GError **error);

gboolean fis_file_replace_data (GFile *file, gconstpointer data, gsize size, GError **error);
