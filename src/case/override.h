/* Changing one value of a case's JSON before it is read, as --set does. */
#pragma once

#include "base/json.h"

/* ASSIGNMENT is PATH=VALUE. A value that is not JSON is text, and null removes what is there. */
gboolean fis_override_apply (cJSON *json, const char *assignment, GError **error);
