/* Named edges as conditions of the same name, which leave them free until the user chooses another type. */
#pragma once

#include "case/case.h"
#include "import/options.h"

/* NAMES has one on each line, or is NULL. REGION is the last of the drawing. */
gboolean fis_named_edges_add (FisCase *drawing, const FisRegion *region, int edge, const char *names,
                              const FisImportOptions *options, GError **error);

/* A name that covers a side of the bounding box gets one condition on that side. Others keep one for each region, all
 * with that name. */
void fis_named_edges_settle (FisCase *drawing);
