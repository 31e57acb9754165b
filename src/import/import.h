/* Reading DXF drawings, Gmsh scripts and meshes, and tables of points or pumping rates. */
#pragma once

#include <gio/gio.h>

#include "import/options.h"
#include "import/result.h"

typedef enum
{
  FIS_FORMAT_NONE,
  FIS_FORMAT_DXF,
  FIS_FORMAT_GEO,
  FIS_FORMAT_MSH,
  FIS_FORMAT_TABLE,
} FisFormat;

/* For a file chooser: "dxf" and so on, ending with NULL. */
const char *const *fis_import_suffixes (void);

/* By the end of a file's NAME; FIS_FORMAT_NONE if it cannot be imported. */
FisFormat fis_import_format (const char *name);

/* Safe on any thread. OPTIONS may be NULL. */
FisImport *fis_import_load (GFile *file, const FisImportOptions *options, GCancellable *cancellable, GError **error);
FisImport *fis_import_parse (GBytes *bytes, FisFormat format, const FisImportOptions *options,
                             GCancellable *cancellable, GError **error);
