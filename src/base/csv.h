/* Writing the cells of a CSV file. */
#pragma once

#include <glib.h>

/* Quoted where it has to be, and never a formula. */
void fis_csv_append_text (GString *line, const char *text);
