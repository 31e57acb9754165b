/* The error domain that the whole program reports in. */
#pragma once

#include "base/vec.h"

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

typedef enum
{
  FIS_OBJECT_NONE,
  FIS_OBJECT_MATERIAL,
  FIS_OBJECT_JOINT,
  FIS_OBJECT_REGION,
  FIS_OBJECT_CRACK,
  FIS_OBJECT_CONDITION,
  FIS_OBJECT_PROBE,
} FisObjectKind;

/* What an error is about, so that the window can point at it. */
typedef struct
{
  FisObjectKind kind;
  int index; /* in the case's list of that kind */
  gboolean has_point;
  FisVec point;
} FisCulprit;

static inline FisCulprit
fis_culprit (FisObjectKind kind, int index)
{
  return (FisCulprit){ .kind = kind, .index = index };
}

static inline FisCulprit
fis_culprit_at (FisObjectKind kind, int index, FisVec point)
{
  return (FisCulprit){ kind, index, TRUE, point };
}

/* fis_fail with FIS_ERROR_CASE, for a fault of CULPRIT. */
gboolean fis_blame (GError **error, FisCulprit culprit, const char *format, ...) G_GNUC_PRINTF (3, 4);

/* All zero if ERROR blames nothing. */
FisCulprit fis_error_get_culprit (const GError *error);

/* Makes an error that is already set blame CULPRIT, and returns FALSE. */
gboolean fis_error_set_culprit (GError **error, FisCulprit culprit);
