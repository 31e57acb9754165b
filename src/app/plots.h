/* The row of live plots of a session's history. It hides itself for a case with nothing to plot. */
#pragma once

#include <gtk/gtk.h>

#include "app/session.h"

#define FIS_TYPE_PLOTS (fis_plots_get_type ())
G_DECLARE_FINAL_TYPE (FisPlots, fis_plots, FIS, PLOTS, GtkWidget)

/* Call it once. */
void fis_plots_bind (FisPlots *self, FisSession *session);
