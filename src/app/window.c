/* The main window: it opens cases into its session, and holds the start page and the workspace. */
#include "app/window.h"

#include <glib/gi18n.h>

#include "app/gallery.h"
#include "app/keys.h"
#include "app/notice.h"
#include "app/plots.h"
#include "app/timeline.h"
#include "app/viewer.h"
#include "base/units.h"
#include "case/read.h"

struct _FisWindow
{
  AdwApplicationWindow parent_instance;

  AdwWindowTitle *heading;
  FisNotice *notice;
  GtkStack *pages;
  GtkWidget *gallery, *workspace;
  FisViewer *viewer;
  FisPlots *plots;
  FisTimeline *timeline;

  FisSession *session;
  GCancellable *loading;
  gboolean run_when_loaded;
  GtkFileChooserNative *chooser;
  gboolean failure_told; /* so that a notice once dismissed stays away */
};

G_DEFINE_FINAL_TYPE (FisWindow, fis_window, ADW_TYPE_APPLICATION_WINDOW)

static void
tell_failure (FisWindow *self, const GError *error)
{
  const FisFrame *newest = fis_session_get_newest_frame (self->session);
  g_autofree char *time = fis_units_format (FIS_QUANTITY_TIME, newest ? newest->time : 0.0, 4);
  g_autofree char *stopped = g_strdup_printf (_ ("The run could not go on. The results up to %s are kept."), time);

  fis_notice_show (self->notice, newest && newest->time > 0.0 ? stopped : _ ("This case cannot run"), error->message);
}

static void
on_session_changed (FisWindow *self)
{
  const GError *error = fis_session_get_error (self->session);

  if (error && !self->failure_told)
    tell_failure (self, error);
  else if (!error && self->failure_told)
    gtk_widget_set_visible (GTK_WIDGET (self->notice), FALSE);
  self->failure_told = error != NULL;
}

/* SETUP is NULL for the start page. FILE_NAME is NULL for that too, and for an example. */
static void
show_case (FisWindow *self, const FisCase *setup, const char *file_name)
{
  const char *untitled = file_name ? file_name : _ ("Fissura");
  const char *title = setup && setup->title && *setup->title ? setup->title : untitled;

  gtk_widget_set_visible (GTK_WIDGET (self->notice), FALSE);
  gtk_window_set_title (GTK_WINDOW (self), title);
  adw_window_title_set_subtitle (self->heading, title != file_name && file_name ? file_name : "");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->heading), setup ? setup->description : NULL);
  fis_session_set_case (self->session, setup);
  gtk_stack_set_visible_child (self->pages, setup ? self->workspace : self->gallery);
  gtk_widget_grab_focus (setup ? GTK_WIDGET (self->viewer) : self->gallery);
  g_object_set (g_action_map_lookup_action (G_ACTION_MAP (self), "examples"), "enabled", setup != NULL, NULL);
}

static void
load_in_thread (GTask *task, gpointer file, gpointer task_data, GCancellable *cancellable)
{
  GError *error = NULL;
  FisCase *setup = fis_case_load (file, NULL, &error);

  if (setup)
    g_task_return_pointer (task, setup, (GDestroyNotify) fis_case_free);
  else
    g_task_return_error (task, error);
}

static void
on_loaded (GObject *source, GAsyncResult *result, gpointer user_data)
{
  FisWindow *self = user_data;
  g_autoptr (GError) error = NULL;
  g_autoptr (FisCase) setup = g_task_propagate_pointer (G_TASK (result), &error);
  g_autofree char *base_name = g_file_get_basename (G_FILE (source));
  g_autofree char *name = g_filename_display_name (base_name ? base_name : "");

  /* The window may be gone. */
  if (g_cancellable_is_cancelled (g_task_get_cancellable (G_TASK (result))))
    return;
  if (!setup)
    {
      g_autofree char *heading = g_strdup_printf (_ ("Could not open “%s”"), name);

      fis_notice_show (self->notice, heading, error->message);
      return;
    }
  show_case (self, setup, g_file_has_uri_scheme (G_FILE (source), "resource") ? NULL : name);
  if (self->run_when_loaded)
    fis_session_play (self->session);
}

static void
cancel_loading (FisWindow *self)
{
  g_cancellable_cancel (self->loading);
  g_clear_object (&self->loading);
}

void
fis_window_open (FisWindow *self, GFile *file, gboolean run)
{
  g_autoptr (GTask) task = NULL;

  cancel_loading (self);
  self->loading = g_cancellable_new ();
  self->run_when_loaded = run;
  task = g_task_new (file, self->loading, on_loaded, self);
  g_task_run_in_thread (task, load_in_thread);
}

static void
on_chooser_response (FisWindow *self, int response)
{
  g_autoptr (GtkFileChooserNative) chooser = g_steal_pointer (&self->chooser);
  g_autoptr (GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (GTK_FILE_CHOOSER (chooser)) : NULL;

  if (file)
    fis_window_open (self, file, FALSE);
}

static void
add_filter (GtkFileChooser *chooser, const char *name, const char *pattern)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, name);
  gtk_file_filter_add_pattern (filter, pattern);
  gtk_file_chooser_add_filter (chooser, filter);
}

static void
activate_open (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  FisWindow *self = user_data;

  if (self->chooser)
    return;
  self->chooser =
      gtk_file_chooser_native_new (_ ("Open a Case"), GTK_WINDOW (self), GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
  add_filter (GTK_FILE_CHOOSER (self->chooser), _ ("Cases"), "*.[jJ][sS][oO][nN]");
  add_filter (GTK_FILE_CHOOSER (self->chooser), _ ("All files"), "*");
  g_signal_connect_object (self->chooser, "response", G_CALLBACK (on_chooser_response), self, G_CONNECT_SWAPPED);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (self->chooser), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (self->chooser));
}

static void
activate_open_uri (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (parameter, NULL));

  fis_window_open (user_data, file, FALSE);
}

static void
activate_examples (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  cancel_loading (user_data);
  show_case (user_data, NULL, NULL);
}

static void
fis_window_dispose (GObject *object)
{
  FisWindow *self = FIS_WINDOW (object);

  cancel_loading (self);
  if (self->chooser)
    gtk_native_dialog_destroy (GTK_NATIVE_DIALOG (self->chooser));
  g_clear_object (&self->chooser);

  /* This stops the run now, whoever else still holds the session. */
  if (self->session)
    g_object_run_dispose (G_OBJECT (self->session));
  g_clear_object (&self->session);
  G_OBJECT_CLASS (fis_window_parent_class)->dispose (object);
}

static void
fis_window_class_init (FisWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fis_window_dispose;

  g_type_ensure (FIS_TYPE_GALLERY);
  g_type_ensure (FIS_TYPE_NOTICE);
  g_type_ensure (FIS_TYPE_PLOTS);
  g_type_ensure (FIS_TYPE_TIMELINE);
  g_type_ensure (FIS_TYPE_VIEWER);
  gtk_widget_class_set_template_from_resource (widget_class, FIS_RESOURCE_PATH "/ui/window.ui");
  gtk_widget_class_bind_template_child (widget_class, FisWindow, heading);
  gtk_widget_class_bind_template_child (widget_class, FisWindow, notice);
  gtk_widget_class_bind_template_child (widget_class, FisWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, FisWindow, gallery);
  gtk_widget_class_bind_template_child (widget_class, FisWindow, workspace);
  gtk_widget_class_bind_template_child (widget_class, FisWindow, viewer);
  gtk_widget_class_bind_template_child (widget_class, FisWindow, plots);
  gtk_widget_class_bind_template_child (widget_class, FisWindow, timeline);
}

static void
fis_window_init (FisWindow *self)
{
  static const GActionEntry commands[] = {
    { .name = "open", .activate = activate_open },
    { .name = "open-uri", .activate = activate_open_uri, .parameter_type = "s" },
    { .name = "examples", .activate = activate_examples },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), commands, G_N_ELEMENTS (commands), self);
  gtk_widget_init_template (GTK_WIDGET (self));

  self->session = fis_session_new ();
  fis_viewer_bind (self->viewer, self->session);
  fis_plots_bind (self->plots, self->session);
  fis_timeline_bind (self->timeline, self->session);
  g_signal_connect_object (self->session, "changed", G_CALLBACK (on_session_changed), self, G_CONNECT_SWAPPED);

  gtk_widget_insert_action_group (GTK_WIDGET (self), "view", fis_viewer_get_actions (self->viewer));
  gtk_widget_insert_action_group (GTK_WIDGET (self), "run", fis_timeline_get_actions (self->timeline));
  fis_keys_attach (GTK_WINDOW (self), self->workspace);
  show_case (self, NULL, NULL);
}

FisWindow *
fis_window_new (GtkApplication *application)
{
  return g_object_new (FIS_TYPE_WINDOW, "application", application, NULL);
}

FisSession *
fis_window_get_session (FisWindow *self)
{
  return self->session;
}
