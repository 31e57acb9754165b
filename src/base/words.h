/* Lists of words, and the nearest one to a misspelling. */
#pragma once

#include <glib.h>

/* Whether WORD is in WORDS, which is NULL or separated by spaces. */
gboolean fis_words_contain (const char *words, const char *word);

/* What to tell someone who wrote WRONG: the candidate (of char *) that they probably meant, or else all of them. */
char *fis_words_advise (const char *wrong, const GPtrArray *candidates);
