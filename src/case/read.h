/* Reading a case from JSON. A case that is returned has passed fis_case_validate. */
#pragma once

#include <gio/gio.h>

#include "case/case.h"

#define FIS_MAX_CASE_BYTES 4000000

/* OVERRIDES is NULL or a NULL-ended list such as "time.end=5". LENGTH may be -1. */
FisCase *fis_case_parse (const char *text, gssize length, const char *const *overrides, GError **error);
FisCase *fis_case_load (GFile *file, const char *const *overrides, GError **error);
