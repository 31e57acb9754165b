/* The frozen sample of the case format, changed by overrides. */
#pragma once

#include "case/read.h"

/* OVERRIDES are separated by " & ", and may be empty. */
FisCase *fis_sample_try (const char *overrides, GError **error);
FisCase *fis_sample_new (const char *overrides);
char *fis_sample_text (void);
