/* Lists of numbers, by name and in the order in which the names first came. Names are compared as pointers. */
#pragma once

#include <glib.h>

typedef struct
{
  GPtrArray *names;
  GPtrArray *lists; /* of GArray of int */
  GHashTable *places;
} FisBins;

FisBins fis_bins_new (void);
void fis_bins_add (FisBins *self, const char *name, int number);
void fis_bins_clear (FisBins *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FisBins, fis_bins_clear)
