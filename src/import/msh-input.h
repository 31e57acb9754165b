/* The numbers and lines of a .msh file, as text or in binary. After a fault every read gives 0, so that a loop need
 * only ask fis_msh_ok. */
#pragma once

#include <glib.h>

typedef struct
{
  const char *start, *at, *end;
  gboolean binary;  /* numbers are */
  gboolean swapped; /* their bytes are in the other order */
  int size_bytes;   /* of a size in binary */
  GError *error;    /* the first fault */
} FisMshInput;

static inline gboolean
fis_msh_ok (const FisMshInput *self)
{
  return !self->error;
}

/* The message says where. */
void fis_msh_fail (FisMshInput *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

gint64 fis_msh_int (FisMshInput *self);
gint64 fis_msh_size (FisMshInput *self);
double fis_msh_double (FisMshInput *self);

/* A number that is text in binary files too. */
double fis_msh_text_number (FisMshInput *self);

/* The rest of the line, without spaces round it. */
char *fis_msh_line (FisMshInput *self);

/* Goes to the start of the next section, and returns its name, such as "Nodes", or NULL at the end. */
char *fis_msh_begin_section (FisMshInput *self);

/* Goes past the end of a section. Unless it is SKIPPED, all of it must have been read. */
void fis_msh_end_section (FisMshInput *self, const char *name, gboolean skipped);
