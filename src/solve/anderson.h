/* Anderson acceleration (Walker and Ni 2011): improves each step of an iteration from the few before it. */
#pragma once

#include <glib.h>

typedef struct FisAnderson FisAnderson;

FisAnderson *fis_anderson_new (int size);
void fis_anderson_free (FisAnderson *self);
void fis_anderson_forget (FisAnderson *self);

/* Gives a better STEP from X than the plain CORRECTION. WEIGHTS make the entries of a correction comparable. */
void fis_anderson_improve (FisAnderson *self, const double *x, const double *correction, const double *weights,
                           double *step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisAnderson, fis_anderson_free)
