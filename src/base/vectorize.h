/* Loops over long vectors, and a way to compile a hot function for wider registers too. */
#pragma once

/* The loader picks the version that the processor can run, so one package serves all. */
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__)
#define FIS_VECTORIZED __attribute__ ((target_clones ("arch=x86-64-v3", "default"), flatten))
#else
#define FIS_VECTORIZED
#endif

static inline double
fis_dot (const double *a, const double *b, int count)
{
  double sum = 0.0;

#pragma omp simd reduction(+ : sum)
  for (int i = 0; i < count; i++)
    sum += a[i] * b[i];
  return sum;
}

static inline void
fis_subtract_multiple (double *from, double factor, const double *vector, int count)
{
#pragma omp simd
  for (int i = 0; i < count; i++)
    from[i] -= factor * vector[i];
}
