/* The error domain that the whole program reports in. */
#include "base/error.h"

G_DEFINE_QUARK (fis_error, fis_error)

gboolean
fis_fail (GError **error, FisErrorCode code, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (FIS_ERROR, (int) code, format, arguments));
  va_end (arguments);
  return FALSE;
}
