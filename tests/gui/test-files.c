/* No work is lost: the question on leaving, a failed save, recovery after a kill, recent and dropped files. */
#include <glib/gstdio.h>

#include "case/read.h"
#include "edit/autosave.h"
#include "gui/sketch.h"
#include "support.h"

static gboolean
is_modified (FisGui *gui)
{
  return fis_document_is_modified (fis_editor_get_document (gui->editor));
}

static guint
count_regions (const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (FisCase) setup = fis_case_load_draft (file, NULL);

  g_assert_nonnull (setup);
  return setup->regions->len;
}

static void
test_leaving_asks (FisGui *gui)
{
  static const char *const ways_out[] = { "ctrl+w", "ctrl+q", "ctrl+e", "ctrl+n" };
  g_autoptr (FisScratch) folder = fis_scratch_new ();
  g_autofree char *path = g_build_filename (folder, "kept_case.json", NULL);

  fis_sketch_block (gui);
  for (gsize i = 0; i < G_N_ELEMENTS (ways_out); i++)
    {
      fis_screen_input ("key %s", ways_out[i]);
      fis_gui_answer (gui, "Cancel");
      fis_gui_focus (GTK_WINDOW (gui->window));
      g_assert_cmpuint (fis_sketch_case (gui)->regions->len, ==, 1);
    }
  fis_screen_input ("key ctrl+e");
  fis_gui_answer (gui, "Save");
  fis_sketch_choose_file (gui, path);
  fis_wait_until (fis_gui_is (gui, FIS_SESSION_EMPTY));
  g_assert_cmpuint (count_regions (path), ==, 1);

  GMenuModel *menu = adw_split_button_get_menu_model (ADW_SPLIT_BUTTON (fis_gui_find (gui, "open_button")));
  g_autoptr (GMenuModel) recent = g_menu_model_get_item_link (menu, 0, G_MENU_LINK_SECTION);

  fis_wait_until (g_menu_model_get_n_items (recent) == 1);
  fis_gui_move (fis_gui_locate (gui, "open_button", (FisVec){ 0.9, 0.5 }));
  fis_screen_input ("click 1");
  fis_wait_until (fis_gui_says (gui, "kept_case.json"));
  fis_gui_click_label (GTK_WIDGET (gui->window), "kept_case.json");
  fis_wait_until (fis_sketch_case (gui));
  g_assert_false (is_modified (gui));
}

static void
test_failed_save (FisGui *gui)
{
  g_autoptr (FisScratch) folder = fis_scratch_new ();
  g_autofree char *home = g_build_filename (folder, "home", NULL), *away = g_build_filename (folder, "away", NULL);
  g_autofree char *block = fis_test_read (g_test_get_dir (G_TEST_DIST), "app/block.json");

  g_assert_cmpint (g_mkdir (home, 0700), ==, 0);

  g_autofree char *path = fis_test_write (home, "block.json", block);
  g_autoptr (GFile) file = g_file_new_for_path (path);

  fis_gui_drop (gui, file);
  fis_wait_until (fis_sketch_case (gui));
  fis_gui_settle (gui);

  /* The title is still being typed when the window is closed, and the file's folder has gone. */
  gtk_widget_grab_focus (fis_gui_find (gui, "title"));
  fis_sketch_keys (gui, "x");
  g_assert_cmpint (g_rename (home, away), ==, 0);
  fis_screen_input ("key ctrl+w");
  fis_gui_answer (gui, "Save");
  fis_wait_until (fis_gui_says (gui, "Could not save “block.json”"));
  g_assert_true (is_modified (gui));

  g_autofree char *old = fis_test_read (away, "block.json");

  g_assert_cmpstr (old, ==, block);
  g_assert_cmpint (g_rename (away, home), ==, 0);
  fis_gui_focus (GTK_WINDOW (gui->window));
  fis_screen_input ("key ctrl+s");
  fis_wait_until (!is_modified (gui) && !fis_gui_says (gui, "Could not save"));

  g_autofree char *saved = fis_test_read (home, "block.json");

  fis_assert_contains (saved, "\"title\": \"x\"");
}

static gboolean
has_autosaved (void)
{
  g_autofree char *path = g_build_filename (g_get_user_state_dir (), "fissura", "autosave", NULL);
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  for (const char *name; folder && (name = g_dir_read_name (folder));)
    if (g_str_has_suffix (name, ".json"))
      return TRUE;
  return FALSE;
}

/* Draws in the program itself, and kills it. */
static void
leave_work_behind (void)
{
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_NONE);

  g_assert_false (has_autosaved ());
  g_subprocess_launcher_set_child_setup (launcher, fis_screen_tie_child, NULL, NULL);

  g_autoptr (GSubprocess) program = g_subprocess_launcher_spawn (launcher, NULL, g_getenv ("FIS_WINDOW"), NULL);

  fis_wait_until (fis_screen_count_colours ((FisBox){ { 100, 150 }, { 700, 400 } }) > 100);
  fis_screen_input ("search --all --onlyvisible --pid %s --name . windowfocus --sync",
                    g_subprocess_get_identifier (program));
  fis_screen_input ("key ctrl+n");
  fis_screen_input ("search --sync --all --onlyvisible --pid %s --name ^New windowfocus",
                    g_subprocess_get_identifier (program));
  fis_screen_input ("key 0 space 0 Return 3 space 2 Return");
  fis_wait_until (has_autosaved ());
  g_subprocess_force_exit (program);
  g_assert_true (g_subprocess_wait (program, NULL, NULL));
}

static void
recover (FisGui *gui)
{
  fis_wait_until (fis_gui_says (gui, "was left with unsaved changes"));
  fis_gui_click (gui, "recover_button");
  fis_wait_until (fis_sketch_case (gui));
  g_assert_cmpfloat (fis_canvas_get_scene (gui->canvas)->figure->bounds.max.x, ==, 3);
  g_assert_true (is_modified (gui));
  g_assert_true (has_autosaved ());
  g_assert_false (fis_gui_says (gui, "was left with unsaved changes"));
}

static void
test_recovery (void)
{
  leave_work_behind ();
  fis_gui_run_in_window (recover);
  g_assert_false (has_autosaved ());
}

int
main (int argc, char **argv)
{
  fis_gui_init (&argc, &argv, 1);
  fis_gui_add ("/files/leaving-asks", test_leaving_asks);
  fis_gui_add ("/files/failed-save", test_failed_save);
  g_test_add_func ("/files/recovery", test_recovery);
  return fis_gui_run ();
}
