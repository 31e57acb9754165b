/* A run as a video or an animated GIF, encoded by ffmpeg. */
#pragma once

#include "export/export.h"

/* Whether ffmpeg is on the path. The error says how to get it. */
gboolean fis_video_find_encoder (GError **error);

/* The camera, the colours and the axes stay still throughout. */
GBytes *fis_video_make (FisExport *self, FisExportFormat format, GCancellable *cancellable, GError **error);
