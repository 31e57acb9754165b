/* Writing a case as JSON that reads back as the same case. Numbers are SI, and defaults are left out. */
#pragma once

#include <gio/gio.h>

#include "case/case.h"

char *fis_case_to_json (const FisCase *self);

/* A failure leaves an older file whole. */
gboolean fis_case_save (const FisCase *self, GFile *file, GError **error);
