/* The choices that a file of geometry leaves open. All zero chooses well for most files. */
#pragma once

#include <glib.h>

/* What a layer, a physical group or a list of points becomes. */
typedef enum
{
  FIS_ROLE_AUTO, /* by its shape and its name */
  FIS_ROLE_SOLID,
  FIS_ROLE_HOLE,
  FIS_ROLE_CRACK,
  FIS_ROLE_PROBES,
  FIS_ROLE_SCHEDULE, /* of a table: times and rates */
  FIS_ROLE_ROLLER,   /* these three are for named edges */
  FIS_ROLE_FIXED,
  FIS_ROLE_DRAINED,
  FIS_ROLE_SKIP,
  FIS_N_ROLES,
} FisRole;

typedef struct
{
  double unit;       /* metres in a unit of the file; 0: what the file says, or else 1 */
  double gap;        /* ends nearer than this are joined, in metres; 0: a small share of the drawing */
  FisRole role;      /* of a table; other formats ignore it */
  GHashTable *roles; /* from the name of a layer or group to GINT_TO_POINTER (FisRole); may be NULL */
  gboolean has_body; /* the case has regions already, so an open list of points is a crack and not an outline */
  int seconds;       /* of processor time that a .geo script may take; 0: FIS_GEO_SECONDS */
} FisImportOptions;

#define FIS_GEO_SECONDS 10

/* Reads a word such as "hole". */
gboolean fis_role_parse (const char *word, FisRole *role, GError **error);

/* The role that the user gave NAME, which may be NULL. */
FisRole fis_role_given (const FisImportOptions *options, const char *name);

/* That, or else the one that a word of NAME suggests, such as "fault" or "tunnel". */
FisRole fis_role_guess (const FisImportOptions *options, const char *name);
