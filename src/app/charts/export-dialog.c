/* The dialog in which a picture, a video or plots are set up for export, beside a preview. */
#include "app/charts/export-dialog.h"

#include <glib/gi18n.h>

#include "app/charts/dialog.h"
#include "app/charts/export-task.h"
#include "export/picture.h"

#define PREVIEW_WIDTH 512
#define PREVIEW_HEIGHT 288

static const struct
{
  const char *title;
  const char *labels[5];
  FisExportFormat formats[4];
} kinds[] = {
  [FIS_DIALOG_PICTURE] = { N_ ("Export a Picture"), { NULL }, { FIS_EXPORT_PNG } },
  [FIS_DIALOG_VIDEO] = { N_ ("Export a Video"),
                         { N_ ("MP4 video"), N_ ("WebM video"), N_ ("Animated GIF") },
                         { FIS_EXPORT_MP4, FIS_EXPORT_WEBM, FIS_EXPORT_GIF } },
  [FIS_DIALOG_PLOTS] = { N_ ("Export Plots"),
                         { N_ ("SVG drawing"), N_ ("PDF drawing"), N_ ("PNG picture"), N_ ("CSV table") },
                         { FIS_EXPORT_SVG, FIS_EXPORT_PDF, FIS_EXPORT_PNG, FIS_EXPORT_CSV } },
};

static const FisFraming framings[] = { FIS_FRAMING_FREE, FIS_FRAMING_CRACKS, FIS_FRAMING_ALL };
static const double text_sizes[] = { 0.75, 1.0, 1.3 };

/* Controls that a kind has no use for are NULL. */
typedef struct
{
  GtkWindow *window;
  GtkWidget *accept, *preview, *format, *width, *height, *view, *text_size, *seconds, *with_plots, *dark;

  FisEditor *editor;
  FisExportKind kind;
  FisExport *export; /* NULL once it has been handed on */
  GPtrArray *plots;  /* all those of the window */
} Dialog;

/* Controls may announce changes as they are taken apart, and are then not read. */
static void
drop_export (Dialog *self)
{
  g_clear_pointer (&self->export, fis_export_free);
}

static void
free_dialog (gpointer data)
{
  Dialog *self = data;

  drop_export (self);
  g_ptr_array_unref (self->plots);
  g_object_unref (self->editor);
  g_free (self);
}

static guint
get_selected (GtkWidget *list)
{
  return list ? gtk_drop_down_get_selected (GTK_DROP_DOWN (list)) : 0;
}

static FisExportFormat
get_format (const Dialog *self)
{
  return kinds[self->kind].formats[get_selected (self->format)];
}

static void
read_controls (Dialog *self)
{
  FisExport *export = self->export;
  gboolean with_plots = !self->with_plots || gtk_check_button_get_active (GTK_CHECK_BUTTON (self->with_plots));

  export->width = gtk_spin_button_get_value_as_int (GTK_SPIN_BUTTON (self->width));
  export->height = gtk_spin_button_get_value_as_int (GTK_SPIN_BUTTON (self->height));
  export->framing = framings[get_selected (self->view)];
  export->text_size = text_sizes[get_selected (self->text_size)];
  export->dark = gtk_check_button_get_active (GTK_CHECK_BUTTON (self->dark));
  if (self->seconds)
    export->seconds = gtk_spin_button_get_value (GTK_SPIN_BUTTON (self->seconds));
  g_ptr_array_set_size (export->plots, 0);
  for (guint i = 0; with_plots && i < self->plots->len; i++)
    g_ptr_array_add (export->plots, fis_recipe_copy (self->plots->pdata[i]));
}

static void
draw_preview (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer user_data)
{
  const FisExport *export = ((Dialog *) user_data)->export;

  if (!export)
    return;

  int density = gtk_widget_get_scale_factor (GTK_WIDGET (area));
  double scale = MIN ((width - 2.0) / export->width, (height - 2.0) / export->height);
  FisVec size = { ceil (scale * export->width), MAX (floor (scale * export->height), 1.0) };
  g_autoptr (cairo_surface_t) image =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, density * (int) size.x, density * (int) size.y);
  g_autoptr (GPtrArray) charts = fis_picture_build_charts (export, export->time);
  FisCamera camera = fis_picture_aim (export, export->scene ? export->scene->frame : NULL);

  if (export->scene)
    fis_scene_adapt (export->scene, camera.scale);
  fis_picture_draw (export, image, &camera, charts);
  cairo_surface_set_device_scale (image, density, density);
  cairo_translate (cr, floor (0.5 * (width - size.x)), floor (0.5 * (height - size.y)));
  cairo_rectangle (cr, -1.0, -1.0, size.x + 2.0, size.y + 2.0);
  cairo_set_source_rgba (cr, 0.5, 0.5, 0.5, 0.5);
  cairo_fill (cr);
  cairo_set_source_surface (cr, image, 0.0, 0.0);
  cairo_paint (cr);
}

static void
update (Dialog *self)
{
  GtkWidget *for_drawing[] = { self->width, self->height, self->text_size, self->dark };

  if (!self->export)
    return;
  read_controls (self);
  for (gsize i = 0; i < G_N_ELEMENTS (for_drawing); i++)
    gtk_widget_set_sensitive (for_drawing[i], get_format (self) != FIS_EXPORT_CSV);
  gtk_widget_queue_draw (self->preview);
}

/* A GIF of a video's size would be too large to send, so an untouched size follows the format. */
static void
on_format_chosen (Dialog *self)
{
  int from = get_format (self) == FIS_EXPORT_GIF ? 2 : 1, to = 3 - from;

  if (self->kind == FIS_DIALOG_VIDEO && self->export && self->export->width == 960 * from
      && self->export->height == 540 * from)
    {
      gtk_spin_button_set_value (GTK_SPIN_BUTTON (self->width), 960 * to);
      gtk_spin_button_set_value (GTK_SPIN_BUTTON (self->height), 540 * to);
    }
}

static void
accept (Dialog *self)
{
  g_autoptr (FisEditor) editor = g_object_ref (self->editor);
  GtkWindow *parent = gtk_window_get_transient_for (self->window);
  FisExportFormat format = get_format (self);
  GtkWidget *numbers[] = { self->width, self->height, self->seconds };

  for (gsize i = 0; i < G_N_ELEMENTS (numbers) && numbers[i]; i++)
    gtk_spin_button_update (GTK_SPIN_BUTTON (numbers[i]));

  FisExport *export = g_steal_pointer (&self->export);

  gtk_window_destroy (self->window);
  fis_export_task_ask (parent, editor, export, format);
}

static GtkWidget *
add_list (Dialog *self, GtkWidget *form, const char *name, const char *label, const char *const *items, guint selected)
{
  GtkWidget *list = fis_dialog_form_add (form, name, label, fis_dialog_list_new (items));

  gtk_drop_down_set_selected (GTK_DROP_DOWN (list), selected);
  g_signal_connect_swapped (list, "notify::selected", G_CALLBACK (update), self);
  return list;
}

static GtkWidget *
add_number (Dialog *self, GtkWidget *form, const char *name, const char *label, FisSpan range, double value)
{
  GtkWidget *spin =
      fis_dialog_form_add (form, name, label, gtk_spin_button_new_with_range (range.low, range.high, 1.0));
  g_autofree char *limits = g_strdup_printf (_ ("From %.0f to %.0f"), range.low, range.high);

  g_object_set (spin, "value", value, "tooltip-text", limits, NULL);
  g_signal_connect_swapped (spin, "value-changed", G_CALLBACK (update), self);
  return spin;
}

static GtkWidget *
add_check (Dialog *self, GtkWidget *form, const char *name, const char *label)
{
  GtkWidget *check = fis_dialog_form_add (form, name, "", gtk_check_button_new_with_label (label));

  g_signal_connect_swapped (check, "toggled", G_CALLBACK (update), self);
  return check;
}

static GtkWidget *
make_form (Dialog *self)
{
  static const char *const views[] = { N_ ("As in the window"), N_ ("The cracks"), N_ ("The whole body"), NULL };
  static const char *const sizes[] = { N_ ("Small"), N_ ("For a slide"), N_ ("Large"), NULL };
  const FisExport *export = self->export;
  GtkWidget *form = fis_dialog_form_new ();
  FisSpan sides = { FIS_EXPORT_SMALLEST,
                    self->kind == FIS_DIALOG_VIDEO ? FIS_EXPORT_LARGEST_VIDEO : FIS_EXPORT_LARGEST_PICTURE };
  guint view = 0;

  while (framings[view] != export->framing)
    view++;
  if (kinds[self->kind].labels[0])
    {
      self->format = add_list (self, form, "format", _ ("Format"), kinds[self->kind].labels, 0);
      g_signal_connect_swapped (self->format, "notify::selected", G_CALLBACK (on_format_chosen), self);
    }
  self->width = add_number (self, form, "width", _ ("Width in pixels"), sides, export->width);
  self->height = add_number (self, form, "height", _ ("Height in pixels"), sides, export->height);
  if (self->kind == FIS_DIALOG_VIDEO)
    self->seconds =
        add_number (self, form, "seconds", _ ("Seconds"), (FisSpan){ 1, FIS_EXPORT_LONGEST_VIDEO }, export->seconds);
  if (export->scene)
    self->view = add_list (self, form, "view", _ ("View"), views, view);
  self->text_size = add_list (self, form, "text_size", _ ("Text"), sizes, 1);
  if (export->scene && self->plots->len > 0)
    self->with_plots = add_check (self, form, "with_plots", _ ("With the plots"));
  self->dark = add_check (self, form, "dark", _ ("Dark ground"));
  return form;
}

void
fis_export_dialog_open (GtkWindow *window, FisEditor *editor, FisExportKind kind, FisExport *export)
{
  Dialog *self = g_new (Dialog, 1);
  GtkWidget *content = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 18);

  *self = (Dialog){ .editor = g_object_ref (editor), .kind = kind, .export = export, .plots = export->plots };
  export->plots = fis_recipes_new ();
  self->preview = g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", PREVIEW_WIDTH, "content-height", PREVIEW_HEIGHT,
                                "hexpand", TRUE, "accessible-role", GTK_ACCESSIBLE_ROLE_IMG, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->preview), GTK_ACCESSIBLE_PROPERTY_LABEL, _ ("Preview"), -1);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->preview), draw_preview, self, NULL);
  gtk_box_append (GTK_BOX (content), self->preview);
  gtk_box_append (GTK_BOX (content), make_form (self));
  self->window = fis_dialog_new (GTK_WIDGET (window), _ (kinds[kind].title), _ ("Export…"), content, &self->accept);
  g_object_set_data_full (G_OBJECT (self->window), "dialog", self, free_dialog);
  g_signal_connect_swapped (self->accept, "clicked", G_CALLBACK (accept), self);
  g_signal_connect_swapped (self->window, "unrealize", G_CALLBACK (drop_export), self);
  g_signal_connect_object (editor, "opened", G_CALLBACK (gtk_window_destroy), self->window, G_CONNECT_SWAPPED);
  update (self);
  gtk_window_set_focus (self->window, self->accept);
  gtk_window_present (self->window);
}
