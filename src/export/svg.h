/* Plots as SVG whose words stay text, so that they can be searched and edited. */
#pragma once

#include "export/export.h"

GBytes *fis_svg_make (const FisExport *self, const GPtrArray *charts);
