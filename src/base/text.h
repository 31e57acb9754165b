/* Text files as editors save them. */
#pragma once

#include <gio/gio.h>

/* The whole of FILE, which may be a pipe. It fails beyond LIMIT bytes. */
GBytes *fis_text_load (GFile *file, gsize limit, GError **error);

/* UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, as UTF-8 without one. */
char *fis_text_decode (const char *bytes, gsize length, GError **error);

/* Fails with a message that starts with the line and column of PLACE within TEXT. */
gboolean fis_text_fail (GError **error, const char *text, const char *place, const char *problem);
