/* Writing loops and chains into an import as the regions, cracks and probes of a case. */
#pragma once

#include "import/options.h"
#include "import/result.h"
#include "import/tracing.h"

typedef struct
{
  FisImport *import;
  FisTracing *tracing;
  const FisImportOptions *options;
  FisBox bounds; /* of the tracing */
} FisComposer;

/* Regions are painted in the order in which they come. The names on a loop's pieces name its edges. */
gboolean fis_compose_region (const FisComposer *self, const FisTracedFace *loop, gboolean hole, GError **error);
gboolean fis_compose_crack (const FisComposer *self, const char *name, const GArray *pieces, GError **error);

/* Adds the tracing's marks as probes, and settles the conditions on named edges. */
gboolean fis_compose_finish (const FisComposer *self, GError **error);

/* Fails if COUNT is more regions than a case can hold. */
gboolean fis_compose_check_regions (guint count, GError **error);
