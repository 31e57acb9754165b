/* The symbols of conditions on a solid. Those on hidden faces are faint. */
#pragma once

#include "render/solid/relief.h"

void fis_supports_draw (FisPen *pen, const FisScene *scene, const FisRelief *relief);
