/* What was read from a file of geometry or a table, in SI, ready for fis_edit_merge. */
#pragma once

#include "case/case.h"

typedef struct
{
  /* Only its regions, cracks, probes, conditions and mesh sizes count. A region's material is just a name, or NULL.
   * Each condition stands for some named edges. */
  FisCase *drawing;
  GArray *schedule; /* of FisScheduleRow: pumping rates; NULL for geometry */
  GPtrArray *notes; /* of char *: translated sentences on what was skipped, mended or assumed */
} FisImport;

FisImport *fis_import_new (void);
void fis_import_free (FisImport *self);

/* Adds a note, unless it is there already. */
void fis_import_note (FisImport *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisImport, fis_import_free)
