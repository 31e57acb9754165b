/* The picture of a solid: its surfaces, the lines over them, and the axes that say which way it is turned. */
#pragma once

#include "render/pen.h"
#include "render/scene.h"

/* With its conditions, if the scene shows them, but with no probes or colour bars. */
void fis_solid_view_draw (FisPen *pen, const FisScene *scene, const FisCamera *camera);

/* At the bottom left, over the scale bar. */
void fis_solid_view_draw_axes (FisPen *pen, const FisCamera *camera);

/* These add to the path: closed POINTS of the model, and the edges of a region's prism. */
void fis_solid_view_trace_loop (FisPen *pen, const FisCamera *camera, const GArray *points);
void fis_solid_view_trace_prism (FisPen *pen, const FisCamera *camera, const FisRegion *region);
