/* The checks on a case that need no mesh. */
#pragma once

#include "case/case.h"

gboolean fis_case_validate (const FisCase *self, GError **error);
