/* What is fuzzed: each reader, and what the program then does with whatever it accepts. */
#pragma once

#include <glib.h>

typedef struct
{
  const char *name;                      /* of its folder in corpus/ */
  gboolean (*feed) (GBytes *input);      /* TRUE if it was accepted; it aborts on a fault */
  void (*write_seed) (const char *path); /* for a format that the program writes itself; may be NULL */
} FisFuzzTarget;

/* Ends with an empty row. */
extern const FisFuzzTarget fis_fuzz_targets[];
