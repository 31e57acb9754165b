/* The materials and fluids that come with the program, from data/materials.json. */
#pragma once

#include "edit/object.h"

typedef struct
{
  const char *key;    /* such as "granite": the name that a copy gets in a case */
  const char *label;  /* translated */
  const char *source; /* of its values */
  const FisMaterial *material;
  const FisFluid *fluid; /* exactly one of these two is set */
} FisLibraryEntry;

/* Ends with an empty row, and lasts as long as the program. */
const FisLibraryEntry *fis_library_entries (void);

/* NULL if there is none. */
const FisLibraryEntry *fis_library_find (const char *key);

/* The case's copy of a material of the library, which is made unless an unedited one is there. Its non-local length
 * suits the drawing. To copy a material of the case, use fis_edit_duplicate. */
FisObject fis_edit_import_material (FisCase *setup, const FisLibraryEntry *entry);

/* Fills a region, or a hole, with one of the case's materials. */
void fis_edit_assign_material (FisCase *setup, int region, int material);

/* Copies FLUID into the case; NULL makes it dry. */
void fis_edit_set_fluid (FisCase *setup, const FisFluid *fluid);
