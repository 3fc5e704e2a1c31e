/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "support.h"

LdText *
text_of (const char *content, gssize length)
{
  g_autoptr (GBytes) bytes = g_bytes_new (content, length < 0 ? strlen (content) : (gsize) length);

  return ld_text_new (bytes, "UTF-8", NULL, NULL);
}

LdText *
text_of_words (const char *words)
{
  g_auto (GStrv) parts = g_strsplit (words, " ", -1);
  g_autoptr (GString) content = g_string_new (NULL);

  for (char **part = parts; *part != NULL; part++)
    {
      const char *dots = strstr (*part, "..");

      if (dots == NULL)
        g_string_append_printf (content, "%s\n", g_str_equal (*part, "_") ? "" : *part);
      else
        for (long i = strtol (*part, NULL, 10); i <= strtol (dots + 2, NULL, 10); i++)
          g_string_append_printf (content, "%ld\n", i);
    }
  return text_of (content->str, -1);
}

static void
append_random_line (GRand *rand, GString *content)
{
  int number = g_rand_int_range (rand, 0, 40);

  g_string_append_printf (content, number < 8 ? "\n" : "the line number %d\n", number);
}

LdText *
random_text (GRand *rand, guint max_lines)
{
  g_autoptr (GString) content = g_string_new (NULL);

  for (int i = g_rand_int_range (rand, 0, max_lines + 1); i > 0; i--)
    append_random_line (rand, content);
  return text_of (content->str, -1);
}

LdText *
random_variant (GRand *rand, const LdText *text)
{
  g_autoptr (GString) content = g_string_new (NULL);
  int rarity = g_rand_int_range (rand, 4, 60);

  for (guint i = 0; i < ld_text_get_n_lines (text); i++)
    {
      int choice = g_rand_int_range (rand, 0, rarity);
      gsize length;
      const char *line = ld_text_get_line (text, i, &length);

      if (choice == 0)
        continue;
      g_string_append_len (content, line, length);
      g_string_append (content, choice == 1 ? " altered\n" : "\n");
      if (choice == 2)
        append_random_line (rand, content);
    }
  return text_of (content->str, -1);
}

LdRows *
rows_of (LdText *old_text, LdText *new_text, LdRuleFlags flags, const LdRows *previous)
{
  g_autoptr (LdRules) rules = ld_rules_new (flags, NULL, NULL, NULL);
  g_autoptr (LdComparison) comparison =
      ld_comparison_new (old_text, new_text, rules, LD_ALGORITHM_AUTO, NULL, NULL);

  ld_text_unref (old_text);
  ld_text_unref (new_text);
  return ld_rows_new (comparison, previous, NULL, NULL);
}

LdRows *
rows_of_words (const char *old_words, const char *new_words, const LdRows *previous)
{
  return rows_of (text_of_words (old_words), text_of_words (new_words), 0, previous);
}

LdRange
random_range (GRand *rand, guint n)
{
  guint start = g_rand_int_range (rand, 0, n + 1);

  return (LdRange){ start, g_rand_int_range (rand, 0, n - start + 1) };
}

void
assert_edit (LdEdit *edit, const LdText *text, const char *expected, gssize length)
{
  g_autoptr (LdText) edited = NULL;
  g_autoptr (GBytes) bytes = NULL;
  g_autofree char *shown = NULL;
  gsize size = length < 0 ? strlen (expected) : (gsize) length;

  g_assert_nonnull (edit);
  edited = ld_edit_apply (edit, text, NULL);
  ld_edit_free (edit);
  bytes = ld_text_encode (edited, NULL);

  /* As strings first, so that a failure can be read. */
  shown = g_strndup (g_bytes_get_size (bytes) > 0 ? g_bytes_get_data (bytes, NULL) : "",
                     g_bytes_get_size (bytes));
  g_assert_cmpstr (shown, ==, expected);
  g_assert_cmpmem (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), expected, size);
}

LdSession *
open_session (const char *old_content, const char *new_content)
{
  LdSession *session = ld_session_new ();

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      const char *path = side == LD_SIDE_OLD ? "old" : "new";
      g_autoptr (LdDocument) document = NULL;

      write_file (path, side == LD_SIDE_OLD ? old_content : new_content);
      document = ld_document_new_for_path (path, NULL);
      ld_session_set_document (session, side, document);
    }
  g_assert_nonnull (settle (session));
  return session;
}

LdRows *
settle (LdSession *session)
{
  WAIT_UNTIL (!ld_session_is_busy (session));
  return ld_session_get_rows (session);
}
