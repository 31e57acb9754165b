/* Precompiled for the window. */
#include <adwaita.h>
#include <math.h>
