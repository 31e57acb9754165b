/* The error domain that the whole program reports in. */
#pragma once

#include <glib.h>

#define FIS_ERROR (fis_error_quark ())

typedef enum
{
  FIS_ERROR_CASE,   /* the case or the call is at fault: exit status 2 */
  FIS_ERROR_MESH,   /* the mesher gave no sound mesh */
  FIS_ERROR_SOLVER, /* the solver could not go on: exit status 1 */
} FisErrorCode;

GQuark fis_error_quark (void);

/* Sets ERROR and returns FALSE, so that a check fits in one statement. */
gboolean fis_fail (GError **error, FisErrorCode code, const char *format, ...) G_GNUC_PRINTF (3, 4);
