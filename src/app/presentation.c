/* The window as it is shown at a projector: the whole screen, large type and no panels. */
#include "app/presentation.h"

/* resources/style.css sets the size of the type by it. */
#define STYLE_CLASS "presenting"

typedef struct
{
  GtkWindow *window;
  GPtrArray *panels;
  GPtrArray *hidden; /* those that were on show before */
  gboolean was_fullscreen;
} Presentation;

static void
begin (Presentation *self)
{
  for (guint i = 0; i < self->panels->len; i++)
    if (gtk_widget_get_visible (self->panels->pdata[i]))
      {
        gtk_widget_set_visible (self->panels->pdata[i], FALSE);
        g_ptr_array_add (self->hidden, self->panels->pdata[i]);
      }
  self->was_fullscreen = gtk_window_is_fullscreen (self->window);
  gtk_widget_add_css_class (GTK_WIDGET (self->window), STYLE_CLASS);
  gtk_window_fullscreen (self->window);
}

static void
end (Presentation *self)
{
  gtk_widget_remove_css_class (GTK_WIDGET (self->window), STYLE_CLASS);
  while (self->hidden->len > 0)
    gtk_widget_set_visible (g_ptr_array_steal_index (self->hidden, 0), TRUE);
  if (!self->was_fullscreen)
    gtk_window_unfullscreen (self->window);
}

static void
change_state (GSimpleAction *action, GVariant *state, gpointer user_data)
{
  Presentation *self = user_data;

  if (g_variant_get_boolean (state) == gtk_widget_has_css_class (GTK_WIDGET (self->window), STYLE_CLASS))
    return;
  gtk_widget_activate_action (GTK_WIDGET (self->window), "view.focus", NULL);
  (g_variant_get_boolean (state) ? begin : end) (self);
  g_simple_action_set_state (action, state);
}

static void
free_presentation (gpointer data)
{
  Presentation *self = data;

  g_ptr_array_unref (self->panels);
  g_ptr_array_unref (self->hidden);
  g_free (self);
}

void
fis_presentation_attach (GtkApplicationWindow *window, GtkWidget *const *panels)
{
  static const GActionEntry command = { .name = "present", .state = "false", .change_state = change_state };
  Presentation *self = g_new (Presentation, 1);

  *self = (Presentation){ GTK_WINDOW (window), g_ptr_array_new (), g_ptr_array_new (), FALSE };
  for (; *panels; panels++)
    g_ptr_array_add (self->panels, *panels);
  g_object_set_data_full (G_OBJECT (window), "presentation", self, free_presentation);
  g_action_map_add_action_entries (G_ACTION_MAP (window), &command, 1, self);
}

gboolean
fis_presentation_end (GtkApplicationWindow *window)
{
  if (!gtk_widget_has_css_class (GTK_WIDGET (window), STYLE_CLASS))
    return FALSE;
  g_action_group_change_action_state (G_ACTION_GROUP (window), "present", g_variant_new_boolean (FALSE));
  return TRUE;
}
