/* Refusing the Gmsh scripts that would do more than describe a shape. */
#pragma once

#include <glib.h>

/* Fails with the line and the name of the first such command. It blanks out the comments of TEXT, so that Gmsh cannot
 * disagree on where one ends. */
gboolean fis_geo_screen (char *text, GError **error);
