/* A private X server for a test, with real input through xdotool and pixels read back from it. */
#include "gui/screen.h"

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <gdk/gdk.h>
#include <signal.h>
#include <sys/prctl.h>

#define PATIENCE_SECONDS 120

static Display *display;

void
fis_screen_spin (gint64 wait_start, const char *awaited)
{
  if (g_get_monotonic_time () - wait_start > PATIENCE_SECONDS * G_TIME_SPAN_SECOND)
    g_error ("Gave up waiting at %s", awaited);
  if (!g_main_context_iteration (NULL, FALSE))
    g_usleep (5 * G_TIME_SPAN_MILLISECOND);
}

void
fis_screen_tie_child (gpointer unused)
{
  prctl (PR_SET_PDEATHSIG, SIGTERM);
}

void
fis_screen_start (int width, int height)
{
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDOUT_PIPE);
  g_autofree char *size = g_strdup_printf ("%dx%dx24", width, height);
  g_autoptr (GError) error = NULL;

  g_subprocess_launcher_set_child_setup (launcher, fis_screen_tie_child, NULL, NULL);

  /* It picks a free display, and writes the number once it is ready. With no key repeat, a key that a loaded machine
   * releases late is still one press. Another server that probes its socket must not make it reset. */
  g_autoptr (GSubprocess) server = g_subprocess_launcher_spawn (launcher, &error, "Xvfb", "-displayfd", "1", "-screen",
                                                                "0", size, "-nolisten", "tcp", "-r", "-noreset", NULL);

  g_assert_no_error (error);

  g_autoptr (GDataInputStream) output = g_data_input_stream_new (g_subprocess_get_stdout_pipe (server));
  g_autofree char *number = g_data_input_stream_read_line (output, NULL, NULL, &error);
  g_autofree char *name = g_strconcat (":", number, NULL);

  g_assert_nonnull (number);
  g_setenv ("DISPLAY", name, TRUE);
  display = XOpenDisplay (name);
  g_assert_nonnull (display);
}

void
fis_screen_input (const char *format, ...)
{
  g_autoptr (GString) command = g_string_new ("xdotool ");
  g_autoptr (GError) error = NULL;
  va_list arguments;

  /* The server must have heard of what the window last did, such as giving up a menu's grab. */
  gdk_display_sync (gdk_display_get_default ());

  va_start (arguments, format);
  g_string_append_vprintf (command, format, arguments);
  va_end (arguments);

  g_auto (GStrv) words = g_strsplit (command->str, " ", -1);
  g_autoptr (GSubprocess) tool = g_subprocess_newv ((const char *const *) words, G_SUBPROCESS_FLAGS_NONE, &error);

  g_assert_no_error (error);
  g_subprocess_wait_check (tool, NULL, &error);
  g_assert_no_error (error);
}

static XImage *
grab (FisVec corner, FisVec size)
{
  return XGetImage (display, DefaultRootWindow (display), (int) corner.x, (int) corner.y, (unsigned) size.x,
                    (unsigned) size.y, AllPlanes, ZPixmap);
}

guint32
fis_screen_get_pixel (FisVec at)
{
  XImage *image = grab (at, (FisVec){ 1, 1 });
  guint32 colour = XGetPixel (image, 0, 0) & 0xffffff;

  XDestroyImage (image);
  return colour;
}

guint
fis_screen_count_colours (FisBox box)
{
  g_autoptr (GHashTable) colours = g_hash_table_new (NULL, NULL);
  XImage *image = grab (box.min, fis_vec_sub (box.max, box.min));

  for (int y = 0; y < image->height; y += 2)
    for (int x = 0; x < image->width; x += 2)
      g_hash_table_add (colours, GUINT_TO_POINTER (XGetPixel (image, x, y)));
  XDestroyImage (image);
  return g_hash_table_size (colours);
}
