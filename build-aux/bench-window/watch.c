/* Instruments for a window in this process. */
#include "watch.h"

#include <malloc.h>
#include <stdlib.h>
#include <time.h>

#define SAMPLE_SECONDS 0.005
#define REST_SECONDS 0.3

/* Less work than this in a sample is the error of reading two clocks one after the other. */
#define LEAST_WORK_SECONDS 2e-4

static double woken, longest_stall;

static double
read_clock (clockid_t clock)
{
  struct timespec time;

  clock_gettime (clock, &time);
  return (double) time.tv_sec + 1e-9 * (double) time.tv_nsec;
}

double
fis_watch_now (void)
{
  return read_clock (CLOCK_MONOTONIC);
}

double
fis_watch_processor_time (void)
{
  return read_clock (CLOCK_PROCESS_CPUTIME_ID);
}

static int
timed_poll (GPollFD *files, guint count, int timeout)
{
  int ready;

  longest_stall = MAX (longest_stall, fis_watch_now () - woken);
  ready = g_poll (files, count, timeout);
  woken = fis_watch_now ();
  return ready;
}

void
fis_watch_init (void)
{
  g_main_context_set_poll_func (NULL, timed_poll);
}

double
fis_watch_take_stall (void)
{
  double stall = longest_stall;

  longest_stall = 0.0;
  woken = fis_watch_now ();
  return stall;
}

static void
raise_flag (gpointer flag)
{
  *(gboolean *) flag = TRUE;
}

void
fis_watch_for (double seconds)
{
  gboolean over = FALSE;

  g_timeout_add_once ((guint) (1e3 * seconds), raise_flag, &over);
  fis_watch_until (over);
}

static double
others_time (void)
{
  return fis_watch_processor_time () - read_clock (CLOCK_THREAD_CPUTIME_ID);
}

double
fis_watch_until_others_rest (void)
{
  double last_work = fis_watch_now ();

  while (fis_watch_now () - last_work < REST_SECONDS)
    {
      double before = others_time ();

      fis_watch_for (SAMPLE_SECONDS);
      if (others_time () - before > LEAST_WORK_SECONDS)
        last_work = fis_watch_now ();
    }
  return last_work;
}

double
fis_watch_heap_bytes (void)
{
  struct mallinfo2 heap = mallinfo2 ();

  return (double) (heap.uordblks + heap.hblkhd);
}

static int
compare (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

double
fis_watch_median (double *values, int count)
{
  qsort (values, count, sizeof *values, compare);
  return values[count / 2];
}
