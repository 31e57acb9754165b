/* Importing text and the sample files, and measuring what comes of them. */
#pragma once

#include "import/import.h"
#include "support.h"

/* These must succeed. OPTIONS may be NULL. */
FisImport *fis_test_import (const char *text, FisFormat format, const FisImportOptions *options);
FisImport *fis_test_import_sample (const char *name, const FisImportOptions *options);

/* It must fail with a message that matches PATTERN. */
void fis_test_refuse_import (const char *text, FisFormat format, const char *pattern);

GBytes *fis_test_load_sample (const char *name);

/* The sample gives the same when it is saved in other encodings and with other line ends. */
void fis_test_check_encodings (const char *name);

/* All of it as text, without the notes. */
char *fis_test_describe_import (const FisImport *import);
gboolean fis_test_has_note (const FisImport *import, const char *pattern);

const FisRegion *fis_test_region (const FisImport *import, const char *name);
const GArray *fis_test_crack_path (const FisImport *import, const char *name);
double fis_test_region_area (const FisRegion *region);

/* The name of the region that fills a point, or NULL. */
const char *fis_test_filling (const FisImport *import, double x, double y);
