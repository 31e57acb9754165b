/* Drawing and typing in the real window, as a user does. */
#include "gui/sketch.h"

#include "support.h"

const FisCase *
fis_sketch_case (FisGui *gui)
{
  return fis_editor_get_case (gui->editor);
}

void
fis_sketch_keys (FisGui *gui, const char *keys)
{
  fis_screen_input ("key %s", keys);
  fis_gui_settle (gui);
}

void
fis_sketch_click (FisGui *gui, FisVec at)
{
  fis_gui_move (fis_gui_locate_point (gui, at));
  fis_screen_input ("click 1");
  fis_gui_settle (gui);
}

void
fis_sketch_drag (FisGui *gui, FisVec from, FisVec to)
{
  FisVec start = fis_gui_locate_point (gui, from), end = fis_gui_locate_point (gui, to);

  fis_gui_move (start);
  fis_screen_input ("mousedown 1");
  fis_gui_move (fis_vec_lerp (start, end, 0.6));
  fis_gui_settle (gui);
  fis_gui_move (end);
  fis_screen_input ("mouseup 1");
  fis_gui_settle (gui);
}

static void
type (const char *text)
{
  g_autoptr (GString) keys = g_string_new (NULL);

  for (; *text; text++)
    g_string_append_printf (keys, "%s ", gdk_keyval_name (gdk_unicode_to_keyval (*text)));
  fis_screen_input ("key %sReturn", keys->str);
}

void
fis_sketch_type (FisGui *gui, const char *text)
{
  type (text);
  fis_gui_settle (gui);
}

void
fis_sketch_fill (FisGui *gui, const char *name, const char *text)
{
  g_assert_true (gtk_widget_grab_focus (fis_gui_find (gui, name)));
  fis_screen_input ("key ctrl+a BackSpace");
  fis_sketch_type (gui, text);
}

void
fis_sketch_press (FisGui *gui, const char *name)
{
  g_assert_true (gtk_widget_grab_focus (fis_gui_find (gui, name)));
  fis_sketch_keys (gui, "Return");
}

void
fis_sketch_block (FisGui *gui)
{
  fis_gui_click (gui, "new_button");
  fis_wait_until (fis_gui_says (gui, "Drag out a rectangle"));
  fis_sketch_drag (gui, (FisVec){ 0, 1 }, (FisVec){ 8, 7 });
  g_assert_cmpuint (fis_sketch_case (gui)->regions->len, ==, 1);
}

static void
follow_hint (FisGui *gui, const char *button, const char *outcome)
{
  fis_wait_until (fis_gui_says (gui, button));
  fis_gui_click (gui, "next_button");
  fis_wait_until (fis_gui_says (gui, outcome));
}

void
fis_sketch_fracture (FisGui *gui)
{
  fis_sketch_block (gui);
  follow_hint (gui, "Hold the Boundary", "Draw a Crack");
  follow_hint (gui, "Draw a Crack", "Drag out a short crack");
  fis_sketch_drag (gui, (FisVec){ 3.5, 4 }, (FisVec){ 4.5, 4 });
  follow_hint (gui, "Add an Injection", "Click a crack");
  fis_sketch_click (gui, (FisVec){ 4, 4.05 });
  fis_wait_until (fis_gui_says (gui, "Press Space to run"));
}

void
fis_sketch_choose_file (FisGui *gui, const char *path)
{
  fis_wait_until (fis_gui_find_dialog (gui) && GTK_IS_DIALOG (fis_gui_find_dialog (gui)));

  GtkWindow *chooser = fis_gui_find_dialog (gui);

  fis_gui_focus (chooser);
  fis_wait_until (GTK_IS_EDITABLE (gtk_window_get_focus (chooser)));

  /* Typed key by key, a path races with the chooser's own completion. */
  gtk_editable_set_text (GTK_EDITABLE (gtk_window_get_focus (chooser)), path);
  fis_wait_until (
      gtk_widget_is_sensitive (gtk_dialog_get_widget_for_response (GTK_DIALOG (chooser), GTK_RESPONSE_ACCEPT)));
  fis_screen_input ("key Return");
  fis_wait_until (!fis_gui_find_dialog (gui));
  if (gui->window)
    fis_gui_focus (GTK_WINDOW (gui->window));
}

void
fis_sketch_pick_file (FisGui *gui, GFile *file)
{
  fis_wait_until (GTK_IS_DIALOG (fis_gui_find_dialog (gui)));

  GtkWindow *chooser = fis_gui_find_dialog (gui);

  fis_gui_focus (chooser);
  fis_screen_input ("key ctrl+l");
  fis_wait_until (GTK_IS_EDITABLE (gtk_window_get_focus (chooser)));
  gtk_editable_set_text (GTK_EDITABLE (gtk_window_get_focus (chooser)), g_file_peek_path (file));
  fis_wait_until (
      gtk_widget_is_sensitive (gtk_dialog_get_widget_for_response (GTK_DIALOG (chooser), GTK_RESPONSE_ACCEPT)));
  fis_screen_input ("key Return");
  fis_wait_until (!GTK_IS_DIALOG (fis_gui_find_dialog (gui)));
}

/* Two processes may round differently in the last digits. */
static void
assert_same_history (const FisHistory *history, char *csv)
{
  g_auto (GStrv) lines = g_strsplit (g_strchomp (csv), "\n", -1);
  g_autofree char *header = fis_history_csv_header (history);
  int rows = fis_history_count_rows (history);

  g_assert_cmpstr (lines[0], ==, g_strchomp (header));
  g_assert_cmpint (g_strv_length (lines), ==, rows + 1);
  for (int column = 0; column < fis_history_count_columns (history); column++)
    {
      double largest = G_MINFLOAT;

      for (int row = 0; row < rows; row++)
        largest = MAX (largest, fabs (fis_history_value (history, row, column)));
      for (int row = 0; row < rows; row++)
        {
          g_auto (GStrv) cells = g_strsplit (lines[row + 1], ",", -1);

          g_assert_cmpfloat_with_epsilon (g_ascii_strtod (cells[column], NULL),
                                          fis_history_value (history, row, column), 1e-6 * largest);
        }
    }
}

void
fis_sketch_assert_replays (FisGui *gui)
{
  g_autoptr (FisScratch) folder = fis_scratch_new ();
  g_autofree char *path = g_build_filename (folder, "drawn.json", NULL);
  g_autofree char *out = g_build_filename (folder, "out", NULL);

  fis_screen_input ("key ctrl+s");
  fis_sketch_choose_file (gui, path);
  fis_wait_until (!fis_document_is_modified (fis_editor_get_document (gui->editor)));

  g_autoptr (GSubprocess) cli = g_subprocess_new (G_SUBPROCESS_FLAGS_STDOUT_SILENCE, NULL, g_getenv ("FIS_CLI"), "run",
                                                  path, "--out", out, "--no-fields", NULL);

  g_assert_true (g_subprocess_wait_check (cli, NULL, NULL));

  g_autofree char *written = fis_test_read (out, "history.csv");

  assert_same_history (fis_session_get_history (gui->session), written);
}
