/* Creating, copying and freeing the structs of a case by their tables. */
#pragma once

#include "case/parameter.h"

/* Every key has its default. A record added to one of a case's lists is freed with it. */
gpointer fis_record_new (const FisSection *section);
gpointer fis_record_copy (const FisSection *section, gconstpointer record);
void fis_record_free (const FisSection *section, gpointer record);

/* Whether two records hold the same values for the keys that apply to them. */
gboolean fis_record_equal (const FisSection *section, gconstpointer a, gconstpointer b);

/* The name of an item of a list or map, which may be NULL. */
const char *fis_record_name (gconstpointer record);

/* The index of the first of RECORDS called NAME, or -1. */
int fis_records_find (const GPtrArray *records, const char *name);
