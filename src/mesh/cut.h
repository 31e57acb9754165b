/* Extends a crack in a wireframe: through outlines, and up to a boundary or a crack that it meets. */
#pragma once

#include "mesh/wireframe.h"

/* FALSE if no way was found from START, a vertex or else a place to start a new crack, towards TARGET. */
gboolean fis_wireframe_cut (FisWireframe *self, int crack, FisVec start, FisVec target, double element_size);
