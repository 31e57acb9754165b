/* Triangulates a wireframe, checking it before and the triangles after. */
#pragma once

#include <gio/gio.h>

#include "mesh/sizing.h"
#include "mesh/triangulation.h"

/* fis_gmsh_fill or fis_frontal_fill. */
typedef gboolean (*FisFiller) (FisWireframe *wireframe, const FisSizing *sizing, GCancellable *cancellable,
                               GArray *corners, GError **error);

/* Takes WIREFRAME over. The result has only the triangles inside the body, each with its region. */
FisTriangulation *fis_wireframe_fill (FisWireframe *wireframe, FisFiller filler, const FisSizing *sizing,
                                      GCancellable *cancellable, GError **error);
