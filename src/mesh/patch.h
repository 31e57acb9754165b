/* Takes a set of triangles out of a triangulation as a wireframe, and stitches new triangles into its place. */
#pragma once

#include "mesh/triangulation.h"

/* The rim of the CHOSEN triangles, and the outlines, cracks and pinned vertices among them. */
FisWireframe *fis_patch_extract (const FisTriangulation *whole, const gboolean *chosen);

/* WHOLE with the CHOSEN triangles replaced by those of PATCH; NULL if they do not fit. */
FisTriangulation *fis_patch_stitch (const FisTriangulation *whole, const gboolean *chosen,
                                    const FisTriangulation *patch);
