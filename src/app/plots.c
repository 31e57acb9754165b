/* The row of live plots of a session's history. */
#include "app/plots.h"

#include "app/style.h"
#include "render/plot.h"

#define PADDING 6.0

/* Rather than go below this, the row scrolls. */
#define LEAST_WIDTH 210

struct _FisPlots
{
  GtkWidget parent_instance;

  GPtrArray *charts; /* NULL with no case */
  int rows;          /* of the history that they were built from */
  double time;
};

G_DEFINE_FINAL_TYPE (FisPlots, fis_plots, GTK_TYPE_WIDGET)

static void
on_case_changed (FisPlots *self)
{
  g_clear_pointer (&self->charts, g_ptr_array_unref);
}

static void
on_session_changed (FisPlots *self, FisSession *session)
{
  const FisHistory *history = fis_session_get_history (session);
  const FisFrame *shown = fis_session_get_shown_frame (session);

  if (!history)
    on_case_changed (self);
  else if (!self->charts || self->rows != fis_history_count_rows (history))
    {
      g_clear_pointer (&self->charts, g_ptr_array_unref);
      self->charts = fis_charts_build (fis_session_get_case (session), history);
      self->rows = fis_history_count_rows (history);
      gtk_widget_set_size_request (GTK_WIDGET (self), LEAST_WIDTH * (int) self->charts->len, -1);
    }
  self->time = shown ? shown->time : 0.0;
  gtk_widget_set_visible (GTK_WIDGET (self), self->charts && self->charts->len > 0);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
fis_plots_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  FisPlots *self = FIS_PLOTS (widget);
  int width = gtk_widget_get_width (widget), height = gtk_widget_get_height (widget);
  cairo_t *cr = gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, 0, width, height));
  g_auto (FisPen) pen = fis_style_make_pen (widget, cr);

  cairo_translate (cr, PADDING, 0.0);
  for (guint i = 0; self->charts && i < self->charts->len; i++)
    {
      FisVec size = { floor ((width - 2.0 * PADDING) / self->charts->len), height - PADDING };

      fis_plot_draw (&pen, g_ptr_array_index (self->charts, i), size, self->time);
      cairo_translate (cr, size.x, 0.0);
    }
  cairo_destroy (cr);
}

static void
fis_plots_finalize (GObject *object)
{
  g_clear_pointer (&FIS_PLOTS (object)->charts, g_ptr_array_unref);
  G_OBJECT_CLASS (fis_plots_parent_class)->finalize (object);
}

static void
fis_plots_class_init (FisPlotsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = fis_plots_finalize;
  GTK_WIDGET_CLASS (klass)->snapshot = fis_plots_snapshot;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
fis_plots_init (FisPlots *self)
{
  fis_style_watch (GTK_WIDGET (self));
}

void
fis_plots_bind (FisPlots *self, FisSession *session)
{
  g_signal_connect_object (session, "case-changed", G_CALLBACK (on_case_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "changed", G_CALLBACK (on_session_changed), self, G_CONNECT_SWAPPED);
}
