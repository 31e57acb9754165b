/* Timing the programs themselves, from outside. */
#include "outside.h"

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <gio/gio.h>

#include "watch.h"

/* A row through the first cards of the start page, and through the canvas. A window with no picture yet has only the
 * few colours of its panels there. */
#define ROW 330
#define ROW_START 200
#define ROW_LENGTH 700
#define LEAST_COLOURS 16

#define PATIENCE_SECONDS 30.0

static GSubprocess *
start (const char *const *command)
{
  g_autoptr (GError) error = NULL;
  GSubprocess *program =
      g_subprocess_newv (command, G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_STDERR_SILENCE, &error);

  g_assert_no_error (error);
  return program;
}

double
fis_outside_time_to_end (const char *const *command)
{
  double begun = fis_watch_now ();
  g_autoptr (GSubprocess) program = start (command);

  if (!g_subprocess_wait_check (program, NULL, NULL))
    g_error ("%s failed", command[0]);
  return fis_watch_now () - begun;
}

static gboolean
has_picture (Display *display)
{
  g_autoptr (GHashTable) colours = g_hash_table_new (NULL, NULL);
  XImage *image = XGetImage (display, DefaultRootWindow (display), ROW_START, ROW, ROW_LENGTH, 1, AllPlanes, ZPixmap);

  for (int x = 0; x < ROW_LENGTH; x++)
    g_hash_table_add (colours, GUINT_TO_POINTER (XGetPixel (image, x, 0)));
  XDestroyImage (image);
  return g_hash_table_size (colours) >= LEAST_COLOURS;
}

static double
wait_for_screen (Display *display, gboolean picture, double begun)
{
  while (has_picture (display) != picture)
    {
      if (fis_watch_now () - begun > PATIENCE_SECONDS)
        g_error ("The screen did not change");
      g_usleep (5 * G_TIME_SPAN_MILLISECOND);
    }
  return fis_watch_now () - begun;
}

double
fis_outside_time_to_picture (const char *const *command)
{
  Display *display = XOpenDisplay (NULL);
  double begun = fis_watch_now ();
  g_autoptr (GSubprocess) program = start (command);
  double seconds = wait_for_screen (display, TRUE, begun);

  g_subprocess_force_exit (program);
  g_subprocess_wait (program, NULL, NULL);
  wait_for_screen (display, FALSE, begun);
  XCloseDisplay (display);
  return seconds;
}
