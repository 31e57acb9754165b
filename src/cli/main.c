/* fissura-cli: runs or checks a case without a window. */
#include <glib/gi18n.h>
#include <signal.h>

#include "base/error.h"
#include "base/language.h"
#include "base/words.h"
#include "case/read.h"
#include "cli/command.h"
#include "sim/run.h"

typedef struct
{
  const char *name;
  int (*execute) (const FisCase *setup, const FisRequest *request);
  gboolean writes_results;
} Command;

static const Command commands[] = {
  { "run", fis_command_run, TRUE },
  { "check", fis_command_check, FALSE },
};

typedef struct
{
  char **words; /* the command and the case */
  char **overrides;
  char *folder;
  gboolean no_fields, version;
} Arguments;

static void
clear_arguments (Arguments *self)
{
  g_strfreev (self->words);
  g_strfreev (self->overrides);
  g_free (self->folder);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Arguments, clear_arguments)

static void
set_up_process (void)
{
  fis_language_init ();

  /* Paths are plain files, so no desktop service need be started. */
  g_setenv ("GIO_USE_VFS", "local", TRUE);

  /* A limit on file size then fails the write, which is reported. */
  signal (SIGXFSZ, SIG_IGN);
}

static gboolean
parse_arguments (Arguments *self, int argc, char **argv, GError **error)
{
  const GOptionEntry entries[] = {
    { "out", 'o', 0, G_OPTION_ARG_FILENAME, &self->folder, N_ ("Write the results of a run into DIR"), N_ ("DIR") },
    { "set", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &self->overrides,
      N_ ("Change a value of the case, as in time.end=5; may be repeated"), N_ ("KEY=VALUE") },
    { "no-fields", 0, 0, G_OPTION_ARG_NONE, &self->no_fields, N_ ("Leave out the ParaView files"), NULL },
    { "version", 0, 0, G_OPTION_ARG_NONE, &self->version, N_ ("Print the version"), NULL },
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &self->words, NULL, N_ ("COMMAND CASE") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);

  g_option_context_set_summary (context, _ ("Commands:\n"
                                            "  run CASE --out DIR    Solve a case and write its results\n"
                                            "  check CASE            Validate and mesh a case, without solving it"));
  g_option_context_set_description (
      context, _ ("Exit status: 0 done; 1 the run could not go on; 2 a bad case or call; 130 stopped by Ctrl-C."));
  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  return g_option_context_parse (context, &argc, &argv, error);
}

static const Command *
find_command (const char *name, GError **error)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();

  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      if (g_strcmp0 (commands[i].name, name) == 0)
        return &commands[i];
      g_ptr_array_add (names, (gpointer) commands[i].name);
    }

  g_autofree char *given = g_utf8_make_valid (name ? name : "", -1);
  g_autofree char *advice = fis_words_advise (given, names);

  if (name)
    fis_fail (error, FIS_ERROR_CASE, _ ("unknown command \"%s\"; %s"), given, advice);
  else
    fis_fail (error, FIS_ERROR_CASE, _ ("a command is needed; %s"), advice);
  return NULL;
}

static gboolean
check_arguments (const Arguments *self, const Command *command, GError **error)
{
  if (g_strv_length (self->words) != 2)
    return fis_fail (error, FIS_ERROR_CASE, _ ("\"%s\" takes exactly one case file"), command->name);
  if (command->writes_results && (!self->folder || !*self->folder))
    return fis_fail (error, FIS_ERROR_CASE, _ ("\"%s\" needs --out DIR, the folder for the results"), command->name);
  if (!command->writes_results && (self->folder || self->no_fields))
    return fis_fail (error, FIS_ERROR_CASE, _ ("\"%s\" writes no results; leave out --out and --no-fields"),
                     command->name);
  return TRUE;
}

static int
refuse_call (const GError *error)
{
  fis_command_complain (FIS_EXIT_BAD_INPUT, NULL, error->message);
  g_printerr ("%s\n", _ ("See fissura-cli --help."));
  return FIS_EXIT_BAD_INPUT;
}

int
main (int argc, char **argv)
{
  g_auto (Arguments) arguments = { 0 };
  g_autoptr (GError) error = NULL;

  set_up_process ();
  if (!parse_arguments (&arguments, argc, argv, &error))
    return refuse_call (error);
  if (arguments.version)
    {
      g_print ("fissura-cli %s\n", FIS_VERSION);
      return FIS_EXIT_DONE;
    }

  const Command *command = find_command (arguments.words ? arguments.words[0] : NULL, &error);

  if (!command || !check_arguments (&arguments, command, &error))
    return refuse_call (error);
  fis_run_init_libraries ();

  FisRequest request = { arguments.words[1], arguments.folder, !arguments.no_fields };
  g_autoptr (GFile) file = g_file_new_for_path (request.case_path);
  g_autoptr (FisCase) setup = fis_case_load (file, (const char *const *) arguments.overrides, &error);

  if (!setup)
    return fis_command_complain (FIS_EXIT_BAD_INPUT, request.case_path, error->message);
  return command->execute (setup, &request);
}
