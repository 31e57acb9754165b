/* Assertions and scratch folders for all tests. */
#pragma once

#include <glib.h>
#include <math.h>

/* VALUE is within the relative TOLERANCE of EXPECTED. */
#define fis_assert_near(value, expected, tolerance)                                                                    \
  g_assert_cmpfloat_with_epsilon ((value), (expected), fabs ((double) (expected)) * (tolerance))

/* The same, and the figure is printed, so that the validation page can quote it. */
void fis_check_figure (const char *what, double value, double expected, double tolerance);

#define fis_assert_contains(text, part) fis_test_check_contains (text, part, G_STRLOC)
void fis_test_check_contains (const char *text, const char *part, const char *place);

/* The contents of a file that must exist. */
char *fis_test_read (const char *folder, const char *name);

/* Writes TEXT to a file and returns its path. */
char *fis_test_write (const char *folder, const char *name, const char *text);

/* Builds a locale with a decimal comma, which is found when LOCPATH is FOLDER. */
#define FIS_COMMA_LOCALE "de_DE"
void fis_test_make_comma_locale (const char *folder);

/* The path of a new empty folder. Held with g_autoptr, it is removed with all it holds. */
typedef char FisScratch;
FisScratch *fis_scratch_new (void);
void fis_scratch_remove (FisScratch *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FisScratch, fis_scratch_remove)
