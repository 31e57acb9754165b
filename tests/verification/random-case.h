/* Seeded cases of the kind users draw: layers, holes, crossing cracks, stressed ground and wells, at any scale. */
#pragma once

#include "case/case.h"

FisCase *fis_random_case_new (guint32 seed);
