/* Everything that a run remembers at one time. A step never changes a state: it makes a new one, so a step that is
 * cut leaves nothing to undo. */
#pragma once

#include "fem/model.h"

typedef struct
{
  FisModel *model;
  double time;

  /* One entry a degree of freedom. */
  double *x;
  double *content; /* the fluid gained since time 0, m³ */
  double *filling; /* how fast that grew in the last step */

  double *strain;         /* for each cell, the non-local equivalent strain */
  double *strain_history; /* for each cell, its largest value so far */
  FisVec *history_site;   /* for each cell, where that strain was measured: perhaps in an earlier mesh */
  double *damage;         /* for each cell */
  FisCohesiveHistory (*joints)[2];

  FisVec *reactions; /* for each condition */
  double injected, drained;
  int n_nucleated;
  double scales[FIS_N_BALANCES]; /* the largest that the terms of each balance have been */
} FisState;

/* One of the arrays above. Its records are made of doubles. */
typedef struct
{
  const char *key; /* in checkpoints */
  gsize offset, size;
  int (*count) (const FisModel *model);
} FisStateArray;

extern const FisStateArray fis_state_arrays[]; /* ends with an empty row */

static inline gpointer
fis_state_get_array (const FisState *self, const FisStateArray *array)
{
  return G_STRUCT_MEMBER (gpointer, self, array->offset);
}

/* The state at time 0: unmoved and undamaged, with the cracks as drawn. */
FisState *fis_state_new (FisModel *model);
FisState *fis_state_copy (const FisState *self);
void fis_state_free (FisState *self);

typedef struct
{
  double in_rock, in_cracks, in_wells;
} FisFluidHeld;

FisFluidHeld fis_state_sum_fluid (const FisState *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisState, fis_state_free)
