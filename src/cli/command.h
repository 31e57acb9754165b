/* The commands of fissura-cli. Each returns the exit status. */
#pragma once

#include "case/case.h"

enum
{
  FIS_EXIT_DONE = 0,
  FIS_EXIT_FAILED = 1, /* the run could not go on; the results so far are kept */
  FIS_EXIT_BAD_INPUT = 2,
};

typedef struct
{
  char *case_path;
  char *folder;
  gboolean fields;
} FisRequest;

int fis_command_run (const FisCase *setup, const FisRequest *request);
int fis_command_check (const FisCase *setup, const FisRequest *request);

/* Prints MESSAGE on standard error, after the file it is about if there is one, and returns STATUS. */
int fis_command_complain (int status, const char *path, const char *message);
