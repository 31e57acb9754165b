/* Frames as part of a kept run. */
#pragma once

#include "results/frame.h"

/* FRAMES is an array of FisFrame. Returns a floating reference. */
GVariant *fis_frames_pack (const GPtrArray *frames);

/* At least one frame of SETUP, with rising times. */
GPtrArray *fis_frames_unpack (GVariant *packed, const FisCase *setup, GError **error);
