/* Numbers as text that is the same in every locale. */
#include "base/number.h"

#include <float.h>

FisNumberText
fis_number_rounded (double value, int digits)
{
  FisNumberText number;
  char format[16];

  g_snprintf (format, sizeof format, "%%.%dg", digits);
  g_ascii_formatd (number.text, sizeof number.text, format, value);
  return number;
}

FisNumberText
fis_number_exact (double value)
{
  for (int digits = DBL_DIG; digits < DBL_DECIMAL_DIG; digits++)
    {
      FisNumberText number = fis_number_rounded (value, digits);

      if (g_ascii_strtod (number.text, NULL) == value)
        return number;
    }
  return fis_number_rounded (value, DBL_DECIMAL_DIG);
}
