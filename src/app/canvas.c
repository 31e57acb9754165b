/* The widget that shows a scene through a camera: the field with OpenGL, and line work over it with Cairo. */
#include "app/canvas.h"

#include "app/style.h"
#include "render/overlay.h"
#include "render/renderer.h"

/* Room for the symbols of conditions, the controls above, the colour bar and the scale bar. */
static const FisMargins margins = { .left = 56.0, .right = 140.0, .top = 92.0, .bottom = 64.0 };

#define STILL_MILLISECONDS 150

struct _FisCanvas
{
  GtkGLArea parent_instance;

  FisScene *scene;
  FisRig rig;
  FisRenderer *renderer; /* NULL while it is not realized, or has no OpenGL */
  GdkTexture *line_work; /* NULL when it is out of date */
  FisCamera drawn_camera;
  guint still_timer;
  guint glide_callback;
  gint64 glide_time;
};

G_DEFINE_FINAL_TYPE (FisCanvas, fis_canvas, GTK_TYPE_GL_AREA)

static guint changed_signal, failed_signal, draw_over_signal;

static void
redraw (FisCanvas *self)
{
  if (self->scene)
    fis_scene_adapt (self->scene, self->rig.target.scale);
  g_clear_object (&self->line_work);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit (self, changed_signal, 0);
}

static gboolean
glide (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  FisCanvas *self = FIS_CANVAS (widget);
  gint64 now = gdk_frame_clock_get_frame_time (clock);

  fis_rig_advance (&self->rig, (double) MAX (now - self->glide_time, 0) / G_USEC_PER_SEC);
  self->glide_time = now;
  redraw (self);
  if (fis_rig_is_moving (&self->rig))
    return G_SOURCE_CONTINUE;
  self->glide_callback = 0;
  return G_SOURCE_REMOVE;
}

void
fis_canvas_update (FisCanvas *self)
{
  if (!adw_get_enable_animations (GTK_WIDGET (self)))
    self->rig.camera = self->rig.target;
  if (fis_rig_is_moving (&self->rig) && !self->glide_callback)
    {
      self->glide_time = g_get_monotonic_time ();
      self->glide_callback = gtk_widget_add_tick_callback (GTK_WIDGET (self), glide, NULL, NULL);
    }
  redraw (self);
}

void
fis_canvas_set_scene (FisCanvas *self, FisScene *scene)
{
  g_clear_pointer (&self->scene, fis_scene_free);
  self->scene = scene;
  if (self->renderer)
    fis_renderer_forget_scene (self->renderer);
  fis_canvas_update (self);
}

FisScene *
fis_canvas_get_scene (FisCanvas *self)
{
  return self->scene;
}

FisRig *
fis_canvas_get_rig (FisCanvas *self)
{
  return &self->rig;
}

static GdkGLContext *
try_context (GtkGLArea *area, GdkGLAPI api, int minor_version, GError **error)
{
  GdkSurface *surface = gtk_native_get_surface (gtk_widget_get_native (GTK_WIDGET (area)));
  g_autoptr (GdkGLContext) context = gdk_surface_create_gl_context (surface, error);

  if (!context)
    return NULL;
  gdk_gl_context_set_allowed_apis (context, api);
  gdk_gl_context_set_required_version (context, 3, minor_version);
  return gdk_gl_context_realize (context, error) ? g_steal_pointer (&context) : NULL;
}

/* GtkGLArea by itself asks for only one of the two kinds, and for versions older than the shaders need. */
static GdkGLContext *
fis_canvas_create_context (GtkGLArea *area)
{
  g_autoptr (GError) error = NULL;
  GdkGLContext *context = try_context (area, GDK_GL_API_GL, 3, NULL);

  if (!context)
    context = try_context (area, GDK_GL_API_GLES, 0, &error);
  gtk_gl_area_set_error (area, error);
  return context;
}

static void
fis_canvas_realize (GtkWidget *widget)
{
  FisCanvas *self = FIS_CANVAS (widget);
  GtkGLArea *area = GTK_GL_AREA (widget);
  g_autoptr (GError) error = NULL;

  GTK_WIDGET_CLASS (fis_canvas_parent_class)->realize (widget);
  if (gtk_gl_area_get_error (area))
    error = g_error_copy (gtk_gl_area_get_error (area));
  else
    {
      gtk_gl_area_make_current (area);
      self->renderer = fis_renderer_new (&error);
    }
  if (error)
    g_signal_emit (self, failed_signal, 0, error->message);
}

static void
fis_canvas_unrealize (GtkWidget *widget)
{
  FisCanvas *self = FIS_CANVAS (widget);

  if (self->renderer)
    gtk_gl_area_make_current (GTK_GL_AREA (widget));
  g_clear_pointer (&self->renderer, fis_renderer_free);
  g_clear_handle_id (&self->still_timer, g_source_remove);
  GTK_WIDGET_CLASS (fis_canvas_parent_class)->unrealize (widget);
}

static void
fis_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  FisCanvas *self = FIS_CANVAS (widget);

  GTK_WIDGET_CLASS (fis_canvas_parent_class)->size_allocate (widget, width, height, baseline);
  g_clear_object (&self->line_work);
  fis_rig_resize (&self->rig, (FisVec){ width, height });
  if (self->scene)
    fis_scene_adapt (self->scene, self->rig.target.scale);
}

static gboolean
fis_canvas_render (GtkGLArea *area, GdkGLContext *context)
{
  FisCanvas *self = FIS_CANVAS (area);

  fis_renderer_draw (self->renderer, self->scene, &self->rig.camera, fis_style_get_palette (),
                     gtk_widget_get_scale_factor (GTK_WIDGET (area)));
  return TRUE;
}

static void
on_still (gpointer user_data)
{
  FIS_CANVAS (user_data)->still_timer = 0;
  redraw (user_data);
}

/* A fine mesh takes too long to draw at each step of a pan or a zoom, so it waits until the camera is still. */
static void
draw_overlay (FisCanvas *self, FisPen *pen)
{
  const FisCamera *camera = &self->rig.camera;
  FisScene scene = *self->scene;

  if (!scene.frame && scene.preview
      && (camera->scale != self->drawn_camera.scale
          || fis_vec_distance (camera->centre, self->drawn_camera.centre) > 0.0))
    {
      scene.preview = NULL;
      g_clear_handle_id (&self->still_timer, g_source_remove);
      self->still_timer = g_timeout_add_once (STILL_MILLISECONDS, on_still, self);
    }
  self->drawn_camera = *camera;
  fis_overlay_draw (pen, &scene, camera);
}

/* Following the pointer with a tool must not cost a whole mesh of lines at each move. */
static GdkTexture *
draw_line_work (FisCanvas *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  int density = gtk_widget_get_scale_factor (widget);
  int width = MAX (density * gtk_widget_get_width (widget), 1),
      height = MAX (density * gtk_widget_get_height (widget), 1);
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  int stride = cairo_image_surface_get_stride (surface);

  cairo_surface_set_device_scale (surface, density, density);

  cairo_t *cr = cairo_create (surface);
  g_auto (FisPen) pen = fis_style_make_pen (widget, cr);

  /* With no field to show, OpenGL is not asked even for the paper. */
  if (!self->scene->frame)
    {
      fis_pen_set_colour (&pen, pen.palette->paper, 1.0);
      cairo_paint (cr);
    }
  draw_overlay (self, &pen);
  cairo_destroy (cr);
  cairo_surface_flush (surface);

  g_autoptr (GBytes) pixels = g_bytes_new_with_free_func (
      cairo_image_surface_get_data (surface), (gsize) stride * height, (GDestroyNotify) cairo_surface_destroy, surface);

  return gdk_memory_texture_new (width, height, GDK_MEMORY_DEFAULT, pixels, stride);
}

static void
fis_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  FisCanvas *self = FIS_CANVAS (widget);
  graphene_rect_t bounds = GRAPHENE_RECT_INIT (0, 0, gtk_widget_get_width (widget), gtk_widget_get_height (widget));
  cairo_t *cr;

  if (!self->scene || !self->renderer)
    return;
  if (self->scene->frame)
    GTK_WIDGET_CLASS (fis_canvas_parent_class)->snapshot (widget, snapshot);
  if (!self->line_work)
    self->line_work = draw_line_work (self);
  gtk_snapshot_append_texture (snapshot, self->line_work, &bounds);
  cr = gtk_snapshot_append_cairo (snapshot, &bounds);

  g_auto (FisPen) pen = fis_style_make_pen (widget, cr);

  g_signal_emit (self, draw_over_signal, 0, &pen);
  cairo_destroy (cr);
}

static void
fis_canvas_finalize (GObject *object)
{
  g_clear_pointer (&FIS_CANVAS (object)->scene, fis_scene_free);
  g_clear_object (&FIS_CANVAS (object)->line_work);
  G_OBJECT_CLASS (fis_canvas_parent_class)->finalize (object);
}

static void
fis_canvas_class_init (FisCanvasClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fis_canvas_finalize;
  widget_class->realize = fis_canvas_realize;
  widget_class->unrealize = fis_canvas_unrealize;
  widget_class->size_allocate = fis_canvas_size_allocate;
  widget_class->snapshot = fis_canvas_snapshot;
  GTK_GL_AREA_CLASS (klass)->create_context = fis_canvas_create_context;
  GTK_GL_AREA_CLASS (klass)->render = fis_canvas_render;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);

  changed_signal = g_signal_new ("changed", FIS_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  draw_over_signal = g_signal_new ("draw-over", FIS_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                                   G_TYPE_POINTER);
  failed_signal =
      g_signal_new ("failed", FIS_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
fis_canvas_init (FisCanvas *self)
{
  fis_rig_init (&self->rig, margins);
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark", G_CALLBACK (redraw), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect (self, "notify::scale-factor", G_CALLBACK (redraw), NULL);
}
