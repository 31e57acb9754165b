/* Draws a scene's field and the fluid in its cracks without OpenGL. It follows shaders/field.frag. */
#include "render/raster.h"

#include "render/crack-shape.h"

#define MAP_WIDTH 1024
#define CONTOURS_A_TICK 2

typedef struct
{
  guint8 *pixels;
  int width, height, stride;
  const FisCamera *camera;
  double density;

  FisColour field_map[MAP_WIDTH], damage_map[MAP_WIDTH];
  FisColour body;
  const FisColourScale *scale;
  int contours; /* intervals over the scale, or 0 */
  gboolean mesh_lines;
} Raster;

/* A value that is linear over a triangle. */
typedef struct
{
  double at_first; /* corner */
  FisVec gradient;
  double slope;
} Plane;

typedef struct
{
  FisVec corners[3]; /* in the image's pixels */
  gboolean has_field;
  Plane fraction, damage, weights[3];
} Triangle;

static Plane
fit_plane (const FisVec corners[3], const double values[3])
{
  FisVec b = fis_vec_sub (corners[1], corners[0]), c = fis_vec_sub (corners[2], corners[0]);
  double to_b = values[1] - values[0], to_c = values[2] - values[0], area = fis_vec_cross (b, c);
  FisVec gradient = { (to_b * c.y - to_c * b.y) / area, (to_c * b.x - to_b * c.x) / area };

  return (Plane){ values[0], gradient, fis_vec_length (gradient) };
}

static double
plane_at (const Plane *plane, FisVec offset)
{
  return plane->at_first + fis_vec_dot (plane->gradient, offset);
}

/* NAN becomes 0. */
static double
saturate (double value)
{
  return value > 0.0 ? MIN (value, 1.0) : 0.0;
}

static double
smooth_step (double from, double to, double value)
{
  double t = saturate ((value - from) / (to - from));

  return t * t * (3.0 - 2.0 * t);
}

static FisColour
mix (FisColour a, FisColour b, double t)
{
  return (FisColour){ a.red + t * (b.red - a.red), a.green + t * (b.green - a.green), a.blue + t * (b.blue - a.blue) };
}

static void
fill_map (FisColour *colours, FisColourMap map)
{
  for (int i = 0; i < MAP_WIDTH; i++)
    colours[i] = fis_colour_map_at (map, (i + 0.5) / MAP_WIDTH);
}

static FisColour
look_up (const FisColour *colours, double fraction)
{
  int index = (int) (saturate (fraction) * MAP_WIDTH);

  return colours[MIN (index, MAP_WIDTH - 1)];
}

/* How much of a pixel is covered by a line that many pixels away. */
static double
coverage (const Raster *self, double pixels)
{
  return saturate (0.5 * self->density + 0.5 - pixels);
}

static double
contour_coverage (const Raster *self, const Triangle *triangle, double fraction)
{
  double level = fraction * self->contours, slope = triangle->fraction.slope * self->contours;

  /* A flat field that happens to lie on a level has no line, and lines that would merge fade out. */
  if (!(level > 0.5 && level < self->contours + 0.5) || slope * self->density < 2e-4)
    return 0.0;
  return coverage (self, fabs (level - (int) (level + 0.5)) / slope)
         * (1.0 - smooth_step (0.2, 0.5, slope * self->density));
}

static double
mesh_coverage (const Raster *self, const Triangle *triangle, FisVec offset)
{
  double pixels = INFINITY;

  for (int i = 0; i < 3; i++)
    pixels = MIN (pixels, plane_at (&triangle->weights[i], offset) / triangle->weights[i].slope);
  return coverage (self, pixels);
}

static guint32
pack (FisColour colour)
{
  const double channels[] = { colour.red, colour.green, colour.blue };
  guint32 pixel = 0xff;

  for (int i = 0; i < 3; i++)
    pixel = pixel << 8 | (guint32) (510.0 * channels[i] + 1.0) / 2;
  return pixel;
}

static guint32
shade (const Raster *self, const Triangle *triangle, FisVec offset)
{
  double fraction = plane_at (&triangle->fraction, offset), damage = plane_at (&triangle->damage, offset);
  FisColour colour = triangle->has_field ? look_up (self->field_map, fraction) : self->body;
  double contour = triangle->has_field ? 0.4 * contour_coverage (self, triangle, fraction) : 0.0;
  double mesh = self->mesh_lines ? 0.3 * mesh_coverage (self, triangle, offset) : 0.0;

  if (damage > 0.02)
    colour = mix (colour, look_up (self->damage_map, damage), smooth_step (0.02, 0.25, damage));
  if (contour > 0.0 || mesh > 0.0)
    {
      double line = 0.3 * colour.red + 0.6 * colour.green + 0.1 * colour.blue < 0.45 ? 1.0 : 0.0;

      colour = mix (colour, (FisColour){ line, line, line }, MAX (contour, mesh));
    }
  return pack (colour);
}

/* The first of COUNT pixels whose centre is at or after PLACE. */
static int
first_pixel (double place, int count)
{
  return (int) CLAMP (ceil (place - 0.5), 0.0, count);
}

static void
fill_row (const Raster *self, const Triangle *triangle, int row)
{
  guint32 *pixels = (guint32 *) (self->pixels + (gsize) row * self->stride);
  double y = row + 0.5;
  FisSpan span = { INFINITY, -INFINITY };

  /* Each side is taken from its top, so that two cells that share it find the very same crossing. */
  for (int i = 0; i < 3; i++)
    {
      FisVec a = triangle->corners[i], b = triangle->corners[(i + 1) % 3];
      FisVec top = a.y < b.y ? a : b, bottom = a.y < b.y ? b : a;

      if (top.y <= y && y < bottom.y)
        span = fis_span_include (span, top.x + (bottom.x - top.x) * ((y - top.y) / (bottom.y - top.y)));
    }
  for (int x = first_pixel (span.low, self->width), end = first_pixel (span.high, self->width); x < end; x++)
    pixels[x] = shade (self, triangle, fis_vec_sub ((FisVec){ x + 0.5, y }, triangle->corners[0]));
}

/* DAMAGE may be NULL. */
static void
fill_triangle (const Raster *self, const FisVec points[3], const double values[3], const double *damage,
               gboolean has_field)
{
  Triangle triangle = { .has_field = has_field && self->scale->has_range };
  FisBox box = FIS_BOX_EMPTY;
  double fractions[3];

  for (int i = 0; i < 3; i++)
    {
      triangle.corners[i] = fis_vec_scale (fis_camera_to_screen (self->camera, points[i]), self->density);
      box = fis_box_include (box, triangle.corners[i]);
      fractions[i] = fis_axis_fraction (&self->scale->axis, values[i]);
    }
  if (box.max.x < 0.0 || box.min.x > self->width
      || !(fabs (fis_triangle_area (triangle.corners[0], triangle.corners[1], triangle.corners[2])) > 0.0))
    return;
  triangle.fraction = fit_plane (triangle.corners, fractions);
  if (damage)
    triangle.damage = fit_plane (triangle.corners, damage);
  for (int i = 0; self->mesh_lines && i < 3; i++)
    triangle.weights[i] = fit_plane (triangle.corners, (const double[]){ i == 0, i == 1, i == 2 });
  for (int row = first_pixel (box.min.y, self->height), end = first_pixel (box.max.y, self->height); row < end; row++)
    fill_row (self, &triangle, row);
}

static void
use_scale (Raster *self, const FisColourScale *scale, guint32 body)
{
  self->scale = scale;
  self->body = fis_colour_from_hex (body);
  fill_map (self->field_map, scale->map);
}

static void
fill_cells (const Raster *self, const FisScene *scene)
{
  const FisMesh *mesh = scene->frame->mesh;
  g_autofree gboolean *covered = g_new (gboolean, scene->setup->regions->len);

  for (guint region = 0; region < scene->setup->regions->len; region++)
    covered[region] = fis_layer_covers (scene->layer, scene->setup, (int) region);
  for (int cell = 0; cell < mesh->n_cells; cell++)
    {
      const int *node = mesh->cells[cell];
      gsize first = (gsize) cell * FIS_CELL_NODES;

      fill_triangle (self, (const FisVec[]){ mesh->nodes[node[0]], mesh->nodes[node[1]], mesh->nodes[node[2]] },
                     scene->values + first, scene->damage ? scene->damage + first : NULL,
                     covered[mesh->cell_region[cell]]);
    }
}

static void
fill_cracks (const Raster *self, const FisScene *scene)
{
  const FisFrame *frame = scene->frame;

  for (int joint = 0; joint < frame->mesh->n_joints; joint++)
    {
      const int *node = frame->mesh->joints[joint].crack_node;
      double first = frame->crack_pressure[node[0]], second = frame->crack_pressure[node[1]];
      FisVec corners[2][2];

      fis_joint_corners (frame, joint, scene->magnification, corners);
      fill_triangle (self, (const FisVec[]){ corners[0][0], corners[1][0], corners[1][1] },
                     (const double[]){ first, second, second }, NULL, TRUE);
      fill_triangle (self, (const FisVec[]){ corners[0][0], corners[1][1], corners[0][1] },
                     (const double[]){ first, second, first }, NULL, TRUE);
    }
}

static void
fill_paper (const Raster *self, guint32 paper)
{
  for (int row = 0; row < self->height; row++)
    for (int x = 0; x < self->width; x++)
      ((guint32 *) (self->pixels + (gsize) row * self->stride))[x] = 0xff000000 | paper;
}

void
fis_raster_draw (cairo_surface_t *image, const FisScene *scene, const FisCamera *camera, const FisPalette *palette,
                 double density)
{
  g_autofree Raster *self = g_new0 (Raster, 1);

  cairo_surface_flush (image);
  self->pixels = cairo_image_surface_get_data (image);
  self->stride = cairo_image_surface_get_stride (image);
  self->width = first_pixel (density * camera->size.x, cairo_image_surface_get_width (image));
  self->height = first_pixel (density * camera->size.y, cairo_image_surface_get_height (image));
  self->camera = camera;
  self->density = density;
  fill_paper (self, palette->paper);
  if (scene->frame)
    {
      fill_map (self->damage_map, FIS_MAP_EMBER);
      use_scale (self, &scene->scale, palette->body);
      if (scene->show & FIS_SHOW_CONTOURS)
        self->contours = CONTOURS_A_TICK * (fis_axis_count_ticks (&scene->scale.axis) - 1);
      self->mesh_lines = (scene->show & FIS_SHOW_MESH) != 0;
      fill_cells (self, scene);

      /* A crack with no fluid pressure is a gap. */
      use_scale (self, fis_scene_get_crack_scale (scene), palette->paper);
      self->contours = 0;
      self->mesh_lines = FALSE;
      fill_cracks (self, scene);
    }
  cairo_surface_mark_dirty (image);
}
