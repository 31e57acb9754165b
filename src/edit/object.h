/* The things in a case, addressed by kind and index, and the edits that apply to any of them. */
#pragma once

#include "base/error.h"
#include "case/parameter.h"

typedef struct
{
  FisObjectKind kind;
  int index; /* in the case's list of that kind */
} FisObject;

#define FIS_NO_OBJECT ((FisObject){ FIS_OBJECT_NONE, 0 })

static inline gboolean
fis_object_equal (FisObject a, FisObject b)
{
  return a.kind == b.kind && (a.kind == FIS_OBJECT_NONE || a.index == b.index);
}

/* The list that holds objects of a KIND, and the table of their keys. NULL for FIS_OBJECT_NONE. */
GPtrArray *fis_object_list (const FisCase *setup, FisObjectKind kind);
const FisSection *fis_object_section (FisObjectKind kind);

/* Its FisRegion, FisCrack and so on, or NULL if there is no such object, as may be after an undo. */
gpointer fis_object_get (const FisCase *setup, FisObject object);

/* Its name, or for a condition without one its type. */
const char *fis_object_label (const FisCase *setup, FisObject object);

/* STEM if it is free for an object of a KIND, else STEM with the next free number in place of any that it ends in. */
char *fis_object_unique_name (const FisCase *setup, FisObjectKind kind, const char *stem);

/* References follow. It refuses a name that is taken or unsound; only a condition may have an empty one. */
gboolean fis_edit_rename (FisCase *setup, FisObject object, const char *name, GError **error);

/* Moves COUNT objects together. Conditions at points on their outlines and paths go with them, once. */
void fis_edit_move (FisCase *setup, const FisObject *objects, int count, FisVec offset);

/* A copy, moved by OFFSET, at the end of its list. Conditions on the original are not copied. FIS_NO_OBJECT if the
 * list is full. */
FisObject fis_edit_duplicate (FisCase *setup, FisObject object, FisVec offset);

/* Gives it another place in its list, and returns it there. A later region is painted over an earlier. */
FisObject fis_edit_reorder (FisCase *setup, FisObject object, int index);

/* Deletes COUNT objects and the conditions on them, wells included. Regions of a deleted material take another, or go
 * too if there is none; cracks of a deleted joint are left broken and bare. Later objects move up their lists. */
void fis_edit_delete (FisCase *setup, const FisObject *objects, int count);
