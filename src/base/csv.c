/* Writing the cells of a CSV file. */
#include "base/csv.h"

#include <string.h>

void
fis_csv_append_text (GString *line, const char *text)
{
  g_autoptr (GString) cell = g_string_new (text);

  /* A spreadsheet would run such a text as a formula. */
  if (strspn (text + strspn (text, " "), "=+-@") > 0)
    g_string_prepend_c (cell, '\'');
  g_string_replace (cell, "\"", "\"\"", 0);
  g_string_append_printf (line, strpbrk (text, "\",; \n\r") ? "\"%s\"" : "%s", cell->str);
}
