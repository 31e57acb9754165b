/* What moves the camera: it frames the body or follows the cracks until the user takes over. */
#pragma once

#include "render/camera.h"

typedef enum
{
  FIS_FRAMING_FREE,
  FIS_FRAMING_ALL,
  FIS_FRAMING_CRACKS,
} FisFraming;

typedef struct
{
  FisCamera camera; /* where it is now */
  FisCamera target; /* where it is gliding to */
  FisMargins margins;
  FisFraming framing;
  gboolean held; /* while the user draws: nothing moves it but the user */
  FisBox body;
  FisBox cracks; /* FIS_BOX_EMPTY when there are none */
  double fill;   /* the share of the view that the cracks take when they are framed */
} FisRig;

void fis_rig_init (FisRig *self, FisMargins margins);
void fis_rig_resize (FisRig *self, FisVec size);

/* Jumps to the cracks, leaving them room if they GROW; or to the whole body when it has none. */
void fis_rig_open (FisRig *self, FisBox body, FisBox cracks, gboolean grow);

/* Jumps to an empty sheet some ten metres wide, and holds it. */
void fis_rig_open_blank (FisRig *self);

/* Keeps the picture still under the pointer as the BODY and CRACKS are edited, even if the screen changes size. */
void fis_rig_hold (FisRig *self, FisBox body, FisBox cracks);

/* Takes up its framing again, for a run. */
void fis_rig_release (FisRig *self);

gboolean fis_rig_sees_body (const FisRig *self);

/* Tells it where the cracks now reach. If it is following them, it draws back when they near the edge. */
void fis_rig_track (FisRig *self, FisBox cracks);

void fis_rig_frame (FisRig *self, FisFraming framing);

/* These two act at once, and end any framing. */
void fis_rig_pan (FisRig *self, FisVec pixels);
void fis_rig_zoom (FisRig *self, double factor, FisVec pixel);

/* Looks at a solid from another side, at once. The pitch stops at the poles. */
void fis_rig_turn (FisRig *self, FisOrbit orbit);

/* The same, by a drag of so many PIXELS. */
void fis_rig_drag_round (FisRig *self, FisVec pixels);

gboolean fis_rig_is_moving (const FisRig *self);
void fis_rig_advance (FisRig *self, double seconds);
