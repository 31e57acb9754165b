/* One open case and its run: the worker, the frames, the history and the time on show. */
#include "app/session.h"

#include "app/frame-store.h"
#include "case/validate.h"
#include "sim/worker.h"

#define FRAME_BUDGET ((gsize) 256 << 20)

/* A replay takes about this long, unless that would need more than 25 or fewer than 2 frames a second. */
#define REPLAY_MILLISECONDS 8000

struct _FisSession
{
  GObject parent_instance;

  FisCase *setup;
  FisWorker *worker; /* NULL until a run is set up */
  GError *refusal;   /* why none could be */
  FisFrameStore *frames;
  FisHistory *history;
  double shown_time; /* INFINITY: the newest, whatever that is */
  guint replay_timer;
};

G_DEFINE_FINAL_TYPE (FisSession, fis_session, G_TYPE_OBJECT)

static guint case_changed_signal, changed_signal;

static void
announce (FisSession *self)
{
  g_signal_emit (self, changed_signal, 0);
}

static void
take_frames (FisWorker *worker, gpointer user_data)
{
  FisSession *self = user_data;
  FisFrame *frame;

  while ((frame = fis_worker_pop_frame (worker)))
    {
      fis_history_append (self->history, frame);
      fis_frame_store_add (self->frames, frame);
      fis_frame_unref (frame);
    }
  announce (self);
}

static void
stop_replay (FisSession *self)
{
  g_clear_handle_id (&self->replay_timer, g_source_remove);
}

static void
drop_run (FisSession *self)
{
  stop_replay (self);
  g_clear_pointer (&self->worker, fis_worker_free);
  g_clear_pointer (&self->frames, fis_frame_store_free);
  g_clear_pointer (&self->history, fis_history_free);
  g_clear_error (&self->refusal);
  self->shown_time = INFINITY;
}

/* Drops the run and, if the case is valid, sets up a new one. */
static void
restart (FisSession *self, GError **error)
{
  drop_run (self);
  if (!self->setup || !fis_case_validate (self->setup, error))
    return;
  self->frames = fis_frame_store_new (FRAME_BUDGET);
  self->history = fis_history_new (self->setup);
  self->worker = fis_worker_new (self->setup, take_frames, self);
}

/* A run that failed before it had results is tried again, so that asking again says why again. */
static void
prepare (FisSession *self)
{
  const FisFrame *newest = fis_session_get_newest_frame (self);

  if (self->worker && (!fis_worker_get_error (self->worker) || (newest && newest->time > 0.0)))
    return;
  drop_run (self);
  announce (self);
  restart (self, &self->refusal);
}

static void
fis_session_dispose (GObject *object)
{
  FisSession *self = FIS_SESSION (object);

  g_clear_pointer (&self->setup, fis_case_free);
  drop_run (self);
  G_OBJECT_CLASS (fis_session_parent_class)->dispose (object);
}

static void
fis_session_class_init (FisSessionClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = fis_session_dispose;
  case_changed_signal = g_signal_new ("case-changed", FIS_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                      G_TYPE_NONE, 1, G_TYPE_BOOLEAN);
  changed_signal = g_signal_new ("changed", FIS_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
fis_session_init (FisSession *self)
{
  self->shown_time = INFINITY;
}

FisSession *
fis_session_new (void)
{
  return g_object_new (FIS_TYPE_SESSION, NULL);
}

void
fis_session_set_case (FisSession *self, const FisCase *setup)
{
  g_autoptr (FisCase) previous = self->setup;

  self->setup = setup ? fis_case_copy (setup) : NULL;
  restart (self, NULL);
  g_signal_emit (self, case_changed_signal, 0, FALSE);
  announce (self);
}

void
fis_session_edit_case (FisSession *self, const FisCase *setup)
{
  g_autoptr (FisCase) previous = self->setup;

  self->setup = fis_case_copy (setup);
  drop_run (self);
  g_signal_emit (self, case_changed_signal, 0, TRUE);
  announce (self);
}

double
fis_session_steer (FisSession *self, FisSteer steer)
{
  double time = self->worker ? fis_worker_steer (self->worker, steer) : 0.0;

  if (!isnan (time))
    fis_case_steer (self->setup, steer, time);
  announce (self);
  return time;
}

const FisCase *
fis_session_get_case (FisSession *self)
{
  return self->setup;
}

FisSessionState
fis_session_get_state (FisSession *self)
{
  if (!self->worker)
    return self->setup ? FIS_SESSION_PAUSED : FIS_SESSION_EMPTY;
  if (self->replay_timer)
    return FIS_SESSION_REPLAYING;
  switch (fis_worker_get_state (self->worker))
    {
    case FIS_WORKER_PAUSED:
      return FIS_SESSION_PAUSED;
    case FIS_WORKER_RUNNING:
      return FIS_SESSION_RUNNING;
    case FIS_WORKER_FINISHED:
    case FIS_WORKER_FAILED:
      break;
    }
  return FIS_SESSION_ENDED;
}

const GError *
fis_session_get_error (FisSession *self)
{
  return self->worker ? fis_worker_get_error (self->worker) : self->refusal;
}

const FisHistory *
fis_session_get_history (FisSession *self)
{
  return self->history;
}

static int
find_frame (FisSession *self, double time)
{
  return self->frames ? fis_frame_store_find (self->frames, time) : -1;
}

static FisFrame *
get_frame (FisSession *self, double time)
{
  int index = find_frame (self, time);

  return index < 0 ? NULL : fis_frame_store_get (self->frames, index);
}

FisFrame *
fis_session_get_shown_frame (FisSession *self)
{
  return get_frame (self, self->shown_time);
}

FisFrame *
fis_session_get_newest_frame (FisSession *self)
{
  return get_frame (self, INFINITY);
}

GPtrArray *
fis_session_list_frames (FisSession *self)
{
  GPtrArray *frames = g_ptr_array_new_with_free_func ((GDestroyNotify) fis_frame_unref);

  for (int i = 0; i <= find_frame (self, INFINITY); i++)
    g_ptr_array_add (frames, fis_frame_ref (fis_frame_store_get (self->frames, i)));
  return frames;
}

static void
move_to (FisSession *self, int index)
{
  int newest = find_frame (self, INFINITY);

  index = MAX (index, 0);
  self->shown_time = index >= newest ? INFINITY : fis_frame_store_get (self->frames, index)->time;
}

static gboolean
replay_next (gpointer user_data)
{
  FisSession *self = user_data;

  move_to (self, find_frame (self, self->shown_time) + 1);
  if (isinf (self->shown_time))
    stop_replay (self);
  announce (self);
  return G_SOURCE_CONTINUE;
}

static void
start_replay (FisSession *self)
{
  int count = fis_frame_store_count (self->frames);

  if (count < 2)
    return;
  if (isinf (self->shown_time))
    move_to (self, 0);

  /* Below drawing in priority, so that a slow machine still shows every frame. */
  self->replay_timer = g_timeout_add_full (G_PRIORITY_DEFAULT_IDLE, CLAMP (REPLAY_MILLISECONDS / count, 40, 500),
                                           replay_next, self, NULL);
}

void
fis_session_play (FisSession *self)
{
  prepare (self);

  FisSessionState state = fis_session_get_state (self);

  if (state == FIS_SESSION_ENDED)
    start_replay (self);
  else if (self->worker && state != FIS_SESSION_REPLAYING)
    {
      self->shown_time = INFINITY;
      fis_worker_run (self->worker);
    }
  announce (self);
}

void
fis_session_pause (FisSession *self)
{
  stop_replay (self);
  if (fis_session_get_state (self) == FIS_SESSION_RUNNING)
    fis_worker_pause (self->worker);
  announce (self);
}

void
fis_session_step (FisSession *self)
{
  prepare (self);

  FisSessionState state = fis_session_get_state (self);

  if (self->worker && isinf (self->shown_time) && (state == FIS_SESSION_PAUSED || state == FIS_SESSION_RUNNING))
    fis_worker_step (self->worker);
  fis_session_skip (self, 1);
}

void
fis_session_reset (FisSession *self)
{
  restart (self, NULL);
  announce (self);
}

static void
show_frame (FisSession *self, int index)
{
  stop_replay (self);
  move_to (self, index);
  announce (self);
}

void
fis_session_seek (FisSession *self, double time)
{
  show_frame (self, find_frame (self, time));
}

void
fis_session_skip (FisSession *self, int frames)
{
  show_frame (self, find_frame (self, self->shown_time) + frames);
}
