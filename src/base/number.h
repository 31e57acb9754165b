/* Numbers as text that is the same in every locale, for files and messages. */
#pragma once

#include <glib.h>

/* Returned by value, so that fis_number_exact (x).text can be an argument of printf. */
typedef struct
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
} FisNumberText;

/* Short text that reads back as exactly VALUE. */
FisNumberText fis_number_exact (double value);
FisNumberText fis_number_rounded (double value, int digits);
