/* Bundled examples with changes, and their histories. */
#pragma once

#include "results/history.h"

/* An example's name and then overrides, with " & " between them: "tunnel & time.end=1". */
FisCase *fis_example_new (const char *recipe);

/* Of a run that must finish. */
FisHistory *fis_example_run (const FisCase *setup);

/* Runs it, and checks the worst error of each of the COLUMNS against theory FROM a row on; if negative, from the end.
 */
void fis_example_check (const char *recipe, const char *columns, int from, double tolerance);
