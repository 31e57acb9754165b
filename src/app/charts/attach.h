/* Joins the plots and the exports to a window. */
#pragma once

#include "app/canvas.h"
#include "app/editor.h"
#include "app/plots.h"

/* Gives WINDOW the action groups "plots" and "export", and draws on CANVAS the lines that are plotted along. */
void fis_charts_attach (GtkWindow *window, FisEditor *editor, FisCanvas *canvas, FisPlots *plots);
