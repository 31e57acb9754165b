/* Points, vectors and boxes. In a plane model every z is 0. */
#pragma once

#include <glib.h>
#include <math.h>

typedef struct
{
  double x, y, z;
} FisVec;

typedef struct
{
  FisVec min, max;
} FisBox;

#define FIS_BOX_EMPTY ((FisBox){ { INFINITY, INFINITY, INFINITY }, { -INFINITY, -INFINITY, -INFINITY } })

static inline FisVec
fis_vec_add (FisVec a, FisVec b)
{
  return (FisVec){ a.x + b.x, a.y + b.y, a.z + b.z };
}

static inline FisVec
fis_vec_sub (FisVec a, FisVec b)
{
  return (FisVec){ a.x - b.x, a.y - b.y, a.z - b.z };
}

static inline FisVec
fis_vec_scale (FisVec a, double factor)
{
  return (FisVec){ a.x * factor, a.y * factor, a.z * factor };
}

/* The point a fraction T of the way from A to B. */
static inline FisVec
fis_vec_lerp (FisVec a, FisVec b, double t)
{
  return (FisVec){ a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t, a.z + (b.z - a.z) * t };
}

/* A turned a quarter turn anticlockwise. */
static inline FisVec
fis_vec_left (FisVec a)
{
  return (FisVec){ -a.y, a.x };
}

static inline FisVec
fis_vec_turn (FisVec a, double angle)
{
  return fis_vec_add (fis_vec_scale (a, cos (angle)), fis_vec_scale (fis_vec_left (a), sin (angle)));
}

static inline double
fis_vec_dot (FisVec a, FisVec b)
{
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/* The z of the cross product. */
static inline double
fis_vec_cross (FisVec a, FisVec b)
{
  return a.x * b.y - a.y * b.x;
}

static inline FisVec
fis_vec_cross_3d (FisVec a, FisVec b)
{
  return (FisVec){ a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, fis_vec_cross (a, b) };
}

/* AXIS is 0 for x, 1 for y and 2 for z. */
static inline double
fis_vec_get (FisVec a, int axis)
{
  return axis == 0 ? a.x : axis == 1 ? a.y : a.z;
}

static inline FisVec
fis_vec_axis (int axis)
{
  return (FisVec){ axis == 0, axis == 1, axis == 2 };
}

static inline double
fis_vec_length (FisVec a)
{
  return sqrt (fis_vec_dot (a, a));
}

static inline double
fis_vec_distance (FisVec a, FisVec b)
{
  return fis_vec_length (fis_vec_sub (a, b));
}

static inline FisVec
fis_vec_unit (FisVec a)
{
  return fis_vec_scale (a, 1.0 / fis_vec_length (a));
}

/* Positive when A, B, C run anticlockwise. */
static inline double
fis_triangle_area (FisVec a, FisVec b, FisVec c)
{
  return 0.5 * fis_vec_cross (fis_vec_sub (b, a), fis_vec_sub (c, a));
}

/* How far along the segment from A to B, from 0 to 1, its nearest point to P lies. */
static inline double
fis_segment_fraction (FisVec a, FisVec b, FisVec p)
{
  FisVec along = fis_vec_sub (b, a);
  double squared = fis_vec_dot (along, along);
  double t = squared > 0.0 ? fis_vec_dot (fis_vec_sub (p, a), along) / squared : 0.0;

  return CLAMP (t, 0.0, 1.0);
}

static inline double
fis_segment_distance (FisVec a, FisVec b, FisVec p)
{
  return fis_vec_distance (p, fis_vec_lerp (a, b, fis_segment_fraction (a, b, p)));
}

static inline FisBox
fis_box_include (FisBox box, FisVec p)
{
  return (FisBox){ { MIN (box.min.x, p.x), MIN (box.min.y, p.y), MIN (box.min.z, p.z) },
                   { MAX (box.max.x, p.x), MAX (box.max.y, p.y), MAX (box.max.z, p.z) } };
}

/* Flat, at the z of its centre. */
static inline FisBox
fis_box_around (FisVec centre, double radius)
{
  return (FisBox){ { centre.x - radius, centre.y - radius, centre.z },
                   { centre.x + radius, centre.y + radius, centre.z } };
}

static inline FisBox
fis_box_around_3d (FisVec centre, double radius)
{
  FisVec reach = { radius, radius, radius };

  return (FisBox){ fis_vec_sub (centre, reach), fis_vec_add (centre, reach) };
}

static inline double
fis_box_diagonal (FisBox box)
{
  return fis_vec_distance (box.min, box.max);
}

static inline FisBox
fis_box_of_segment (FisVec a, FisVec b, double margin)
{
  return (FisBox){ { MIN (a.x, b.x) - margin, MIN (a.y, b.y) - margin, MIN (a.z, b.z) },
                   { MAX (a.x, b.x) + margin, MAX (a.y, b.y) + margin, MAX (a.z, b.z) } };
}

/* 0 inside the box. */
static inline double
fis_box_distance (FisBox box, FisVec p)
{
  return fis_vec_distance (p, (FisVec){ CLAMP (p.x, box.min.x, box.max.x), CLAMP (p.y, box.min.y, box.max.y),
                                        CLAMP (p.z, box.min.z, box.max.z) });
}
