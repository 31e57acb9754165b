/* Calling fissura-cli from a test. */
#pragma once

#include <gio/gio.h>

#include "support.h"

/* Calls are made in a folder that holds block.json, a block that is pressed from above. */
typedef struct
{
  FisScratch *folder;
  GSubprocessLauncher *launcher;
  char *out, *err;
} FisCli;

/* Starts the tests, whose one argument is the program. */
void fis_cli_init (int argc, char **argv);

#define fis_cli_add_test(path, test) g_test_add (path, FisCli, NULL, fis_cli_set_up, test, fis_cli_tear_down)
void fis_cli_set_up (FisCli *self, gconstpointer data);
void fis_cli_tear_down (FisCli *self, gconstpointer data);

/* ARGUMENTS are split as by a shell. */
GSubprocess *fis_cli_start (FisCli *self, const char *arguments);
void fis_cli_assert_exit (FisCli *self, GSubprocess *process, int status);
void fis_cli_call (FisCli *self, const char *arguments, int status);

gboolean fis_cli_exists (const FisCli *self, const char *name);

/* Returns once a file holds some TEXT. */
void fis_cli_wait_for (const FisCli *self, const char *name, const char *text);
