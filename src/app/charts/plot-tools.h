/* The buttons beside the plots: add one, keep a ghost, export. */
#pragma once

#include <gtk/gtk.h>

#include "results/history.h"

GtkWidget *fis_plot_tools_new (void);

/* Makes the menu offer the plots that a run can have. */
void fis_plot_tools_offer (GtkWidget *self, const FisCase *setup, const FisHistory *history);
