/* Sorting a tracing into regions, holes and cracks. */
#pragma once

#include "import/compose.h"

/* For a drawing, where only nesting and names tell what is solid. */
gboolean fis_sort_lines (const FisComposer *composer, GError **error);

/* For a model that has surfaces. */
gboolean fis_sort_surfaces (const FisComposer *composer, GError **error);
