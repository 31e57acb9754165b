/* A private X server for a test, with real input through xdotool and pixels read back from it. */
#pragma once

#include <glib.h>

#include "base/vec.h"

/* Runs the main loop until CONDITION holds. The limit is far beyond what even a loaded machine needs. */
#define fis_wait_until(condition)                                                                                      \
  for (gint64 wait_start = g_get_monotonic_time (); !(condition);)                                                     \
  fis_screen_spin (wait_start, G_STRLOC ": " #condition)

void fis_screen_spin (gint64 wait_start, const char *awaited);

/* Starts Xvfb and points DISPLAY at it. It ends with this process, however that ends. */
void fis_screen_start (int width, int height);

/* Runs xdotool to its end, with arguments separated by spaces. */
void fis_screen_input (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* As 0xRRGGBB. Places are in device pixels. */
guint32 fis_screen_get_pixel (FisVec at);

/* How many different colours a box holds: few in a blank picture, hundreds in a field. */
guint fis_screen_count_colours (FisBox box);

/* For g_subprocess_launcher_set_child_setup: the child is ended when this process ends. */
void fis_screen_tie_child (gpointer unused);
