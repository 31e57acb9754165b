/* The keyboard shortcuts. */
#include "app/keys.h"

typedef struct
{
  const char *keys;
  const char *action;
} Binding;

static const Binding accelerators[] = {
  { "<Control>o", "win.open" },     { "<Control>e", "win.examples" }, { "<Control>r", "run.reset" },
  { "<Control>w", "window.close" }, { "<Control>q", "app.quit" },
};

static const Binding single_keys[] = {
  { "space", "run.toggle" },
  { "period", "run.step" },
  { "comma", "run.back" },
  { "a", "view.fit-all" },
  { "f", "view.fit-cracks" },
  { "plus|equal|KP_Add", "view.zoom-in" },
  { "minus|KP_Subtract", "view.zoom-out" },
  { "v", "view.next-field" },
  { "<Shift>v", "view.previous-field" },
  { "l", "view.contours" },
  { "m", "view.mesh" },
  { "w", "view.flow" },
  { "x", "view.crosses" },
};

void
fis_keys_set_accelerators (GtkApplication *application)
{
  for (gsize i = 0; i < G_N_ELEMENTS (accelerators); i++)
    gtk_application_set_accels_for_action (application, accelerators[i].action,
                                           (const char *[]){ accelerators[i].keys, NULL });
}

static gboolean
activate_unless_typing (GtkWidget *window, GVariant *action, gpointer page)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (window));

  if (!gtk_widget_get_mapped (page))
    return FALSE;
  if (focus
      && (GTK_IS_EDITABLE (focus) || GTK_IS_TEXT_VIEW (focus) || gtk_widget_get_ancestor (focus, GTK_TYPE_POPOVER)))
    return FALSE;
  gtk_widget_activate_action (window, g_variant_get_string (action, NULL), NULL);
  return TRUE;
}

void
fis_keys_attach (GtkWindow *window, GtkWidget *page)
{
  GtkEventController *controller = gtk_shortcut_controller_new ();

  /* In the capture phase Space reaches here before it can press the button that has the focus. */
  gtk_event_controller_set_propagation_phase (controller, GTK_PHASE_CAPTURE);
  for (gsize i = 0; i < G_N_ELEMENTS (single_keys); i++)
    {
      g_auto (GStrv) keys = g_strsplit (single_keys[i].keys, "|", -1);

      for (int k = 0; keys[k]; k++)
        gtk_shortcut_controller_add_shortcut (
            GTK_SHORTCUT_CONTROLLER (controller),
            gtk_shortcut_new_with_arguments (gtk_shortcut_trigger_parse_string (keys[k]),
                                             gtk_callback_action_new (activate_unless_typing, page, NULL), "s",
                                             single_keys[i].action));
    }
  gtk_widget_add_controller (GTK_WIDGET (window), controller);
}
