/* Bundled examples with changes, and their histories. */
#pragma once

#include "results/history.h"

/* An example's name and then overrides, with " & " between them: "tunnel & time.end=1". */
FisCase *fis_example_new (const char *recipe);

/* Of a run that must finish. */
FisHistory *fis_example_run (const FisCase *setup);
