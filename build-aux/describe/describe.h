/* Documents that are generated from the parameter tables. */
#pragma once

#include "case/parameter.h"

char *fis_describe_schema (void);
char *fis_describe_reference (void);
