/* Lets the owner of a thread pause or end long work, wherever that has got to. */
#include "base/pulse.h"

static _Thread_local FisPulse own;

void
fis_pulse_set (FisPulse pulse)
{
  own = pulse;
}

FisPulse
fis_pulse_get (void)
{
  return own;
}

gboolean
fis_pulse (void)
{
  return own.go_on == NULL || own.go_on (own.data);
}
