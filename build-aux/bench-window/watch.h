/* Instruments for a window in this process: its main loop, its processor time and its heap. Times are in seconds. */
#pragma once

#include <glib.h>

/* Runs the main loop until CONDITION holds. It must be one that an event brings about. */
#define fis_watch_until(condition)                                                                                     \
  while (!(condition))                                                                                                 \
  g_main_context_iteration (NULL, TRUE)

/* From now on, the main loop's turns are timed. */
void fis_watch_init (void);
void fis_watch_for (double seconds);

double fis_watch_now (void);

/* The longest time that the main loop went without looking for events, since the last call. */
double fis_watch_take_stall (void);

/* Of the whole process. */
double fis_watch_processor_time (void);

/* Waits until no other thread works, and returns when the last one did. */
double fis_watch_until_others_rest (void);

double fis_watch_heap_bytes (void);

/* It sorts VALUES. */
double fis_watch_median (double *values, int count);
