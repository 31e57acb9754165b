/* A run on a thread of its own. Every function here is for the thread that made the worker, and none blocks. */
#pragma once

#include "case/steer.h"
#include "results/frame.h"

typedef struct FisWorker FisWorker;

typedef enum
{
  FIS_WORKER_PAUSED,
  FIS_WORKER_RUNNING,
  FIS_WORKER_FINISHED,
  FIS_WORKER_FAILED,
} FisWorkerState;

/* Called in the maker's main context when there are new frames or the state has changed. */
typedef void (*FisWorkerNotify) (FisWorker *worker, gpointer user_data);

/* Copies SETUP, meshes it in the background and publishes the frame of time 0. It starts paused. */
FisWorker *fis_worker_new (const FisCase *setup, FisWorkerNotify notify, gpointer user_data);

/* The same, but it goes on from a CHECKPOINT (see fis_run_resume), whose frame it does not publish again. */
FisWorker *fis_worker_new_from (const FisCase *setup, GVariant *checkpoint, FisWorkerNotify notify, gpointer user_data);

/* Cancels the run. NOTIFY is not called again, and the thread ends by itself. */
void fis_worker_free (FisWorker *self);

void fis_worker_run (FisWorker *self);
void fis_worker_pause (FisWorker *self);

/* Holds the run back so that frames come at least this many SECONDS apart. 0 is full speed. */
void fis_worker_set_pace (FisWorker *self, double seconds);

/* Runs to the next output time, then pauses. */
void fis_worker_step (FisWorker *self);

/* Makes a change at the first output time that the run has not gone past, and returns that time. Pass it to
 * fis_case_steer to record the change in a case that replays this run. NAN if the run is over. */
double fis_worker_steer (FisWorker *self, FisSteer steer);

/* It follows run, pause and step at once. */
FisWorkerState fis_worker_get_state (FisWorker *self);

/* Why it failed, or NULL. */
const GError *fis_worker_get_error (FisWorker *self);

/* The oldest frame not yet taken, or NULL. The caller owns the reference. */
FisFrame *fis_worker_pop_frame (FisWorker *self);

/* That of the frame last taken, or NULL. It lasts until the next is taken. */
GVariant *fis_worker_get_checkpoint (FisWorker *self);

/* Blocks until the threads of freed workers have ended. Call it last in main: Gmsh must not be busy at exit. */
void fis_worker_join_all (void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisWorker, fis_worker_free)
