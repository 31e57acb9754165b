/* Brings the lengths of a wireframe's segments into line with the element size. */
#pragma once

#include "mesh/sizing.h"
#include "mesh/wireframe.h"

void fis_wireframe_refine (FisWireframe *self, const FisSizing *sizing);

/* Merges short segments along one straight line. A grown crack need only be nearly straight. */
void fis_wireframe_coarsen (FisWireframe *self, const FisSizing *sizing);
