/* Supernodal L D Lᵀ without pivoting, left-looking (Ng and Peyton 1993). A large factor is shared between two
 * threads, in a way that depends only on its pattern, so the result does not depend on the machine's load. */
#include "solve/ldl.h"

#include <cblas.h>
#include <string.h>

#include "base/pair.h"
#include "base/pulse.h"
#include "base/vectorize.h"
#include "solve/teams.h"

enum
{
  BLOCK = 16
}; /* columns of a panel that are factorized between calls to the BLAS */

#define LEAST_SHARED_UPDATE 2e7 /* multiplications, which repay starting a thread */

#define PULSE_HEIGHT 64 /* a panel with fewer rows is over too soon to ask */

/* A negated row that is all but zero gets this share of the pivot it would have if eliminated last. */
#define REGULARIZATION 1e-11

/* Columns with the same rows below them, stored as one dense panel by columns. */
typedef struct
{
  int first, width, height;
  FisTeam team;
  gboolean is_kept; /* its values still hold */
  const int *rows;
  double *values;
  int next_row;     /* the first that has not yet updated a later supernode */
  int next_waiting; /* another supernode waiting to update the same one, or -1 */
  int waiting;      /* the first that waits to update this one, or -1 */
} Supernode;

/* What one thread works with. The first does the top as well. */
typedef struct
{
  FisLdl *ldl;
  FisTeam team;
  gboolean failed;
  int *local;               /* of each place, its row in the panel at hand */
  double *product, *scaled; /* room for one update */
  double *vector;
} Worker;

struct FisLdl
{
  int size, n_supernodes, n_workers;
  Supernode *supernodes;
  int *rows;
  int *order, *place; /* the unknown at each place, and the reverse */
  int *owner;         /* the supernode of each place */
  double *values, *pivots, *signs;
  const FisSparse *matrix; /* while it is factorized */
  Worker workers[2];
};

static gboolean
allocate_values (FisLdl *self)
{
  gsize count = 0, room = 0;
  double *next;

  for (const Supernode *node = self->supernodes; node < self->supernodes + self->n_supernodes; node++)
    {
      count += (gsize) node->width * (gsize) node->height;
      room = MAX (room, (gsize) node->height * (gsize) MIN (node->height, FIS_WIDEST_PANEL));
    }
  next = self->values = g_try_new (double, count + 2 * room * (gsize) self->n_workers);
  if (next == NULL)
    return FALSE;
  for (Supernode *node = self->supernodes; node < self->supernodes + self->n_supernodes; node++)
    {
      node->values = next;
      next += (gsize) node->width * (gsize) node->height;
    }
  for (int w = 0; w < self->n_workers; w++, next += 2 * room)
    self->workers[w] =
        (Worker){ self, (FisTeam) w, FALSE, g_new (int, self->size), next, next + room, g_new (double, self->size) };
  return TRUE;
}

FisLdl *
fis_ldl_new (const FisSparse *matrix)
{
  g_autoptr (FisOrdering) ordering = fis_ordering_new (matrix);
  g_autofree FisTeam *teams = NULL;
  FisLdl *self;

  if (ordering == NULL)
    return NULL;
  teams = fis_ordering_form_teams (ordering);
  self = g_new0 (FisLdl, 1);
  self->size = matrix->size;
  self->n_workers = teams != NULL ? 2 : 1;
  self->n_supernodes = ordering->n_supernodes;
  self->supernodes = g_new0 (Supernode, self->n_supernodes);
  self->rows = g_steal_pointer (&ordering->rows);
  self->order = g_steal_pointer (&ordering->order);
  self->place = g_new (int, self->size);
  self->owner = g_new (int, self->size);
  self->pivots = g_new (double, self->size);
  self->signs = g_new (double, self->size);
  for (int s = 0; s < self->n_supernodes; s++)
    {
      const int *first = ordering->first + s, *start = ordering->row_start + s;

      self->supernodes[s] = (Supernode){ first[0], first[1] - first[0], start[1] - start[0],
                                         teams != NULL ? teams[s] : FIS_TEAM_TOP, .rows = self->rows + start[0] };
      for (int place = first[0]; place < first[1]; place++)
        {
          self->owner[place] = s;
          self->place[self->order[place]] = place;
        }
    }
  if (!allocate_values (self))
    g_clear_pointer (&self, fis_ldl_free);
  return self;
}

void
fis_ldl_free (FisLdl *self)
{
  for (int w = 0; w < self->n_workers; w++)
    {
      g_free (self->workers[w].local);
      g_free (self->workers[w].vector);
    }
  g_free (self->supernodes);
  g_free (self->rows);
  g_free (self->order);
  g_free (self->place);
  g_free (self->owner);
  g_free (self->values);
  g_free (self->pivots);
  g_free (self->signs);
  g_free (self);
}

static void
work_on_subtrees (FisLdl *self, GThreadFunc work)
{
  self->workers[0].team = FIS_TEAM_FIRST;
  if (self->n_workers == 2)
    fis_run_pair (work, &self->workers[0], &self->workers[1]);
}

static void
work_on_top (FisLdl *self, GThreadFunc work)
{
  self->workers[0].team = FIS_TEAM_TOP;
  work (&self->workers[0]);
}

static double *
column_of (const Supernode *node, int column)
{
  return node->values + (gsize) column * (gsize) node->height;
}

static void
load_panel (const Worker *worker, const Supernode *node)
{
  const FisLdl *self = worker->ldl;
  const FisSparse *matrix = self->matrix;
  const double *inverse_diagonal = self->workers[0].vector;

  memset (node->values, 0, sizeof (double) * (gsize) node->width * (gsize) node->height);
  for (int i = 0; i < node->height; i++)
    worker->local[node->rows[i]] = i;
  for (int j = 0; j < node->width; j++)
    {
      int unknown = self->order[node->first + j];
      double *column = column_of (node, j), coupled = 0.0;

      for (int k = matrix->start[unknown]; k < matrix->start[unknown + 1]; k++)
        {
          int place = self->place[matrix->rows[k]];

          if (place >= node->first + j)
            column[worker->local[place]] = self->signs[place] * matrix->values[k];
          coupled += matrix->values[k] * matrix->values[k] * inverse_diagonal[matrix->rows[k]];
        }
      column[j] -= matrix->negated[unknown] ? REGULARIZATION * coupled : 0.0;
    }
}

/* Some rows of an update: L D Lᵀ, for the first COLUMNS of NODE and ACROSS of its rows from TOP on. */
typedef struct
{
  const Worker *worker;
  const Supernode *node;
  int columns, top, across;
  int from, to;            /* its rows, counted from TOP */
  const Supernode *target; /* of a later supernode */
} Update;

static void
scale_rows (const Update *self)
{
  for (int k = 0; k < self->columns; k++)
    for (int i = 0; i < self->across; i++)
      self->worker->scaled[k * self->across + i] =
          column_of (self->node, k)[self->top + i] * self->worker->ldl->pivots[self->node->first + k];
}

/* OUT = BETA × OUT + ALPHA × the update. */
static void
multiply (const Update *self, double alpha, double beta, double *out, int stride)
{
  cblas_dgemm (CblasColMajor, CblasNoTrans, CblasTrans, self->to - self->from, self->across, self->columns, alpha,
               self->node->values + self->top + self->from, self->node->height, self->worker->scaled, self->across,
               beta, out + self->from, stride);
}

/* Only if the next supernode that NODE updates is of this TEAM: the top's queues are filled after the threads meet. */
static void
queue_for_next_update (FisLdl *self, Supernode *node, FisTeam team)
{
  Supernode *target = node->next_row < node->height ? &self->supernodes[self->owner[node->rows[node->next_row]]] : NULL;

  if (target != NULL && target->team == team)
    {
      node->next_waiting = target->waiting;
      target->waiting = (int) (node - self->supernodes);
    }
}

static gpointer
apply_update (gpointer data)
{
  const Update *self = data;
  const int *rows = self->node->rows + self->top, *local = self->worker->local;
  int down = self->node->height - self->top;

  multiply (self, 1.0, 0.0, self->worker->product, down);
  for (int j = 0; j < self->across; j++)
    {
      double *column = column_of (self->target, rows[j] - self->target->first);
      const double *product = self->worker->product + (gsize) j * (gsize) down;

      for (int i = MAX (j, self->from); i < self->to; i++)
        column[local[rows[i]]] -= product[i];
    }
  return NULL;
}

/* In the top of the tree the second thread has no subtree left, so it takes half the rows of each large update. */
static void
share_update (Update upper)
{
  Update lower = upper;

  scale_rows (&upper);
  if (upper.worker->team == FIS_TEAM_TOP && (double) upper.to * upper.across * upper.columns > LEAST_SHARED_UPDATE)
    {
      upper.to = lower.from = upper.to / 2;
      fis_run_pair (apply_update, &upper, &lower);
    }
  else
    apply_update (&upper);
}

static void
update_panel (const Worker *worker, const Supernode *node, Supernode *earlier)
{
  const int *rows = earlier->rows + earlier->next_row;
  int down = earlier->height - earlier->next_row, across = 0;

  while (across < down && rows[across] < node->first + node->width)
    across++;
  if (!node->is_kept)
    share_update ((Update){ worker, earlier, earlier->width, earlier->next_row, across, 0, down, node });
  earlier->next_row += across;
  queue_for_next_update (worker->ldl, earlier, worker->team);
}

FIS_VECTORIZED static gboolean
factorize_panel (const Worker *worker, const Supernode *node)
{
  double *pivots = worker->ldl->pivots + node->first;

  for (int j = 0; j < node->width; j++)
    {
      double *column = column_of (node, j), inverse;

      if (j > 0 && j % BLOCK == 0)
        {
          Update update = { worker, node, j, j, MIN (BLOCK, node->width - j), 0, node->height - j };

          scale_rows (&update);
          multiply (&update, -1.0, 1.0, column + j, node->height);
        }
      for (int k = j - j % BLOCK; k < j; k++)
        fis_subtract_multiple (column + j, column_of (node, k)[j] * pivots[k], column_of (node, k) + j,
                               node->height - j);
      pivots[j] = column[j];
      if (!(pivots[j] * worker->ldl->signs[node->first + j] > 0.0))
        return FALSE;
      inverse = 1.0 / pivots[j];
#pragma omp simd
      for (int i = j; i < node->height; i++)
        column[i] *= inverse;
    }
  return TRUE;
}

static gpointer
factorize_team (gpointer data)
{
  Worker *worker = data;
  FisLdl *self = worker->ldl;

  worker->failed = FALSE;
  for (Supernode *node = self->supernodes; node < self->supernodes + self->n_supernodes && !worker->failed; node++)
    {
      if (node->team != worker->team)
        continue;
      if (!node->is_kept)
        load_panel (worker, node);
      for (int earlier = node->waiting, next; earlier >= 0; earlier = next)
        {
          next = self->supernodes[earlier].next_waiting;
          update_panel (worker, node, &self->supernodes[earlier]);
        }
      worker->failed =
          !node->is_kept && (!factorize_panel (worker, node) || (node->height >= PULSE_HEIGHT && !fis_pulse ()));
      node->next_row = node->width;
      queue_for_next_update (self, node, worker->team);
    }
  return NULL;
}

/* A column that has changed spoils its own panel, those of its rows through their regularization, and all above. */
static void
find_kept_panels (FisLdl *self, const FisSparse *matrix, gboolean keeps_factors)
{
  for (int s = 0; s < self->n_supernodes; s++)
    self->supernodes[s].is_kept = keeps_factors;
  for (int column = 0; column < self->size && keeps_factors; column++)
    for (int k = matrix->start[column]; k < matrix->start[column + 1] && !matrix->is_kept[column]; k++)
      self->supernodes[self->owner[self->place[matrix->rows[k]]]].is_kept = FALSE;
  for (const Supernode *node = self->supernodes; node < self->supernodes + self->n_supernodes; node++)
    if (!node->is_kept && node->height > node->width)
      self->supernodes[self->owner[node->rows[node->width]]].is_kept = FALSE;
}

gboolean
fis_ldl_factorize (FisLdl *self, const FisSparse *matrix, gboolean keeps_factors)
{
  self->matrix = matrix;
  find_kept_panels (self, matrix, keeps_factors);
  for (int unknown = 0; unknown < self->size; unknown++)
    {
      self->signs[self->place[unknown]] = matrix->negated[unknown] ? -1.0 : 1.0;
      self->workers[0].vector[unknown] =
          matrix->negated[unknown] ? 0.0 : 1.0 / *fis_sparse_entry (matrix, unknown, unknown);
    }
  for (int s = 0; s < self->n_supernodes; s++)
    self->supernodes[s].waiting = -1;

  work_on_subtrees (self, factorize_team);
  if (self->n_workers == 2 && (self->workers[0].failed || self->workers[1].failed))
    return FALSE;
  for (int s = 0; s < self->n_supernodes; s++)
    if (self->supernodes[s].team != FIS_TEAM_TOP)
      queue_for_next_update (self, &self->supernodes[s], FIS_TEAM_TOP);
  work_on_top (self, factorize_team);
  return !self->workers[0].failed;
}

/* Most panels are narrow, and a node has three unknowns, so both substitutions take three columns in one pass. */
static void
eliminate_three (const Supernode *node, int j, double *dense)
{
  const double *a = column_of (node, j), *b = a + node->height, *c = b + node->height;
  double first = dense[j], second = dense[j + 1] - a[j + 1] * first;
  double third = dense[j + 2] - a[j + 2] * first - b[j + 2] * second;

  dense[j + 1] = second;
  dense[j + 2] = third;
#pragma omp simd
  for (int i = j + 3; i < node->height; i++)
    dense[i] -= a[i] * first + b[i] * second + c[i] * third;
}

static void
recover_three (const Supernode *node, int j, const double *pivots, double *dense)
{
  const double *a = column_of (node, j), *b = a + node->height, *c = b + node->height;
  double first = 0.0, second = 0.0, third = 0.0;

#pragma omp simd reduction(+ : first, second, third)
  for (int i = j + 3; i < node->height; i++)
    {
      first += a[i] * dense[i];
      second += b[i] * dense[i];
      third += c[i] * dense[i];
    }
  dense[j + 2] = dense[j + 2] / pivots[j + 2] - third;
  dense[j + 1] = dense[j + 1] / pivots[j + 1] - second - b[j + 2] * dense[j + 2];
  dense[j] = dense[j] / pivots[j] - first - a[j + 2] * dense[j + 2] - a[j + 1] * dense[j + 1];
}

/* Both teams subtract from the top's entries, so each has its own vector. */
FIS_VECTORIZED static gpointer
substitute_forward (gpointer data)
{
  const Worker *worker = data;
  const FisLdl *self = worker->ldl;
  double *x = worker->vector, *dense = worker->product;

  for (const Supernode *node = self->supernodes; node < self->supernodes + self->n_supernodes; node++)
    {
      if (node->team != worker->team)
        continue;
      for (int i = 0; i < node->height; i++)
        dense[i] = x[node->rows[i]];
      for (int j = 0; j + 3 <= node->width; j += 3)
        eliminate_three (node, j, dense);
      for (int j = node->width - node->width % 3; j < node->width; j++)
        fis_subtract_multiple (dense + j + 1, dense[j], column_of (node, j) + j + 1, node->height - j - 1);
      for (int i = 0; i < node->height; i++)
        x[node->rows[i]] = dense[i];
    }
  return NULL;
}

FIS_VECTORIZED static gpointer
substitute_backward (gpointer data)
{
  const Worker *worker = data;
  const FisLdl *self = worker->ldl;
  double *x = self->workers[0].vector, *dense = worker->product;

  for (int s = self->n_supernodes - 1; s >= 0; s--)
    {
      const Supernode *node = &self->supernodes[s];

      if (node->team != worker->team)
        continue;
      for (int i = 0; i < node->height; i++)
        dense[i] = x[node->rows[i]];
      for (int j = node->width - 1; j >= node->width - node->width % 3; j--)
        dense[j] = dense[j] / self->pivots[node->first + j]
                   - fis_dot (dense + j + 1, column_of (node, j) + j + 1, node->height - j - 1);
      for (int j = node->width - node->width % 3 - 3; j >= 0; j -= 3)
        recover_three (node, j, self->pivots + node->first, dense);
      for (int j = 0; j < node->width; j++)
        x[node->first + j] = dense[j];
    }
  return NULL;
}

void
fis_ldl_solve (FisLdl *self, const double *right_side, double *solution)
{
  double *x = self->workers[0].vector, *second = self->workers[1].vector;

  for (int place = 0; place < self->size; place++)
    x[place] = self->signs[place] * right_side[self->order[place]];
  for (int place = 0; place < self->size && second != NULL; place++)
    {
      second[place] = self->supernodes[self->owner[place]].team == FIS_TEAM_SECOND ? x[place] : 0.0;
      x[place] -= second[place];
    }
  work_on_subtrees (self, substitute_forward);
  for (int place = 0; place < self->size && second != NULL; place++)
    x[place] += second[place];
  work_on_top (self, substitute_forward);
  work_on_top (self, substitute_backward);
  work_on_subtrees (self, substitute_backward);
  for (int place = 0; place < self->size; place++)
    solution[self->order[place]] = x[place];
}
