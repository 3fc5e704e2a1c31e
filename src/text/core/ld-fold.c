/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-rules-private.h"

#include "ld-char.h"

#include <unicode/unorm2.h>
#include <unicode/ustring.h>

/* ICU counts in 32 bits, and folding can make a text several times as long. A longer stretch is
 * folded in pieces. */
#define MAX_RUN 65536

struct _LdFolder
{
  const LdRules *rules;
  LdRuleFlags flags;
  GString *key;   /* the result of the last step */
  GString *spare; /* where the next step writes */
  GArray *spans;
  GArray *units; /* UTF-16, likewise */
  GArray *spare_units;
};

typedef void (*Step) (LdFolder *self, const char *line, const char *end, GString *out);

LdFolder *
ld_folder_new (const LdRules *rules)
{
  LdFolder *self = g_new (LdFolder, 1);

  *self = (LdFolder){
    .rules = rules,
    .flags = ld_rules_get_flags (rules),
    .key = g_string_new (NULL),
    .spare = g_string_new (NULL),
    .spans = g_array_new (FALSE, FALSE, sizeof (LdSpan)),
    .units = g_array_new (FALSE, FALSE, sizeof (UChar)),
    .spare_units = g_array_new (FALSE, FALSE, sizeof (UChar)),
  };
  return self;
}

void
ld_folder_free (LdFolder *self)
{
  g_string_free (self->key, TRUE);
  g_string_free (self->spare, TRUE);
  g_array_unref (self->spans);
  g_array_unref (self->units);
  g_array_unref (self->spare_units);
  g_free (self);
}

static void
drop_matches (LdFolder *self, const char *line, const char *end, GString *out)
{
  guint from = 0;

  g_array_set_size (self->spans, 0);
  ld_rules_find_ignored_text (self->rules, line, end - line, self->spans);
  for (guint i = 0; i < self->spans->len; i++)
    {
      const LdSpan *span = &g_array_index (self->spans, LdSpan, i);

      g_string_append_len (out, line + from, span->start - from);
      from = span->end;
    }
  g_string_append_len (out, line + from, end - line - from);
}

static void
fold_space (LdFolder *self, const char *line, const char *end, GString *out)
{
  gboolean drops_all = (self->flags & LD_RULE_IGNORE_ALL_SPACE) != 0;
  gboolean joins = (self->flags & LD_RULE_IGNORE_SPACE_CHANGE) != 0;
  char *to = g_string_set_size (out, end - line)->str;
  char *word_end = to;

  while (line < end)
    {
      gunichar c = (guchar) *line;
      gsize length;

      if (c > ' ' && c < 0x80)
        {
          *to++ = *line++;
          word_end = to;
          continue;
        }

      length = c < 0x80 ? 1 : ld_char_next (line, end, &c);
      if (!ld_char_is_space (c))
        word_end = to = mempcpy (to, line, length);
      else if (!drops_all && !joins)
        to = mempcpy (to, line, length);
      else if (!drops_all && to == word_end)
        *to++ = ' ';
      line += length;
    }
  g_string_truncate (out, word_end - out->str);
}

/* Decomposes the units, or else folds their case. */
static void
map_units (LdFolder *self, gboolean decompose)
{
  GArray *from = self->units;
  GArray *to = self->spare_units;
  const UChar *units = (const UChar *) from->data;
  UErrorCode status;

  g_array_set_size (to, from->len + from->len / 2);
  do
    {
      int length;

      status = U_ZERO_ERROR;
      if (decompose)
        length = unorm2_normalize (unorm2_getNFDInstance (&status), units, from->len,
                                   (UChar *) to->data, to->len, &status);
      else
        length = u_strFoldCase ((UChar *) to->data, to->len, units, from->len, 0, &status);
      g_array_set_size (to, length);
    }
  while (status == U_BUFFER_OVERFLOW_ERROR);

  if (U_SUCCESS (status))
    {
      self->units = to;
      self->spare_units = from;
    }
}

/* @run is UTF-8 without strays. */
static void
fold_run (LdFolder *self, const char *run, gsize length, GString *out)
{
  gboolean decompose = (self->flags & LD_RULE_IGNORE_NORMALIZATION) != 0;
  UErrorCode status = U_ZERO_ERROR;
  gsize at = out->len;
  int n_written = 0;

  g_array_set_size (self->units, length);
  u_strFromUTF8 ((UChar *) self->units->data, length, &n_written, run, length, &status);
  g_array_set_size (self->units, n_written);

  /* Unicode's canonical caseless match decomposes both before and after folding. */
  if (decompose)
    map_units (self, TRUE);
  if ((self->flags & LD_RULE_IGNORE_CASE) != 0)
    {
      map_units (self, FALSE);
      if (decompose)
        map_units (self, TRUE);
    }

  g_string_set_size (out, at + 3 * self->units->len);
  u_strToUTF8 (out->str + at, out->len - at, &n_written, (const UChar *) self->units->data,
               self->units->len, &status);
  g_string_truncate (out, at + n_written);
}

static gboolean
fold_ascii (LdFolder *self, const char *line, const char *end, GString *out)
{
  guchar shift = (self->flags & LD_RULE_IGNORE_CASE) != 0 ? 'a' - 'A' : 0;
  char *to = g_string_set_size (out, end - line)->str;
  guchar seen = 0;

  for (; line < end; line++)
    {
      seen |= *line;
      *to++ = *line + ((guchar) (*line - 'A') < 26 ? shift : 0);
    }
  return seen < 0x80;
}

static void
fold_letters (LdFolder *self, const char *line, const char *end, GString *out)
{
  const char *run = line;

  if (fold_ascii (self, line, end, out))
    return;

  g_string_truncate (out, 0);
  for (gsize length; line < end; line += length)
    {
      gunichar c;

      length = ld_char_next (line, end, &c);
      if (line > run &&
          (c >= LD_CHAR_STRAY || (line - run > MAX_RUN && g_unichar_combining_class (c) == 0)))
        {
          fold_run (self, run, line - run, out);
          run = line;
        }
      if (c >= LD_CHAR_STRAY)
        {
          g_string_append_len (out, line, length);
          run = line + length;
        }
    }
  if (end > run)
    fold_run (self, run, end - run, out);
}

static const char *
take_step (LdFolder *self, Step step, const char *line, gsize *length)
{
  GString *out = g_string_truncate (self->spare, 0);

  step (self, line, line + *length, out);
  self->spare = self->key;
  self->key = out;
  *length = out->len;
  return out->str;
}

const char *
ld_folder_fold (LdFolder *self, const char *line, gsize *length)
{
  if (ld_rules_ignore_text (self->rules))
    line = take_step (self, drop_matches, line, length);
  if ((self->flags & LD_RULES_OF_SPACE) != 0)
    line = take_step (self, fold_space, line, length);
  if ((self->flags & (LD_RULE_IGNORE_CASE | LD_RULE_IGNORE_NORMALIZATION)) != 0)
    line = take_step (self, fold_letters, line, length);
  return line;
}
