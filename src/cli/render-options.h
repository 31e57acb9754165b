/* The options of fissura-cli render, and how they set up an export. */
#pragma once

#include "export/export.h"

/* Each is NULL, or FALSE, when it was not given. */
typedef struct
{
  char **words, **overrides, **plots;
  char *out, *size, *time, *field, *show, *view, *ghost, *seconds, *text_size;
  char *from, *cut, *body, *crack_field;
  gboolean bare, dark;
} FisRenderOptions;

/* It complains of a wrong call. */
gboolean fis_render_options_parse (FisRenderOptions *self, int argc, char **argv);
void fis_render_options_clear (FisRenderOptions *self);

/* To an EXPORT that has its source. */
gboolean fis_render_options_apply (const FisRenderOptions *self, FisExportFormat format, FisExport *export,
                                   GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FisRenderOptions, fis_render_options_clear)
