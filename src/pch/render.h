/* Precompiled for drawing and exports. */
#include <epoxy/gl.h>
#include <gio/gio.h>
#include <math.h>
#include <pango/pangocairo.h>
