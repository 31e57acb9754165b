/* The frames of a run that are kept for looking back, within a budget of memory. */
#pragma once

#include "results/frame.h"

typedef struct FisFrameStore FisFrameStore;

/* When BUDGET bytes are reached it drops every other frame. The first and the newest always stay. */
FisFrameStore *fis_frame_store_new (gsize budget);
void fis_frame_store_free (FisFrameStore *self);

/* Takes a reference. Times must rise. */
void fis_frame_store_add (FisFrameStore *self, FisFrame *frame);

int fis_frame_store_count (const FisFrameStore *self);
FisFrame *fis_frame_store_get (const FisFrameStore *self, int index);

/* The index of the frame nearest to TIME, or -1 when there are none. */
int fis_frame_store_find (const FisFrameStore *self, double time);

/* An estimate of the bytes held. */
gsize fis_frame_store_get_size (const FisFrameStore *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisFrameStore, fis_frame_store_free)
