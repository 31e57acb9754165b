/* One key of one object of a case, addressed so that the address holds for any copy of the case; and reading and
 * changing it the way a form does. A change that fails may leave the case half changed, so make it on a draft. */
#pragma once

#include "edit/object.h"

#define FIS_SLOT_DEPTH 4

typedef struct
{
  FisObject object; /* FIS_NO_OBJECT: the case itself */
  int depth;
  const FisParameter *path[FIS_SLOT_DEPTH]; /* groups, and last the key */
  int row;                                  /* of a path, an outline or a time table; else -1 */
  int column;                               /* of such a row, or the component of a vector or a tensor */
} FisSlot;

FisSlot fis_slot_of_object (FisObject object);
FisSlot fis_slot_enter (const FisSlot *self, const FisParameter *parameter);

const FisParameter *fis_slot_parameter (const FisSlot *self);
gboolean fis_slot_is (const FisSlot *self, const char *key);

/* The table and the record that hold the key, and its field. The last two are NULL if SETUP has no such thing. */
const FisSection *fis_slot_section (const FisSlot *self);
gpointer fis_slot_record (const FisSlot *self, const FisCase *setup);
gpointer fis_slot_field (const FisSlot *self, const FisCase *setup);

/* Such as "growth.length". */
char *fis_slot_name (const FisSlot *self);
FisQuantity fis_slot_quantity (const FisSlot *self, const FisCase *setup);

/* The points of a path or an outline, or the rows of a time table; NULL if there are none. */
GArray *fis_slot_rows (const FisSlot *self, const FisCase *setup);

/* Adds a row after the slot's, or removes the slot's. */
gboolean fis_slot_insert_row (const FisSlot *self, FisCase *setup, GError **error);
gboolean fis_slot_remove_row (const FisSlot *self, FisCase *setup, GError **error);

/* A boolean, whether an optional group is there, or whether a value has a time table. */
gboolean fis_slot_is_on (const FisSlot *self, const FisCase *setup);
void fis_slot_switch (const FisSlot *self, FisCase *setup, gboolean on);

/* A number with its unit, a text, or the edges of a target; empty if it is not set. A number typed with no unit is in
 * the one shown, and empty text gives the default. */
char *fis_slot_format (const FisSlot *self, const FisCase *setup);
gboolean fis_slot_type (const FisSlot *self, FisCase *setup, const char *text, GError **error);

/* The kind of object whose name the key holds, or FIS_OBJECT_NONE. */
FisObjectKind fis_slot_refers_to (const FisSlot *self);

/* The labels to choose from for a choice, a reference, a target or the fluid; and choosing one. */
GStrv fis_slot_list_options (const FisSlot *self, const FisCase *setup, int *chosen);
gboolean fis_slot_choose (const FisSlot *self, FisCase *setup, int option, GError **error);

/* Puts a condition on one more edge of a region, or takes it off one unless that is its last. FALSE if the condition
 * is on something else. */
gboolean fis_edit_toggle_edge (FisCase *setup, int condition, int region, int edge);
