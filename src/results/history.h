/* The table of readings over time: what history.csv holds and the plots draw. */
#pragma once

#include "results/frame.h"

typedef struct FisHistory FisHistory;

FisHistory *fis_history_new (const FisCase *setup);
FisHistory *fis_history_copy (const FisHistory *self);
void fis_history_free (FisHistory *self);
void fis_history_append (FisHistory *self, const FisFrame *frame);

int fis_history_count_rows (const FisHistory *self);
int fis_history_count_columns (const FisHistory *self);
const char *fis_history_column_name (const FisHistory *self, int column);

/* The column called NAME, such as "time" or "main.length", or -1. */
int fis_history_find_column (const FisHistory *self, const char *name);
double fis_history_value (const FisHistory *self, int row, int column);

/* Lines of history.csv, each with its line end. */
char *fis_history_csv_header (const FisHistory *self);
char *fis_history_csv_row (const FisHistory *self, int row);

/* For a kept run. Packing returns a floating reference, and unpacking NULL if PACKED is damaged. */
GVariant *fis_history_pack (const FisHistory *self);
FisHistory *fis_history_unpack (GVariant *packed, const FisCase *setup);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisHistory, fis_history_free)
