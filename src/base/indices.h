/* Arrays of indices, and lists of them grouped by a key. */
#pragma once

#include <glib.h>

/* COUNT times -1, which stands for "none". */
int *fis_indices_new (int count);

/* The items of key K are items[start[K]] up to items[start[K + 1]], in rising order. */
typedef struct
{
  int *start;
  int *items;
} FisGroups;

/* Groups the positions in KEYS by the key there; negative keys are left out. */
FisGroups fis_groups_new (const int *keys, int count, int n_keys);
void fis_groups_clear (FisGroups *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FisGroups, fis_groups_clear)
