/* Growth of a cohesive crack by the mean effective stress round its tip (Kraaijeveld, sections 4.2.3 and 5.2.2). */
#pragma once

#include "fracture/tip.h"

/* When the greatest shear stress reaches the strength, along whichever of its planes is nearer to the heading. */
FisVerdict fis_tresca_criterion (const FisState *state, const FisTip *tip);

/* When Camacho and Ortiz's mix of tension and shear reaches it, along the plane where that is greatest. */
FisVerdict fis_traction_criterion (const FisState *state, const FisTip *tip);
