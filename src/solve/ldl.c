/* Supernodal L D Lᵀ without pivoting, left-looking (Ng and Peyton 1993). */
#include "solve/ldl.h"

#include <cblas.h>
#include <math.h>
#include <string.h>

#include "base/vectorize.h"
#include "solve/ordering.h"

enum
{
  BLOCK = 16
}; /* columns of a panel that are factorized between calls to the BLAS */

/* A negated row that is all but zero gets this share of the pivot it would have if eliminated last. */
#define REGULARIZATION 1e-11

/* Columns with the same rows below them, stored as one dense panel by columns. */
typedef struct
{
  int first, width, height;
  const int *rows;
  double *values;
  int next_row;     /* the first that has not yet updated a later supernode */
  int next_waiting; /* another supernode waiting to update the same one, or -1 */
  int waiting;      /* the first that waits to update this one, or -1 */
} Supernode;

struct FisLdl
{
  int size, n_supernodes;
  Supernode *supernodes;
  int *rows;
  int *order, *place; /* the unknown at each place, and the reverse */
  int *owner;         /* the supernode of each place */
  int *local;         /* of each place, its row in the panel at hand */
  double *values, *pivots, *signs;
  double *product, *scaled; /* room for one update, after the values */
  double *vector, *gathered;
};

FisLdl *
fis_ldl_new (const FisSparse *matrix)
{
  g_autoptr (FisOrdering) ordering = fis_ordering_new (matrix);
  gsize n_values = 0, tallest = 0;
  FisLdl *self;

  if (ordering == NULL)
    return NULL;
  self = g_new0 (FisLdl, 1);
  self->size = matrix->size;
  self->n_supernodes = ordering->n_supernodes;
  self->supernodes = g_new0 (Supernode, self->n_supernodes);
  self->rows = g_steal_pointer (&ordering->rows);
  self->order = g_steal_pointer (&ordering->order);
  self->place = g_new (int, self->size);
  self->owner = g_new (int, self->size);
  self->local = g_new (int, self->size);
  self->pivots = g_new (double, self->size);
  self->signs = g_new (double, self->size);
  self->vector = g_new (double, self->size);
  self->gathered = g_new (double, self->size);
  for (int s = 0; s < self->n_supernodes; s++)
    {
      const int *first = ordering->first + s, *start = ordering->row_start + s;
      Supernode *node = &self->supernodes[s];

      *node = (Supernode){
        .first = first[0], .width = first[1] - first[0], .height = start[1] - start[0], .rows = self->rows + start[0]
      };
      n_values += (gsize) node->width * (gsize) node->height;
      tallest = MAX (tallest, (gsize) node->height);
      for (int place = first[0]; place < first[1]; place++)
        {
          self->owner[place] = s;
          self->place[self->order[place]] = place;
        }
    }

  self->values = g_try_new (double, n_values + 2 * tallest * tallest);
  if (self->values == NULL)
    {
      fis_ldl_free (self);
      return NULL;
    }
  self->product = self->values;
  for (int s = 0; s < self->n_supernodes; s++)
    {
      self->supernodes[s].values = self->product;
      self->product += (gsize) self->supernodes[s].width * (gsize) self->supernodes[s].height;
    }
  self->scaled = self->product + tallest * tallest;
  return self;
}

void
fis_ldl_free (FisLdl *self)
{
  g_free (self->supernodes);
  g_free (self->rows);
  g_free (self->order);
  g_free (self->place);
  g_free (self->owner);
  g_free (self->local);
  g_free (self->values);
  g_free (self->pivots);
  g_free (self->signs);
  g_free (self->vector);
  g_free (self->gathered);
  g_free (self);
}

static double *
column_of (const Supernode *node, int column)
{
  return node->values + (gsize) column * (gsize) node->height;
}

static void
load_panel (FisLdl *self, const Supernode *node, const FisSparse *matrix, const double *diagonal)
{
  memset (node->values, 0, sizeof (double) * (gsize) node->width * (gsize) node->height);
  for (int i = 0; i < node->height; i++)
    self->local[node->rows[i]] = i;
  for (int j = 0; j < node->width; j++)
    {
      int unknown = self->order[node->first + j];
      double *column = column_of (node, j), coupled = 0.0;

      for (int k = matrix->start[unknown]; k < matrix->start[unknown + 1]; k++)
        {
          int row = matrix->rows[k], place = self->place[row];

          if (place >= node->first + j)
            column[self->local[place]] = self->signs[place] * matrix->values[k];
          if (matrix->negated[unknown] && !matrix->negated[row])
            coupled += matrix->values[k] * matrix->values[k] / diagonal[row];
        }
      column[j] -= REGULARIZATION * coupled;
    }
}

/* OUT = BETA × OUT + ALPHA × L D Lᵀ, for the first COLUMNS of NODE, its rows from TOP down, and ACROSS of those. */
static void
multiply (FisLdl *self, const Supernode *node, int columns, int top, int across, double alpha, double beta, double *out,
          int stride)
{
  for (int k = 0; k < columns; k++)
    for (int i = 0; i < across; i++)
      self->scaled[k * across + i] = column_of (node, k)[top + i] * self->pivots[node->first + k];
  cblas_dgemm (CblasColMajor, CblasNoTrans, CblasTrans, node->height - top, across, columns, alpha, node->values + top,
               node->height, self->scaled, across, beta, out, stride);
}

static void
queue_for_next_update (FisLdl *self, Supernode *node)
{
  if (node->next_row < node->height)
    {
      Supernode *target = &self->supernodes[self->owner[node->rows[node->next_row]]];

      node->next_waiting = target->waiting;
      target->waiting = (int) (node - self->supernodes);
    }
}

static void
update_panel (FisLdl *self, const Supernode *node, Supernode *earlier)
{
  const int *rows = earlier->rows + earlier->next_row;
  int down = earlier->height - earlier->next_row, across = 0;

  while (across < down && rows[across] < node->first + node->width)
    across++;
  multiply (self, earlier, earlier->width, earlier->next_row, across, 1.0, 0.0, self->product, down);
  for (int j = 0; j < across; j++)
    {
      double *column = column_of (node, rows[j] - node->first);
      const double *product = self->product + (gsize) j * (gsize) down;

      for (int i = j; i < down; i++)
        column[self->local[rows[i]]] -= product[i];
    }
  earlier->next_row += across;
  queue_for_next_update (self, earlier);
}

FIS_VECTORIZED static gboolean
factorize_panel (FisLdl *self, const Supernode *node)
{
  double *pivots = self->pivots + node->first;

  for (int j = 0; j < node->width; j++)
    {
      double *column = column_of (node, j), inverse;

      if (j > 0 && j % BLOCK == 0)
        multiply (self, node, j, j, MIN (BLOCK, node->width - j), -1.0, 1.0, column + j, node->height);
      for (int k = j - j % BLOCK; k < j; k++)
        fis_subtract_multiple (column + j, column_of (node, k)[j] * pivots[k], column_of (node, k) + j,
                               node->height - j);
      pivots[j] = column[j];
      if (!(pivots[j] * self->signs[node->first + j] > 0.0))
        return FALSE;
      inverse = 1.0 / pivots[j];
      for (int i = j; i < node->height; i++)
        column[i] *= inverse;
    }
  return TRUE;
}

gboolean
fis_ldl_factorize (FisLdl *self, const FisSparse *matrix)
{
  double *diagonal = self->vector;

  for (int unknown = 0; unknown < self->size; unknown++)
    {
      self->signs[self->place[unknown]] = matrix->negated[unknown] ? -1.0 : 1.0;
      diagonal[unknown] = *fis_sparse_entry (matrix, unknown, unknown);
    }
  for (int s = 0; s < self->n_supernodes; s++)
    self->supernodes[s].waiting = -1;
  for (int s = 0; s < self->n_supernodes; s++)
    {
      Supernode *node = &self->supernodes[s];

      load_panel (self, node, matrix, diagonal);
      for (int earlier = node->waiting, next; earlier >= 0; earlier = next)
        {
          next = self->supernodes[earlier].next_waiting;
          update_panel (self, node, &self->supernodes[earlier]);
        }
      if (!factorize_panel (self, node))
        return FALSE;
      node->next_row = node->width;
      queue_for_next_update (self, node);
    }
  return TRUE;
}

FIS_VECTORIZED static void
substitute (FisLdl *self)
{
  double *x = self->vector, *dense = self->gathered;

  for (const Supernode *node = self->supernodes; node < self->supernodes + self->n_supernodes; node++)
    {
      for (int i = 0; i < node->height; i++)
        dense[i] = x[node->rows[i]];
      for (int j = 0; j < node->width; j++)
        fis_subtract_multiple (dense + j + 1, dense[j], column_of (node, j) + j + 1, node->height - j - 1);
      for (int i = 0; i < node->height; i++)
        x[node->rows[i]] = dense[i];
    }
  for (int s = self->n_supernodes - 1; s >= 0; s--)
    {
      const Supernode *node = &self->supernodes[s];

      for (int i = 0; i < node->height; i++)
        dense[i] = x[node->rows[i]];
      for (int j = node->width - 1; j >= 0; j--)
        x[node->first + j] = dense[j] = dense[j] / self->pivots[node->first + j]
                                        - fis_dot (dense + j + 1, column_of (node, j) + j + 1, node->height - j - 1);
    }
}

void
fis_ldl_solve (FisLdl *self, const double *right_side, double *solution)
{
  for (int place = 0; place < self->size; place++)
    self->vector[place] = self->signs[place] * right_side[self->order[place]];
  substitute (self);
  for (int place = 0; place < self->size; place++)
    solution[self->order[place]] = self->vector[place];
}
