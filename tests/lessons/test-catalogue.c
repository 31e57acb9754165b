/* The catalogue and the examples' files agree. */
#include "lessons/catalogue.h"
#include "lessons/example.h"
#include "support.h"

static void
test_every_file_has_a_lesson (void)
{
  g_autofree char *path = g_build_filename (g_getenv ("FIS_SOURCE_ROOT"), "data/examples", NULL);
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  int count = 0;

  for (const char *file; (file = g_dir_read_name (folder)); count++)
    {
      g_autofree char *name = g_strndup (file, strcspn (file, "."));

      if (!fis_lessons_find (name))
        g_test_fail_printf ("%s has no entry in src/lessons/catalogue.c", file);
    }
  g_assert_cmpint (count, ==, fis_lessons_count ());
  g_assert_nonnull (fis_lessons_find (FIS_DEFAULT_EXAMPLE));
}

static void
check_columns (const char *plot, const FisHistory *history)
{
  g_auto (GStrv) words = g_strsplit_set (plot, " ,", -1);

  for (int i = 0; words[i]; i++)
    if (g_regex_match_simple ("[a-z]\\d*\\.[a-z]", words[i], 0, 0)
        && fis_history_find_column (history, words[i] + (words[i][0] == '-')) < 0)
      g_test_fail_printf ("there is no column %s", words[i]);
}

static void
test_lessons_fit_their_cases (void)
{
  for (int i = 0; i < fis_lessons_count (); i++)
    {
      const FisLesson *lesson = fis_lessons_get (i);
      g_autoptr (FisCase) setup = fis_example_new (lesson->example);
      g_autoptr (FisHistory) history = fis_history_new (setup);

      g_assert_cmpstr (setup->title, ==, lesson->title);
      g_assert_true (fis_lessons_find_for_case (setup) == lesson);
      g_assert_true (lesson->summary && lesson->watch && lesson->why && lesson->change && lesson->plots[0]);
      g_assert_true (i == 0 || lesson->topic >= fis_lessons_get (i - 1)->topic);
      for (int p = 0; p < FIS_LESSON_PLOTS && lesson->plots[p]; p++)
        check_columns (lesson->plots[p], history);
    }
}

static void
test_own_case_has_none (void)
{
  g_autoptr (FisCase) renamed = fis_example_new ("tunnel & title=Mine");
  g_autoptr (FisCase) untitled = fis_example_new ("tunnel & title=null");

  g_assert_null (fis_lessons_find_for_case (renamed));
  g_assert_null (fis_lessons_find_for_case (untitled));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/lessons/catalogue/every-file-has-a-lesson", test_every_file_has_a_lesson);
  g_test_add_func ("/lessons/catalogue/lessons-fit-their-cases", test_lessons_fit_their_cases);
  g_test_add_func ("/lessons/catalogue/own-case-has-none", test_own_case_has_none);
  return g_test_run ();
}
