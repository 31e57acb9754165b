/* The coloured surfaces of a solid, drawn by the processor, and how near the viewer each pixel of them is. */
#pragma once

#include "render/pen.h"
#include "render/scene.h"

typedef struct
{
  const FisCamera *camera;
  FisBasis basis;
  double density; /* its pixels to each of the camera's */
  int width, height;
  float *depths; /* NULL if nothing was drawn, and so nothing is hidden */
} FisRelief;

/* Paints the scene's surfaces, if it has any, over the whole of the camera's screen. */
FisRelief fis_relief_draw (FisPen *pen, const FisScene *scene, const FisCamera *camera);
void fis_relief_clear (FisRelief *self);

/* A point of the model in the camera's pixels. Its z, in pixels too, rises towards the viewer. */
FisVec fis_relief_project (const FisRelief *self, FisVec p);

/* Whether a projected point is behind what was drawn. */
gboolean fis_relief_hides (const FisRelief *self, FisVec pixel);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FisRelief, fis_relief_clear)
