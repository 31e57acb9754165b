/* The error domain that the whole program reports in. */
#include "base/error.h"

typedef FisCulprit FisErrorPrivate;

static void
fis_error_private_init (FisErrorPrivate *self)
{
  *self = (FisCulprit){ 0 };
}

static void
fis_error_private_copy (const FisErrorPrivate *self, FisErrorPrivate *copy)
{
  *copy = *self;
}

static void
fis_error_private_clear (FisErrorPrivate *self)
{
}

G_DEFINE_EXTENDED_ERROR (FisError, fis_error)

gboolean
fis_fail (GError **error, FisErrorCode code, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (FIS_ERROR, (int) code, format, arguments));
  va_end (arguments);
  return FALSE;
}

gboolean
fis_blame (GError **error, FisCulprit culprit, const char *format, ...)
{
  va_list arguments;
  GError *made;

  va_start (arguments, format);
  made = g_error_new_valist (FIS_ERROR, FIS_ERROR_CASE, format, arguments);
  va_end (arguments);
  *fis_error_get_private (made) = culprit;
  g_propagate_error (error, made);
  return FALSE;
}

FisCulprit
fis_error_get_culprit (const GError *error)
{
  return error->domain == FIS_ERROR ? *fis_error_get_private (error) : (FisCulprit){ 0 };
}

gboolean
fis_error_set_culprit (GError **error, FisCulprit culprit)
{
  if (error && *error && (*error)->domain == FIS_ERROR)
    *fis_error_get_private (*error) = culprit;
  return FALSE;
}
