/* Read before each file by clang-tidy alone. GLib defines five functions for every type that g_autoptr can hold, and
 * walking through those of its own headers took two fifths of the time. Here each type only declares one. */
#pragma once
#pragma GCC system_header

#define __GLIB_H_INSIDE__
#include <glib/gmacros.h>
#undef __GLIB_H_INSIDE__

#ifdef _GLIB_DEFINE_AUTOPTR_CLEANUP_FUNCS
#undef _GLIB_DEFINE_AUTOPTR_CLEANUP_FUNCS
#define _GLIB_DEFINE_AUTOPTR_CLEANUP_FUNCS(Type, Parent, cleanup)                                                      \
  typedef Type *Type##_autoptr;                                                                                        \
  void glib_autoptr_cleanup_##Type (Type **);
#endif
