/* Refusing the Gmsh scripts that would do more than describe a shape. */
#include "import/geo-screen.h"

#include <glib/gi18n.h>
#include <string.h>

#include "base/text.h"
#include "base/words.h"

#define WORD_CHARACTERS G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_"
#define LONGEST_TEXT 1000 /* Gmsh reads what follows the first 1023 bytes of a text as commands */
#define MAX_DEPTH 64

static const struct
{
  const char *words, *problem;
} commands[] = {
  { "System SystemCall NonBlockingSystemCall OnelabRun ExternalProcess Executable",
    N_ ("\"%s\" would run a shell command or another program; remove it") },
  { "Include Merge MergeWithBoundingBox ShapeFromFile ListFromFile Structured",
    N_ ("\"%s\" would read another file; remove it, and put what it holds in this one") },
  { "Save Print CreateDir LogFileName RenameFile DeleteFile", N_ ("\"%s\" would write a file; remove it") },
  { "Exit Abort", N_ ("\"%s\" would end the program; remove it") },
  { "Sleep GetValue GetStringValue", N_ ("\"%s\" would wait; remove it") },
  { "GetEnv SendToServer Plugin", N_ ("\"%s\" would reach beyond the geometry; remove it") },
  { "StringToName S2N Parse", N_ ("\"%s\" could hide a command; remove it") },
};

/* Gmsh skips to these words without regard to quotes, and would carry on from inside a text. */
static const char *const skip_targets[] = { "EndIf", "EndFor", "Else", "Return" };

typedef struct
{
  char *at;
  int line;
  int depth;
  gboolean in_printf; /* this statement is one */
} Scanner;

static gboolean
blank_comment (Scanner *self, GError **error)
{
  gboolean block = self->at[1] == '*';
  const char *end = block ? strstr (self->at + 2, "*/") : self->at + strcspn (self->at, "\n");

  if (!end)
    return fis_text_fail_line (error, self->line, _ ("this comment has no end"));
  for (end += block ? 2 : 0; self->at < end; self->at++)
    if (*self->at == '\n')
      self->line++;
    else
      *self->at = ' ';
  return TRUE;
}

static gboolean
scan_text (Scanner *self, GError **error)
{
  char *end = strchr (self->at + 1, *self->at);

  if (!end || end - self->at > LONGEST_TEXT)
    return fis_text_fail_line (error, self->line, _ ("this text has no closing quote within %d bytes"), LONGEST_TEXT);
  for (gsize i = 0; i < G_N_ELEMENTS (skip_targets); i++)
    if (g_strstr_len (self->at, end - self->at, skip_targets[i]))
      return fis_text_fail_line (error, self->line, _ ("\"%s\" inside a text could hide a command; reword it"),
                                 skip_targets[i]);
  for (; self->at <= end; self->at++)
    self->line += *self->at == '\n';
  return TRUE;
}

static gboolean
scan_word (Scanner *self, GError **error)
{
  g_autofree char *word = g_strndup (self->at, strspn (self->at, WORD_CHARACTERS));

  self->at += strlen (word);
  self->in_printf |= g_str_equal (word, "Printf");
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    if (fis_words_contain (commands[i].words, word))
      {
        g_autoptr (GString) problem = g_string_new (_ (commands[i].problem));

        g_string_replace (problem, "%s", word, 1);
        return fis_text_fail_line (error, self->line, "%s", problem->str);
      }
  return TRUE;
}

/* A word may follow a number with nothing between, as in 1e3System. */
static void
skip_number (Scanner *self)
{
  self->at += strspn (self->at, G_CSET_DIGITS ".");
  if (g_ascii_tolower (*self->at) == 'e' && g_ascii_isdigit (self->at[1]))
    self->at += 1 + strspn (self->at + 1, G_CSET_DIGITS);
}

static gboolean
scan_sign (Scanner *self, GError **error)
{
  char sign = *self->at++;

  self->line += sign == '\n';
  self->depth += (strchr ("([{", sign) != NULL) - (self->depth > 0 && strchr (")]}", sign));
  self->in_printf &= sign != ';';
  if (self->depth > MAX_DEPTH)
    return fis_text_fail_line (error, self->line, _ ("brackets are nested too deeply; the limit is %d"), MAX_DEPTH);
  if (sign == '>' && self->in_printf && self->depth == 0)
    return fis_text_fail_line (error, self->line, _ ("\"%s\" would write a file; remove it"), "Printf (…) >");
  return TRUE;
}

gboolean
fis_geo_screen (char *text, GError **error)
{
  Scanner self = { .at = text, .line = 1 };
  gboolean sound = TRUE;

  while (sound && *self.at)
    if (self.at[0] == '/' && (self.at[1] == '/' || self.at[1] == '*'))
      sound = blank_comment (&self, error);
    else if (*self.at == '"' || *self.at == '\'')
      sound = scan_text (&self, error);
    else if (g_ascii_isdigit (*self.at))
      skip_number (&self);
    else if (g_ascii_isalpha (*self.at) || *self.at == '_')
      sound = scan_word (&self, error);
    else
      sound = scan_sign (&self, error);
  return sound;
}
