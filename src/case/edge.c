/* One edge of a drawing: a straight line, an arc or a whole circle. */
#include "case/edge.h"

#include "base/polygon.h"

/* A flatter arc has a centre too far away to compute with, and no mesh could tell it from its chord. */
#define LEAST_BULGE 1e-7

/* Edges that leave a shared end at a tangent stay close for about this part of their length. */
#define CUSP_LENGTH 1e-3

FisEdge
fis_edge_from_bulge (FisVec from, FisVec to, double bulge)
{
  FisVec chord = fis_vec_sub (to, from), middle = fis_vec_lerp (from, to, 0.5);

  if (fabs (bulge) < LEAST_BULGE)
    return (FisEdge){ from, to, 0.0, middle, 0.0 };
  return (FisEdge){ from, to, 4.0 * atan (bulge),
                    fis_vec_add (middle, fis_vec_scale (fis_vec_left (chord), 0.25 * (1.0 / bulge - bulge))),
                    0.25 * fis_vec_length (chord) * fabs (1.0 / bulge + bulge) };
}

FisEdge
fis_edge_from_circle (FisVec centre, double radius)
{
  FisVec start = { centre.x + radius, centre.y };

  return (FisEdge){ start, start, 2.0 * G_PI, centre, radius };
}

FisVec
fis_edge_point (const FisEdge *self, double t)
{
  if (t == 1.0)
    return self->to;
  if (self->angle == 0.0)
    return fis_vec_lerp (self->from, self->to, t);

  /* Stepping from the start, with cos a - 1 = -2 sin² (a / 2), keeps the digits of a flat arc. */
  FisVec spoke = fis_vec_sub (self->from, self->centre);
  double turn = t * self->angle, half_sine = sin (0.5 * turn);

  return fis_vec_add (self->from, fis_vec_add (fis_vec_scale (spoke, -2.0 * half_sine * half_sine),
                                               fis_vec_scale (fis_vec_left (spoke), sin (turn))));
}

double
fis_edge_length (const FisEdge *self)
{
  return self->angle == 0.0 ? fis_vec_distance (self->from, self->to) : self->radius * fabs (self->angle);
}

/* Whether an arc passes the ray from its centre along DIRECTION. */
static gboolean
sweeps (const FisEdge *self, FisVec direction)
{
  FisVec spoke = fis_vec_sub (self->from, self->centre);
  double turn = atan2 (fis_vec_cross (spoke, direction), fis_vec_dot (spoke, direction)) * copysign (1.0, self->angle);

  return (turn < 0.0 ? turn + 2.0 * G_PI : turn) <= fabs (self->angle);
}

double
fis_edge_distance (const FisEdge *self, FisVec p)
{
  if (self->angle == 0.0)
    return fis_segment_distance (self->from, self->to, p);
  if (sweeps (self, fis_vec_sub (p, self->centre)))
    return fabs (fis_vec_distance (p, self->centre) - self->radius);
  return fmin (fis_vec_distance (p, self->from), fis_vec_distance (p, self->to));
}

FisBox
fis_edge_bounds (const FisEdge *self)
{
  static const FisVec axes[] = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } };
  FisBox box = fis_box_include (fis_box_around (self->from, 0.0), self->to);

  for (gsize i = 0; i < G_N_ELEMENTS (axes) && self->angle != 0.0; i++)
    if (sweeps (self, axes[i]))
      box = fis_box_include (box, fis_vec_add (self->centre, fis_vec_scale (axes[i], self->radius)));
  return box;
}

/* Where the lines or circles that carry two edges cross, or else come nearest. A is the more curved. */
static int
find_crossings (const FisEdge *a, const FisEdge *b, FisVec crossings[2])
{
  double along_a, along_b, offset;
  FisVec across;

  if (a->angle == 0.0)
    {
      if (!fis_segments_cross (a->from, a->to, b->from, b->to, &along_a, &along_b))
        return 0;
      crossings[0] = fis_edge_point (a, along_a);
      return 1;
    }

  /* The crossings lie on a chord of A's circle, OFFSET from its centre in the direction ACROSS. */
  if (b->angle == 0.0)
    {
      across = fis_vec_left (fis_vec_unit (fis_vec_sub (b->to, b->from)));
      offset = fis_vec_dot (fis_vec_sub (b->from, a->centre), across);
    }
  else
    {
      double apart = fis_vec_distance (a->centre, b->centre);

      if (apart == 0.0)
        return 0;
      across = fis_vec_unit (fis_vec_sub (b->centre, a->centre));
      offset = ((apart - b->radius) * (apart + b->radius) + a->radius * a->radius) / (2.0 * apart);
    }
  offset = CLAMP (offset, -a->radius, a->radius);

  FisVec middle = fis_vec_add (a->centre, fis_vec_scale (across, offset));
  FisVec half_chord = fis_vec_scale (fis_vec_left (across), sqrt ((a->radius - offset) * (a->radius + offset)));

  crossings[0] = fis_vec_add (middle, half_chord);
  crossings[1] = fis_vec_sub (middle, half_chord);
  return 2;
}

gboolean
fis_edges_meet (const FisEdge *a, const FisEdge *b, const FisVec *shared, int n_shared, double tolerance, FisVec *where)
{
  gboolean a_more_curved = b->angle == 0.0 || (a->angle != 0.0 && a->radius < b->radius);
  double clearance = fmax (CUSP_LENGTH * fmin (fis_edge_length (a), fis_edge_length (b)), tolerance);

  /* Ends find touching, middles find edges that run along each other, and the rest is crossing. */
  FisVec candidates[8] = { a->from, a->to, b->from, b->to, fis_edge_point (a, 0.5), fis_edge_point (b, 0.5) };
  int count = 6 + find_crossings (a_more_curved ? a : b, a_more_curved ? b : a, candidates + 6);

  for (int i = 0; i < count; i++)
    {
      gboolean meets =
          fis_edge_distance (a, candidates[i]) <= tolerance && fis_edge_distance (b, candidates[i]) <= tolerance;

      for (int j = 0; j < n_shared && meets; j++)
        meets = fis_vec_distance (candidates[i], shared[j]) > clearance;
      if (meets)
        {
          *where = candidates[i];
          return TRUE;
        }
    }
  return FALSE;
}
