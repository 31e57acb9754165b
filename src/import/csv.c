/* Reading a table as a pumping schedule, or as points that make outlines, cracks or probes. */
#include <glib/gi18n.h>

#include "base/error.h"
#include "base/text.h"
#include "case/parameter.h"
#include "import/bins.h"
#include "import/columns.h"

/* A case's rate cannot jump, so a jump becomes a ramp over this share of the shorter stage on each side. */
#define RAMP 1e-3

static FisScheduleRow *
rate_at (const GArray *rows, guint index)
{
  return &g_array_index (rows, FisScheduleRow, index);
}

static gboolean
list_rates (const FisColumns *columns, GArray *rows, GError **error)
{
  double clock = 0.0;

  for (guint i = 0; i < columns->entries->len; i++)
    {
      const FisEntry *entry = &g_array_index (columns->entries, FisEntry, i);
      double time = entry->value[FIS_COLUMN_TIME], rate = entry->value[FIS_COLUMN_RATE];

      if (columns->has[FIS_COLUMN_DURATION])
        {
          time = clock + entry->value[FIS_COLUMN_DURATION];
          if (!(time > clock && isfinite (time)))
            return fis_text_fail_line (error, entry->line, _ ("a stage must last longer than 0"));
          g_array_append_vals (rows, &(FisScheduleRow){ clock, rate }, 1);
        }
      else if (time < clock || (i > 1 && time == rate_at (rows, i - 2)->time))
        return fis_text_fail_line (error, entry->line,
                                   _ ("times must rise from 0 or later; one may come twice, for a jump in the rate"));
      g_array_append_vals (rows, &(FisScheduleRow){ time, rate }, 1);
      clock = time;
    }

  /* The pump stops after the last stage. */
  if (columns->has[FIS_COLUMN_DURATION])
    g_array_append_vals (rows, &(FisScheduleRow){ clock, 0.0 }, 1);
  return TRUE;
}

/* The ramp is even about the jump, which keeps the volume. */
static void
soften_jumps (const GArray *rows, GArray *schedule)
{
  for (guint i = 0; i < rows->len; i++)
    {
      FisScheduleRow row = *rate_at (rows, i);

      if (i + 1 < rows->len && rate_at (rows, i + 1)->time == row.time)
        {
          double before = row.time - (i > 0 ? rate_at (rows, i - 1)->time : 0.0);
          double half = RAMP * fmin (before, i + 2 < rows->len ? rate_at (rows, i + 2)->time - row.time : before);
          double next = rate_at (rows, ++i)->value;

          if (next != row.value && row.time - half < row.time + half)
            {
              g_array_append_vals (schedule, &(FisScheduleRow){ row.time - half, row.value }, 1);
              row.time += half;
            }
          row.value = next;
        }
      g_array_append_val (schedule, row);
    }
}

static gboolean
read_schedule (const FisReading *reading, const FisColumns *columns, GError **error)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (FisScheduleRow));

  if (reading->options->role != FIS_ROLE_AUTO && reading->options->role != FIS_ROLE_SCHEDULE)
    return fis_fail (error, FIS_ERROR_CASE, _ ("this table has times and rates, not points"));
  if (!list_rates (columns, rows, error))
    return FALSE;
  reading->import->schedule = g_array_new (FALSE, FALSE, sizeof (FisScheduleRow));
  soften_jumps (rows, reading->import->schedule);
  if (!columns->has_units)
    fis_import_note (reading->import, _ ("Times with no unit were read as seconds, and rates with none as m³/s."));
  return reading->import->schedule->len <= FIS_MAX_POINTS
         || fis_fail (error, FIS_ERROR_CASE, _ ("the table has too many rows; the limit is %d"), FIS_MAX_POINTS);
}

static const FisEntry *
entry_at (const FisColumns *columns, const GArray *members, guint index)
{
  return &g_array_index (columns->entries, FisEntry, g_array_index (members, int, index % members->len));
}

static FisVec
point_of (const FisEntry *entry)
{
  return (FisVec){ entry->value[FIS_COLUMN_X], entry->value[FIS_COLUMN_Y] };
}

static FisRole
choose_role (const FisReading *reading, const FisColumns *columns, const GArray *members, const char *name)
{
  FisRole role = fis_role_guess (reading->options, name);
  gboolean closed = fis_vec_distance (point_of (entry_at (columns, members, 0)),
                                      point_of (entry_at (columns, members, members->len - 1)))
                    == 0.0;

  if (members->len == 1 && fis_role_given (reading->options, name) == FIS_ROLE_AUTO)
    return FIS_ROLE_PROBES;
  if (role != FIS_ROLE_AUTO)
    return role;
  return (closed || !reading->options->has_body) && members->len > 2 ? FIS_ROLE_SOLID : FIS_ROLE_CRACK;
}

static gboolean
add_shape (const FisReading *reading, const FisColumns *columns, const GArray *members, const char *name,
           gboolean one_each, GError **error)
{
  FisRole role = choose_role (reading, columns, members, name);
  gboolean closed = role == FIS_ROLE_SOLID || role == FIS_ROLE_HOLE;
  g_autoptr (GArray) pieces = fis_pieces_new ();
  FisTracing *tracing = reading->tracing;

  for (guint i = 0; i < members->len; i++)
    {
      const FisEntry *entry = entry_at (columns, members, i);
      FisTracedPiece piece = { point_of (entry), point_of (entry_at (columns, members, i + 1)),
                               entry->value[FIS_COLUMN_BULGE], name };

      if (role == FIS_ROLE_PROBES)
        g_array_append_vals (tracing->marks, &(FisMark){ entry->name, piece.from }, 1);
      else if ((closed || i + 1 < members->len) && fis_vec_distance (piece.from, piece.to) > 0.0)
        g_array_append_val (pieces, piece);
    }
  if (members->len == 1 && name && role == FIS_ROLE_PROBES && !one_each)
    fis_import_note (reading->import, _ ("“%s” is on only one row, so it is a probe."), name);
  if (role != FIS_ROLE_PROBES && pieces->len < 1U + closed)
    return fis_text_fail_line (error, entry_at (columns, members, 0)->line,
                               _ ("the shape that starts here has too few points"));
  if (closed)
    g_array_append_vals (tracing->loops, &(FisTracedFace){ name, g_steal_pointer (&pieces), 0.0 }, 1);
  else
    g_array_append_vals (tracing->lines, pieces->data, pieces->len);
  return TRUE;
}

/* Rows of one name make one shape. Where each row has its own name, it is a probe's, or a mere number. */
static gboolean
read_points (const FisReading *reading, const FisColumns *columns, GError **error)
{
  g_auto (FisBins) named = fis_bins_new ();
  g_auto (FisBins) whole = fis_bins_new ();
  const FisEntry *entries = (FisEntry *) columns->entries->data;
  FisRole role = reading->options->role;
  gboolean numbered = TRUE;
  const char *name = NULL;

  if (role > FIS_ROLE_PROBES)
    return fis_fail (error, FIS_ERROR_CASE,
                     _ ("this table has points, which can be an outline, a hole, a crack or probes"));
  for (guint i = 0; i < columns->entries->len; i++)
    {
      gboolean continues = i > 0 && name && entries[i].name && g_ascii_strcasecmp (name, entries[i].name) == 0;

      name = continues ? name : entries[i].name;
      fis_bins_add (&named, name, (int) i);
      fis_bins_add (&whole, NULL, (int) i);
      numbered &= entries[i].name && g_ascii_isdigit (*entries[i].name);
      if (entries[i].value[FIS_COLUMN_Z] != entries[0].value[FIS_COLUMN_Z])
        fis_import_note (reading->import, _ ("The drawing is not flat, so it was read as seen from above."));
    }

  gboolean one_each = named.lists->len == columns->entries->len;
  const FisBins *shapes = one_each && (numbered || role != FIS_ROLE_AUTO) ? &whole : &named;

  for (guint i = 0; i < shapes->lists->len; i++)
    if (!add_shape (reading, columns, shapes->lists->pdata[i], shapes->names->pdata[i], one_each, error))
      return FALSE;
  reading->tracing->unit = columns->has_units ? 1.0 : 0.0;
  reading->tracing->scaled = TRUE;
  return TRUE;
}

gboolean
fis_read_csv (const FisReading *reading, char *text, GError **error)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (FisEntry));
  FisColumns columns = { .entries = entries };

  if (!fis_columns_read (&columns, reading, text, error))
    return FALSE;
  return columns.has[FIS_COLUMN_RATE] ? read_schedule (reading, &columns, error)
                                      : read_points (reading, &columns, error);
}
