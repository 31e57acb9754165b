/* Disjoint sets of the integers from 0, kept as an array of parents. */
#pragma once

#include <glib.h>

static inline int *
fis_sets_new (int count)
{
  int *parent = g_new0 (int, count + 1);

  for (int i = 0; i < count; i++)
    parent[i] = i;
  return parent;
}

/* The lowest member of the set that holds ITEM. */
static inline int
fis_sets_find (int *parent, int item)
{
  while (parent[item] != item)
    {
      parent[item] = parent[parent[item]];
      item = parent[item];
    }
  return item;
}

static inline void
fis_sets_join (int *parent, int a, int b)
{
  int root_a = fis_sets_find (parent, a), root_b = fis_sets_find (parent, b);

  parent[MAX (root_a, root_b)] = MIN (root_a, root_b);
}
