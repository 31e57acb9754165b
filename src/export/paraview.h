/* The kept frames of a run as a ParaView collection. */
#pragma once

#include "export/export.h"

/* FILE lists them, and they go into a new folder beside it. */
gboolean fis_paraview_write (FisExport *self, GFile *file, GCancellable *cancellable, GError **error);
