/* The start page: a card for each bundled example. */
#include "app/gallery.h"

#include "app/examples.h"
#include "app/style.h"
#include "case/read.h"
#include "case/shape.h"
#include "render/crack-shape.h"
#include "render/drawing.h"
#include "render/rig.h"
#include "render/symbols.h"

struct _FisGallery
{
  AdwBin parent_instance;

  GtkFlowBox *cards;
};

G_DEFINE_FINAL_TYPE (FisGallery, fis_gallery, ADW_TYPE_BIN)

/* The cracks and what they will meet: the whole of a small inclusion, and the near side of a layer. */
static FisBox
find_subject (const FisFigure *figure)
{
  FisBox box = fis_cracks_bounds (figure->setup, NULL);
  FisVec middle = fis_vec_lerp (box.min, box.max, 0.5);

  for (guint i = 1; isfinite (middle.x) && i < figure->setup->regions->len; i++)
    {
      FisBox region = fis_region_bounds (figure->setup->regions->pdata[i]);

      box = fis_box_include (
          box, (FisVec){ CLAMP (middle.x, region.min.x, region.max.x), CLAMP (middle.y, region.min.y, region.max.y) });
      if (fis_box_diagonal (region) < 0.5 * fis_box_diagonal (figure->bounds))
        box = fis_box_include (fis_box_include (box, region.min), region.max);
    }
  return box;
}

/* The case as a textbook figure, close up on its cracks if it has any. */
static void
draw_figure (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer user_data)
{
  const FisCase *setup = user_data;
  g_autoptr (FisFigure) figure = fis_figure_new (setup);
  g_auto (FisPen) pen = fis_style_make_pen (GTK_WIDGET (area), cr);
  FisRig rig;

  fis_rig_init (&rig, (FisMargins){ 34.0, 34.0, 34.0, 20.0 });
  fis_rig_resize (&rig, (FisVec){ width, height });
  fis_rig_open (&rig, figure->bounds, find_subject (figure), FALSE);
  fis_drawing_draw (&pen, figure, NULL, &rig.camera);
  fis_symbols_draw (&pen, figure, &rig.camera);
}

static void
add_card (FisGallery *self, const char *name)
{
  g_autoptr (GFile) file = fis_examples_get_file (name);
  g_autofree char *uri = g_file_get_uri (file);
  g_autoptr (GError) error = NULL;
  FisCase *setup = fis_case_load (file, NULL, &error);

  if (!setup)
    {
      g_critical ("The example %s is broken: %s", name, error->message);
      return;
    }

  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (FIS_RESOURCE_PATH "/ui/card.ui");
  GtkWidget *card = GTK_WIDGET (gtk_builder_get_object (builder, "card"));
  GtkWidget *figure = GTK_WIDGET (gtk_builder_get_object (builder, "figure"));

  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "title")), setup->title ? setup->title : name);
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "description")),
                      setup->description ? setup->description : "");
  gtk_widget_set_name (card, name);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (card), "s", uri);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (card), "win.open-uri");
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (figure), draw_figure, setup, (GDestroyNotify) fis_case_free);
  fis_style_watch (figure);

  gtk_flow_box_append (self->cards, card);
  gtk_widget_set_focusable (gtk_widget_get_parent (card), FALSE);
}

static gboolean
fis_gallery_grab_focus (GtkWidget *widget)
{
  GtkFlowBoxChild *first = gtk_flow_box_get_child_at_index (FIS_GALLERY (widget)->cards, 0);

  return first && gtk_widget_grab_focus (gtk_flow_box_child_get_child (first));
}

static void
fis_gallery_class_init (FisGalleryClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = fis_gallery_grab_focus;
  gtk_widget_class_set_template_from_resource (widget_class, FIS_RESOURCE_PATH "/ui/gallery.ui");
  gtk_widget_class_bind_template_child (widget_class, FisGallery, cards);
}

static void
fis_gallery_init (FisGallery *self)
{
  g_auto (GStrv) names = fis_examples_list ();

  gtk_widget_init_template (GTK_WIDGET (self));
  for (int i = 0; names[i]; i++)
    add_card (self, names[i]);
}
