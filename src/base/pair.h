/* Runs two halves of a job at once. */
#pragma once

#include <glib.h>

/* Calls HALF with FIRST and with SECOND, on two threads if there are two processors, and waits for both. */
void fis_run_pair (GThreadFunc half, gpointer first, gpointer second);
