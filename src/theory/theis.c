/* The pressure round a well in an infinite porous layer. */
#include "theory/theis.h"

#include <math.h>

#define EULER 0.5772156649015329
#define TERMS 40

/* A power series near the well, and a continued fraction far from it. */
double
fis_theis_well_function (double u)
{
  double sum = 0.0, term = 1.0;

  if (u > 2.0)
    {
      for (int n = TERMS; n >= 1; n--)
        sum = n * n / (u + 2.0 * n + 1.0 - sum);
      return exp (-u) / (u + 1.0 - sum);
    }
  for (int n = 1; n <= TERMS; n++)
    {
      term *= -u / n;
      sum -= term / n;
    }
  return sum - log (u) - EULER;
}
