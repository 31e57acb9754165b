/* Where the calling thread's time has gone, for the benchmark. */
#pragma once

#include <glib.h>

typedef enum
{
  FIS_PHASE_OTHER,
  FIS_PHASE_ASSEMBLY,
  FIS_PHASE_NONLOCAL,
  FIS_PHASE_LINEAR,
  FIS_PHASE_MESHING,
  FIS_PHASE_TRANSFER,
  FIS_N_PHASES,
} FisPhase;

/* Charges the time from now on to PHASE, and returns the phase before. */
FisPhase fis_profile_enter (FisPhase phase);
void fis_profile_leave (const FisPhase *outer);
double fis_profile_seconds (FisPhase phase);

/* Charges the rest of the enclosing block to PHASE. */
#define FIS_PROFILE(phase)                                                                                             \
  __attribute__ ((cleanup (fis_profile_leave))) const FisPhase outer_phase = fis_profile_enter (phase)
