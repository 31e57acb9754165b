/* The line work over the coloured field, drawn with Cairo. */
#pragma once

#include "render/pen.h"
#include "render/scene.h"

/* All of it: outlines, cracks, arrows, conditions, probes and legends. */
void fis_overlay_draw (FisPen *pen, const FisScene *scene, const FisCamera *camera);
