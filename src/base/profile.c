/* Where the calling thread's time has gone, for the benchmark. */
#include "base/profile.h"

static _Thread_local struct
{
  FisPhase phase;
  gint64 since;
  gint64 spent[FIS_N_PHASES];
} profile;

FisPhase
fis_profile_enter (FisPhase phase)
{
  FisPhase outer = profile.phase;
  gint64 now = g_get_monotonic_time ();

  if (profile.since != 0)
    profile.spent[outer] += now - profile.since;
  profile.since = now;
  profile.phase = phase;
  return outer;
}

void
fis_profile_leave (const FisPhase *outer)
{
  fis_profile_enter (*outer);
}

double
fis_profile_seconds (FisPhase phase)
{
  return (double) profile.spent[phase] / G_USEC_PER_SEC;
}
