/* A frame with known values, on the mesh of a case. */
#pragma once

#include "results/frame.h"

/* Pressure and the x displacement are linear in position; each region has a uniform stress of its own. */
FisFrame *fis_sample_frame_new (const FisCase *setup, double time);

double fis_sample_pressure (FisVec p);
FisStress fis_sample_stress (int region);
