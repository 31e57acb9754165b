/* Plots as SVG. Cairo writes the lines; it would turn words into outlines, so those are added here. */
#include "export/svg.h"

#include <cairo-svg.h>
#include <string.h>

#include "base/number.h"
#include "export/picture.h"

#define TEXT_GROUP "<g font-family=\"Cantarell, 'DejaVu Sans', sans-serif\" xml:space=\"preserve\">\n"

static const char *
format (double value, FisNumberText *room)
{
  *room = fis_number_rounded (round (100.0 * value) / 100.0 + 0.0, 8);
  return room->text;
}

static gboolean
fits_xml (const char *text)
{
  for (; *text; text = g_utf8_next_char (text))
    if (g_utf8_get_char (text) < 0x20 || g_utf8_get_char (text) == 0xfffe || g_utf8_get_char (text) == 0xffff)
      return FALSE;
  return TRUE;
}

/* It is placed by its ANCHOR, so that it stays aligned in another font. */
static gboolean
take_text (FisPen *pen, FisVec corner, FisVec anchor)
{
  static const char *const anchors[] = { "start", "middle", "end" };
  const char *text = pango_layout_get_text (pen->layout);
  const GSList *runs = pango_layout_get_line_readonly (pen->layout, 0)->runs;

  if (!runs || pango_layout_is_ellipsized (pen->layout) || !fits_xml (text))
    return FALSE;

  g_autoptr (PangoFontDescription) font =
      pango_font_describe_with_absolute_size (((const PangoGlyphItem *) runs->data)->item->analysis.font);
  g_autofree char *escaped = g_markup_escape_text (text, -1);
  double red, green, blue, alpha;
  FisNumberText numbers[5];
  cairo_matrix_t matrix;
  int width;

  pango_layout_get_size (pen->layout, &width, NULL);
  corner.x += anchor.x * pango_units_to_double (width);
  corner.y += pango_units_to_double (pango_layout_get_baseline (pen->layout));
  cairo_user_to_device (pen->cr, &corner.x, &corner.y);
  cairo_get_matrix (pen->cr, &matrix);
  cairo_pattern_get_rgba (cairo_get_source (pen->cr), &red, &green, &blue, &alpha);
  g_string_append_printf (
      pen->text_taker,
      "<text transform=\"translate(%s %s) rotate(%s)\" text-anchor=\"%s\" font-size=\"%s\" "
      "font-weight=\"%s\" fill=\"#%02lx%02lx%02lx\" fill-opacity=\"%s\">%s</text>\n",
      format (corner.x, &numbers[0]), format (corner.y, &numbers[1]),
      format (atan2 (matrix.yx, matrix.xx) * 180.0 / G_PI, &numbers[2]), anchors[lround (2.0 * anchor.x)],
      format (pango_units_to_double (pango_font_description_get_size (font)), &numbers[3]),
      pango_font_description_get_weight (font) > PANGO_WEIGHT_MEDIUM ? "bold" : "normal", lround (255.0 * red),
      lround (255.0 * green), lround (255.0 * blue), format (alpha, &numbers[4]), escaped);
  return TRUE;
}

GBytes *
fis_svg_make (const FisExport *self, const GPtrArray *charts)
{
  GString *contents = g_string_new (NULL);
  g_autoptr (GString) texts = g_string_new (TEXT_GROUP);
  FisVec page = fis_picture_get_page (self);
  g_autoptr (cairo_surface_t) surface =
      cairo_svg_surface_create_for_stream (fis_picture_collect, contents, round (page.x), round (page.y));
  cairo_t *cr = cairo_create (surface);
  g_auto (FisPen) pen = fis_picture_make_pen (self, cr);

  pen.take_text = take_text;
  pen.text_taker = texts;
  fis_picture_draw_page (self, &pen, charts);
  cairo_destroy (cr);
  cairo_surface_finish (surface);
  g_string_append (texts, "</g>\n");
  g_string_insert (contents, g_strrstr (contents->str, "</svg>") - contents->str, texts->str);
  return g_string_free_to_bytes (contents);
}
