/* Places the corners of cells. The program puts the #version line in front. */

layout (location = 0) in vec2 position; /* from the local origin */
layout (location = 1) in vec3 values;   /* the field as a fraction of its scale; damage; 1 where there is a field */
layout (location = 2) in vec3 seams;    /* 1 for each corner whose opposite side lies inside an element */

uniform vec2 centre; /* of the view, from the local origin */
uniform vec2 stretch;

out vec3 point_values;
out vec3 corner_weights;

void
main ()
{
  int corner = gl_VertexID % 3;

  point_values = values;

  /* A mesh line is drawn where a weight is near 0. */
  corner_weights = vec3 (corner == 0, corner == 1, corner == 2) + 16.0 * seams;
  gl_Position = vec4 ((position - centre) * stretch, 0.0, 1.0);
}
