/* The cases that are bundled with the program. data/meson.build lists them. */
#pragma once

#include <gio/gio.h>

/* In the order of the start page. */
GStrv fis_examples_list (void);
GFile *fis_examples_get_file (const char *name);
