/* Runs two halves of a job at once. */
#include "base/pair.h"

void
fis_run_pair (GThreadFunc half, gpointer first, gpointer second)
{
  GThread *thread = g_get_num_processors () > 1 ? g_thread_try_new ("half", half, second, NULL) : NULL;

  half (first);
  if (thread != NULL)
    g_thread_join (thread);
  else
    half (second);
}
