/* Triangulates a wireframe, checking it before Gmsh and the triangles after. */
#pragma once

#include <gio/gio.h>

#include "mesh/sizing.h"
#include "mesh/triangulation.h"

/* Takes WIREFRAME over. The result has only the triangles inside the body, each with its region. */
FisTriangulation *fis_wireframe_fill (FisWireframe *wireframe, const FisSizing *sizing, GCancellable *cancellable,
                                      GError **error);
