/* Runs two halves of a job at once. */
#include "base/pair.h"

#include "base/cores.h"

/* Batch systems and sweeps ask for one thread in the way of OpenMP. */
static gpointer
count_threads (gpointer data)
{
  return GINT_TO_POINTER (g_strcmp0 (g_getenv ("OMP_NUM_THREADS"), "1") == 0 ? 1 : fis_cores_count ());
}

void
fis_run_pair (GThreadFunc half, gpointer first, gpointer second)
{
  static GOnce counted = G_ONCE_INIT;
  GThread *thread = GPOINTER_TO_INT (g_once (&counted, count_threads, NULL)) > 1
                        ? g_thread_try_new ("half", half, second, NULL)
                        : NULL;

  half (first);
  if (thread != NULL)
    g_thread_join (thread);
  else
    half (second);
}
