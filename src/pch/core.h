/* Precompiled for the core: reading these takes longer than compiling most files. Each file still includes its own. */
#define _GNU_SOURCE
#include <gio/gio.h>
#include <math.h>
#include <string.h>
