/* Fills the patch round an advancing tip with triangles. */
#pragma once

#include <gio/gio.h>

#include "mesh/sizing.h"
#include "mesh/wireframe.h"

/* As fis_gmsh_fill, but holes stay empty. */
gboolean fis_frontal_fill (FisWireframe *wireframe, const FisSizing *sizing, GCancellable *cancellable, GArray *corners,
                           GError **error);
