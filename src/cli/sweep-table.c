/* How the runs of a sweep went, and the table of them all. */
#include "cli/sweep-table.h"

#include <float.h>
#include <glib/gi18n.h>
#include <string.h>

#include "base/csv.h"
#include "base/error.h"
#include "base/json.h"
#include "base/number.h"
#include "base/replace.h"
#include "base/units.h"
#include "base/words.h"
#include "cli/sweep-values.h"

static char *
read_file (const FisPlan *plan, guint run, const char *ending)
{
  g_autofree char *path = fis_plan_run_path (plan, run, ending);
  g_autofree char *text = NULL;

  return g_file_get_contents (path, &text, NULL, NULL) ? g_utf8_make_valid (text, -1) : NULL;
}

/* Without the names of the program and of the case, which every line starts with. */
static char *
find_last_complaint (const FisPlan *plan, guint run)
{
  g_autofree char *log = read_file (plan, run, ".log");
  g_autofree char *path = fis_plan_case_path (plan);
  g_autofree char *name = g_path_get_basename (path);

  if (!log || !*g_strstrip (log))
    return NULL;

  const char *line = strrchr (log, '\n') ? strrchr (log, '\n') + 1 : log, *found = strstr (line, name);

  return g_strdup (found ? found + strlen (name) + strspn (found + strlen (name), ": ") : line);
}

FisOutcome
fis_outcome_read (const FisPlan *plan, guint run)
{
  g_autofree char *text = read_file (plan, run, "/summary.json");
  g_autofree char *history = fis_plan_run_path (plan, run, "/history.csv");
  g_autoptr (cJSON) summary = text ? fis_json_parse (text, NULL) : NULL;
  FisOutcome self = { g_strdup (cJSON_GetStringValue (cJSON_GetObjectItem (summary, "status"))),
                      g_strdup (cJSON_GetStringValue (cJSON_GetObjectItem (summary, "message"))),
                      cJSON_GetNumberValue (cJSON_GetObjectItem (summary, "seconds")),
                      cJSON_GetNumberValue (cJSON_GetObjectItem (summary, "elements")) };

  if (self.status)
    return self;
  g_free (self.message);
  self.message = find_last_complaint (plan, run);
  self.status = g_strdup (g_file_test (history, G_FILE_TEST_EXISTS) ? "unfinished"
                          : self.message                            ? "failed"
                                                                    : "pending");
  return self;
}

void
fis_outcome_clear (FisOutcome *self)
{
  g_free (self->status);
  g_free (self->message);
}

static char *
unquote (const char *cell)
{
  gboolean quoted = *cell == '"' && strlen (cell) > 1;
  GString *text = g_string_new_len (cell + quoted, (gssize) strlen (cell) - 2 * quoted);

  g_string_replace (text, "\"\"", "\"", 0);
  return g_string_free (text, FALSE);
}

/* The columns of results, which may differ from run to run. */
typedef struct
{
  GPtrArray *names;
  GPtrArray *rows; /* of GArray of double, by the place of a name; it may be short */
} Results;

static void
set_result (Results *self, GArray *row, const char *name, double value)
{
  guint place = self->names->len;

  if (!g_ptr_array_find_with_equal_func (self->names, name, g_str_equal, &place))
    g_ptr_array_add (self->names, g_strdup (name));
  while (row->len <= place)
    g_array_append_vals (row, (double[]){ NAN }, 1);
  g_array_index (row, double, place) = value;
}

static double
read_cell (const char *line, guint column)
{
  for (; line && column > 0; column--)
    line = strchr (line, ',') ? strchr (line, ',') + 1 : NULL;
  return line ? g_ascii_strtod (line, NULL) : NAN;
}

static double
find_peak (char **lines, guint count, guint column)
{
  double peak = 0.0;

  for (guint i = 0; i < count; i++)
    peak = fabs (read_cell (lines[i], column)) > fabs (peak) ? read_cell (lines[i], column) : peak;
  return peak;
}

static void
add_history (Results *self, const char *history, char **peaks)
{
  g_auto (GStrv) lines = g_strsplit (history ? history : "", "\n", -1);
  GArray *row = g_array_new (FALSE, FALSE, sizeof (double));

  /* What follows the last line end is nothing, or a row that is still being written. */
  guint n_rows = MAX (g_strv_length (lines), 2) - 2;
  g_autoptr (GPtrArray) header = n_rows > 0 ? fis_split_at_commas (lines[0], FALSE) : NULL;

  g_ptr_array_add (self->rows, row);
  for (guint column = 0; header && column < header->len; column++)
    {
      g_autofree char *name = unquote (header->pdata[column]);
      g_autofree char *peak = g_strconcat (name, ".peak", NULL);

      set_result (self, row, name, read_cell (lines[n_rows], column));
      if (peaks && g_strv_contains ((const char *const *) peaks, name))
        set_result (self, row, peak, find_peak (lines + 1, n_rows, column));
    }
}

static void
append_number (GString *table, double value)
{
  g_string_append_printf (table, ",%s", isnan (value) ? "" : fis_number_rounded (value, DBL_DIG).text);
}

static void
append_text (GString *table, const char *text)
{
  fis_csv_append_text (g_string_append_c (table, ','), text ? text : "");
}

/* A quantity goes in as an SI number, ready to plot. */
static void
append_value (GString *table, const char *value)
{
  double number;

  for (FisQuantity quantity = 0; quantity < FIS_N_QUANTITIES; quantity++)
    if (fis_units_parse (value, quantity, &number, NULL))
      {
        append_number (table, number);
        return;
      }
  append_text (table, value);
}

static void
append_run (GString *table, const FisPlan *plan, guint run, const Results *results, guint *n_finished)
{
  g_auto (FisOutcome) outcome = fis_outcome_read (plan, run);
  g_autofree char *name = fis_plan_run_name (run);
  const GArray *row = results->rows->pdata[run];

  *n_finished += g_str_equal (outcome.status, "finished");
  g_string_append (table, name);
  for (char **value = plan->runs->pdata[run]; *value; value++)
    append_value (table, *value);
  append_text (table, outcome.status);
  append_number (table, outcome.seconds);
  append_number (table, outcome.elements);
  for (guint i = 0; i < results->names->len; i++)
    append_number (table, i < row->len ? g_array_index (row, double, i) : NAN);
  append_text (table, outcome.message);
  g_string_append_c (table, '\n');
}

static gboolean
check_peaks (GPtrArray *names, char **peaks, GError **error)
{
  for (; peaks && *peaks && names->len > 0; peaks++)
    if (!g_ptr_array_find_with_equal_func (names, *peaks, g_str_equal, NULL))
      {
        g_autofree char *advice = fis_words_advise (*peaks, names);

        return fis_fail (error, FIS_ERROR_CASE,
                         _ ("the table was written, but there is no column \"%s\" for --peak; %s"), *peaks, advice);
      }
  return TRUE;
}

gboolean
fis_sweep_table_write (const FisPlan *plan, char **peaks, guint *n_finished, GError **error)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) rows = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (GFile) file = g_file_new_build_filename (plan->folder, FIS_SWEEP_TABLE, NULL);
  g_autoptr (GString) table = g_string_new ("run");
  Results results = { names, rows };

  for (guint run = 0; run < plan->runs->len; run++)
    {
      g_autofree char *history = read_file (plan, run, "/history.csv");

      add_history (&results, history, peaks);
    }
  for (guint k = 0; k < plan->keys->len; k++)
    append_text (table, plan->keys->pdata[k]);
  g_string_append (table, ",status,seconds,elements");
  for (guint i = 0; i < names->len; i++)
    append_text (table, names->pdata[i]);
  g_string_append (table, ",message\n");
  *n_finished = 0;
  for (guint run = 0; run < plan->runs->len; run++)
    append_run (table, plan, run, &results, n_finished);
  return fis_file_replace (file, table->str, error) && check_peaks (names, peaks, error);
}
