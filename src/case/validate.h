/* The checks on a case that need no mesh. */
#pragma once

#include "case/case.h"

gboolean fis_case_validate (const FisCase *self, GError **error);

/* Its first two parts: each value by itself against its row in the tables, then the drawn shapes. */
gboolean fis_case_validate_values (const FisCase *self, GError **error);
gboolean fis_case_validate_shapes (const FisCase *self, GError **error);
