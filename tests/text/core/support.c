/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "support.h"

LdText *
read_bytes (const char *data, gsize size, const char *encoding)
{
  g_autoptr (GBytes) bytes = g_bytes_new (data, size);
  g_autoptr (GError) error = NULL;
  LdText *text = ld_text_new (bytes, encoding, NULL, &error);

  g_assert_no_error (error);
  return text;
}

LdText *
read_string (const char *string)
{
  return read_bytes (string, strlen (string), NULL);
}

LdText *
read_converted (const char *utf8, const char *encoding)
{
  g_autoptr (GError) error = NULL;
  gsize size;
  g_autofree char *data = g_convert (utf8, -1, encoding, "UTF-8", NULL, &size, &error);

  g_assert_no_error (error);
  return read_bytes (data, size, NULL);
}

LdComparison *
compare_texts (LdText *old_text, LdText *new_text, LdRules *rules)
{
  g_autoptr (GError) error = NULL;
  LdComparison *comparison =
      ld_comparison_new (old_text, new_text, rules, LD_ALGORITHM_AUTO, NULL, &error);

  g_assert_no_error (error);
  return comparison;
}

LdComparison *
compare_strings (const char *old_string, const char *new_string, LdRules *rules)
{
  g_autoptr (LdText) old_text = read_bytes (old_string, strlen (old_string), "UTF-8");
  g_autoptr (LdText) new_text = read_bytes (new_string, strlen (new_string), "UTF-8");

  return compare_texts (old_text, new_text, rules);
}

GString *
join_random (GRand *rand, const char *const *pieces, guint most)
{
  GString *joined = g_string_new (NULL);
  guint n_pieces = g_strv_length ((char **) pieces);

  for (guint left = g_rand_int_range (rand, 0, most + 1); left > 0; left--)
    g_string_append (joined, pieces[g_rand_int_range (rand, 0, n_pieces)]);
  return joined;
}

const char *
find_notice (const LdComparison *comparison, LdNoticeKind kind)
{
  guint n_notices;
  const LdNotice *notices = ld_comparison_get_notices (comparison, &n_notices);

  for (guint i = 0; i < n_notices; i++)
    if (notices[i].kind == kind)
      return notices[i].message;
  return NULL;
}

void
assert_lines (const LdText *text, const char *expected)
{
  g_autoptr (GString) shown = g_string_new (NULL);

  for (guint i = 0; i < ld_text_get_n_lines (text); i++)
    {
      gsize length;
      const char *line = ld_text_get_line (text, i, &length);

      for (const char *end = line + length; line < end;)
        {
          char form[LD_CHAR_FORM_SIZE];
          gunichar c;

          line += ld_char_next (line, end, &c);
          if (ld_char_get_escape (c, form))
            g_string_append (shown, form);
          else
            g_string_append_unichar (shown, c);
        }
      g_string_append_c (shown, '|');
    }
  g_assert_cmpstr (shown->str, ==, expected);
}

void
assert_changes (const LdComparison *comparison, const char *expected)
{
  g_autoptr (GString) shown = g_string_new (NULL);
  guint n_changes;
  const LdChange *changes = ld_comparison_get_changes (comparison, &n_changes);

  for (guint i = 0; i < n_changes; i++)
    g_string_append_printf (shown, "%s%u-%u+%u%s", i > 0 ? " " : "", changes[i].old_start,
                            changes[i].removed, changes[i].added,
                            ld_comparison_is_change_ignored (comparison, i) ? "i" : "");
  g_assert_cmpstr (shown->str, ==, expected);
}

void
assert_encodes_to (const LdText *text, const char *data, gsize size)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = ld_text_encode (text, &error);

  g_assert_no_error (error);
  g_assert_cmpmem (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), data, size);
}

void
assert_contains (const char *string, const char *part)
{
  g_assert_nonnull (string);
  if (strstr (string, part) == NULL)
    g_error ("“%s” lacks “%s”", string, part);
}
