/* Symmetric tensors. A shear strain is the tensor's, half the engineering one. In a plane model yz and xz are 0. */
#pragma once

#include "base/vec.h"

typedef struct
{
  double xx, yy, xy, zz, yz, xz;
} FisTensor;

static inline FisTensor
fis_tensor_isotropic (double value)
{
  return (FisTensor){ .xx = value, .yy = value, .zz = value };
}

static inline FisTensor
fis_tensor_add (FisTensor a, FisTensor b)
{
  return (FisTensor){ a.xx + b.xx, a.yy + b.yy, a.xy + b.xy, a.zz + b.zz, a.yz + b.yz, a.xz + b.xz };
}

static inline FisTensor
fis_tensor_scale (FisTensor a, double factor)
{
  return (FisTensor){ a.xx * factor, a.yy * factor, a.xy * factor, a.zz * factor, a.yz * factor, a.xz * factor };
}

static inline FisVec
fis_tensor_apply (FisTensor t, FisVec v)
{
  return (FisVec){ t.xx * v.x + t.xy * v.y + t.xz * v.z, t.xy * v.x + t.yy * v.y + t.yz * v.z,
                   t.xz * v.x + t.yz * v.y + t.zz * v.z };
}

static inline double
fis_tensor_normal (FisTensor tensor, FisVec unit)
{
  return fis_vec_dot (unit, fis_tensor_apply (tensor, unit));
}

static inline double
fis_tensor_trace (FisTensor a)
{
  return a.xx + a.yy + a.zz;
}

static inline double
fis_tensor_contract (FisTensor a, FisTensor b)
{
  return a.xx * b.xx + a.yy * b.yy + a.zz * b.zz + 2.0 * (a.xy * b.xy + a.yz * b.yz + a.xz * b.xz);
}

/* The second invariant of its deviator. */
static inline double
fis_tensor_j2 (FisTensor t)
{
  double a = t.xx - t.yy, b = t.yy - t.zz, c = t.zz - t.xx;

  return (a * a + b * b + c * c) * (1.0 / 6.0) + t.xy * t.xy + t.yz * t.yz + t.xz * t.xz;
}

/* Its three eigenvalues, in no set order. */
static inline FisVec
fis_tensor_principal (FisTensor t)
{
  if (t.yz == 0.0 && t.xz == 0.0)
    {
      double middle = (t.xx + t.yy) / 2.0, radius = sqrt ((t.xx - middle) * (t.xx - middle) + t.xy * t.xy);

      return (FisVec){ middle + radius, middle - radius, t.zz };
    }

  /* By the Lode angle. */
  double mean = fis_tensor_trace (t) / 3.0, radius = sqrt (fis_tensor_j2 (t) / 3.0);
  FisTensor d = fis_tensor_scale (fis_tensor_add (t, fis_tensor_isotropic (-mean)), 1.0 / fmax (radius, G_MINDOUBLE));
  double j3 =
      d.xx * (d.yy * d.zz - d.yz * d.yz) - d.xy * (d.xy * d.zz - d.yz * d.xz) + d.xz * (d.xy * d.yz - d.yy * d.xz);
  double angle = acos (CLAMP (j3 / 2.0, -1.0, 1.0)) / 3.0, third = 2.0 * G_PI / 3.0;

  return (FisVec){ mean + 2.0 * radius * cos (angle), mean + 2.0 * radius * cos (angle + third),
                   mean + 2.0 * radius * cos (angle - third) };
}
