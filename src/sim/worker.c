/* A run on a thread of its own. */
#include "sim/worker.h"

#include "sim/run.h"

/* The maker and the thread each hold a reference. */
struct FisWorker
{
  FisCase *setup;
  GCancellable *cancellable;
  GAsyncQueue *frames;
  GSource *wake_up; /* in the maker's main context */
  FisWorkerNotify notify;
  gpointer user_data;

  GMutex lock; /* over the rest */
  GCond changed;
  FisWorkerState state;
  gboolean pause_at_frame;
  GArray *steers; /* of FisSteer, waiting for the next output time */
  double steer_time;
  GError *error;
};

static GMutex threads_lock;
static GCond thread_ended;
static int n_threads;

static void
clear_worker (gpointer data)
{
  FisWorker *self = data;

  fis_case_free (self->setup);
  g_object_unref (self->cancellable);
  g_async_queue_unref (self->frames);
  g_source_unref (self->wake_up);
  g_mutex_clear (&self->lock);
  g_cond_clear (&self->changed);
  g_array_unref (self->steers);
  g_clear_error (&self->error);
}

/* Takes over FRAME and ERROR, either of which may be NULL. */
static void
publish (FisWorker *self, FisFrame *frame, gboolean stepped, gboolean finished, GError *error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);

  if (frame != NULL)
    g_async_queue_push (self->frames, frame);
  self->error = error;
  if (error != NULL || finished)
    self->state = error != NULL ? FIS_WORKER_FAILED : FIS_WORKER_FINISHED;
  else if (stepped && self->pause_at_frame)
    self->state = FIS_WORKER_PAUSED;
  if (!g_cancellable_is_cancelled (self->cancellable))
    g_source_set_ready_time (self->wake_up, 0);
}

/* FALSE once there is nothing more to do. */
static gboolean
wait_to_run (FisWorker *self)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);

  while (self->state == FIS_WORKER_PAUSED && !g_cancellable_is_cancelled (self->cancellable))
    g_cond_wait (&self->changed, &self->lock);
  return self->state == FIS_WORKER_RUNNING && !g_cancellable_is_cancelled (self->cancellable);
}

static void
apply_steers (FisWorker *self, FisRun *run)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);

  if (fis_run_get_time (run) < self->steer_time)
    return;
  for (guint i = 0; i < self->steers->len; i++)
    fis_run_steer (run, g_array_index (self->steers, FisSteer, i));
  g_array_set_size (self->steers, 0);
  self->steer_time = fis_run_get_next_output_time (run);
}

static void
drive_run (FisWorker *self)
{
  GError *error = NULL;
  g_autoptr (FisRun) run = fis_run_new (self->setup, self->cancellable, &error);

  publish (self, run != NULL ? fis_run_capture (run) : NULL, FALSE, FALSE, g_steal_pointer (&error));
  while (wait_to_run (self))
    {
      FisFrame *frame = NULL;

      apply_steers (self, run);

      /* A frame that is finished during a pause waits for its end, so that pausing holds the picture at once. */
      if (!fis_run_step (run, self->cancellable, &frame, &error) || frame != NULL)
        {
          wait_to_run (self);
          publish (self, frame, TRUE, fis_run_is_finished (run), g_steal_pointer (&error));
        }
    }
}

static gpointer
thread_main (gpointer data)
{
  drive_run (data);
  g_atomic_rc_box_release_full (data, clear_worker);

  g_mutex_lock (&threads_lock);
  n_threads--;
  g_cond_broadcast (&thread_ended);
  g_mutex_unlock (&threads_lock);
  return NULL;
}

static gboolean
dispatch_once (GSource *source, GSourceFunc callback, gpointer data)
{
  g_source_set_ready_time (source, -1);
  return callback (data);
}

static gboolean
tell_maker (gpointer data)
{
  FisWorker *self = data;

  self->notify (self, self->user_data);
  return G_SOURCE_CONTINUE;
}

FisWorker *
fis_worker_new (const FisCase *setup, FisWorkerNotify notify, gpointer user_data)
{
  static GSourceFuncs wake_up_funcs = { .dispatch = dispatch_once };
  FisWorker *self = g_atomic_rc_box_new0 (FisWorker);

  self->setup = fis_case_copy (setup);
  self->cancellable = g_cancellable_new ();
  self->frames = g_async_queue_new_full ((GDestroyNotify) fis_frame_unref);
  self->steers = g_array_new (FALSE, FALSE, sizeof (FisSteer));
  self->notify = notify;
  self->user_data = user_data;
  g_mutex_init (&self->lock);
  g_cond_init (&self->changed);
  self->wake_up = g_source_new (&wake_up_funcs, sizeof (GSource));
  g_source_set_priority (self->wake_up, G_PRIORITY_DEFAULT_IDLE); /* a fast run must not starve the drawing */
  g_source_set_callback (self->wake_up, tell_maker, self, NULL);
  g_source_attach (self->wake_up, g_main_context_get_thread_default ());

  g_mutex_lock (&threads_lock);
  n_threads++;
  g_mutex_unlock (&threads_lock);
  g_thread_unref (g_thread_new ("solver", thread_main, g_atomic_rc_box_acquire (self)));
  return self;
}

void
fis_worker_free (FisWorker *self)
{
  g_mutex_lock (&self->lock);
  g_cancellable_cancel (self->cancellable);
  g_source_destroy (self->wake_up);
  g_cond_signal (&self->changed);
  g_mutex_unlock (&self->lock);
  g_atomic_rc_box_release_full (self, clear_worker);
}

static void
command (FisWorker *self, FisWorkerState state, gboolean pause_at_frame)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);

  if (self->state == FIS_WORKER_FINISHED || self->state == FIS_WORKER_FAILED)
    return;
  self->state = state;
  self->pause_at_frame = pause_at_frame;
  g_cond_signal (&self->changed);
  g_source_set_ready_time (self->wake_up, 0);
}

void
fis_worker_run (FisWorker *self)
{
  command (self, FIS_WORKER_RUNNING, FALSE);
}

void
fis_worker_pause (FisWorker *self)
{
  command (self, FIS_WORKER_PAUSED, FALSE);
}

void
fis_worker_step (FisWorker *self)
{
  command (self, FIS_WORKER_RUNNING, TRUE);
}

double
fis_worker_steer (FisWorker *self, FisSteer steer)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);

  if (self->state == FIS_WORKER_FAILED || self->steer_time >= self->setup->time.end)
    return NAN;
  g_array_append_val (self->steers, steer);
  return self->steer_time;
}

FisWorkerState
fis_worker_get_state (FisWorker *self)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);

  return self->state;
}

const GError *
fis_worker_get_error (FisWorker *self)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);

  return self->error;
}

FisFrame *
fis_worker_pop_frame (FisWorker *self)
{
  return g_async_queue_try_pop (self->frames);
}

void
fis_worker_join_all (void)
{
  g_mutex_lock (&threads_lock);
  while (n_threads > 0)
    g_cond_wait (&thread_ended, &threads_lock);
  g_mutex_unlock (&threads_lock);
}
