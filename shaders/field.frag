/* Colours a pixel by its field, with damage, contours and mesh lines over it. */

in vec3 point_values;
in vec3 corner_weights;

uniform sampler2D maps; /* one colour map a row */
uniform float field_row;
uniform float damage_row;
uniform vec3 body_colour;
uniform float contours;   /* intervals over the scale, or 0 */
uniform float mesh_lines; /* 1 or 0 */
uniform float line_width; /* in device pixels */

out vec4 pixel;

vec3
look_up (float row, float fraction)
{
  vec2 size = vec2 (textureSize (maps, 0));

  return textureLod (maps, vec2 (clamp (fraction, 0.0, 1.0) * (size.x - 1.0) + 0.5, row + 0.5) / size, 0.0).rgb;
}

/* How much of a pixel is covered by a line that many pixels away. */
float
coverage (float pixels)
{
  return clamp (0.5 * line_width + 0.5 - pixels, 0.0, 1.0);
}

float
contour_coverage (float fraction)
{
  float level = fraction * contours;
  float slope = length (vec2 (dFdx (level), dFdy (level)));
  bool on_scale = level > 0.5 && level < contours + 0.5;

  /* A flat field that happens to lie on a level has no line, and lines that would merge fade out. */
  if (!on_scale || slope < 2e-4)
    return 0.0;
  return coverage (abs (level - round (level)) / slope) * (1.0 - smoothstep (0.2, 0.5, slope));
}

float
mesh_coverage ()
{
  vec3 across = dFdx (corner_weights), down = dFdy (corner_weights);
  vec3 pixels = corner_weights / max (sqrt (across * across + down * down), 1e-12);

  return mesh_lines * coverage (min (pixels.x, min (pixels.y, pixels.z)));
}

void
main ()
{
  float has_field = point_values.z;
  float damage = point_values.y;
  vec3 colour = mix (body_colour, look_up (field_row, point_values.x), has_field);
  vec3 line_colour;

  colour = mix (colour, look_up (damage_row, damage), smoothstep (0.02, 0.25, damage));
  line_colour = vec3 (dot (colour, vec3 (0.3, 0.6, 0.1)) < 0.45 ? 1.0 : 0.0);
  colour = mix (colour, line_colour, max (0.4 * has_field * contour_coverage (point_values.x), 0.3 * mesh_coverage ()));
  pixel = vec4 (colour, 1.0);
}
