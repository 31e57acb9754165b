/* Brings the lengths of a wireframe's segments into line with the element size. */
#pragma once

#include "mesh/sizing.h"
#include "mesh/wireframe.h"

/* Where to cut a line of this LENGTH, as an array of rising shares of it, given the size wanted at each share. */
GArray *fis_spacing_divide (double length, double (*size_at) (gconstpointer data, double share), gconstpointer data);

void fis_wireframe_refine (FisWireframe *self, const FisSizing *sizing);

/* Merges short segments along one straight line. A grown crack need only be nearly straight. */
void fis_wireframe_coarsen (FisWireframe *self, const FisSizing *sizing);
