/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "support.h"

#include <string.h>

LdText *
make_text (const char *content)
{
  g_autoptr (GBytes) bytes = g_bytes_new (content, strlen (content));
  g_autoptr (GError) error = NULL;
  LdText *text = ld_text_new (bytes, "UTF-8", NULL, &error);

  g_assert_no_error (error);
  return text;
}

LdComparison *
compare (const char *old_content, const char *new_content, LdRules *rules)
{
  g_autoptr (LdText) old_text = make_text (old_content);
  g_autoptr (LdText) new_text = make_text (new_content);
  g_autoptr (GError) error = NULL;
  LdComparison *comparison =
      ld_comparison_new (old_text, new_text, rules, LD_ALGORITHM_AUTO, NULL, &error);

  g_assert_no_error (error);
  return comparison;
}

char *
make_random (GRand *rand, const char *const *pieces, guint most)
{
  GString *all = g_string_new (NULL);
  guint n_pieces = g_strv_length ((char **) pieces);

  for (guint left = g_rand_int_range (rand, 0, most + 1); left > 0; left--)
    g_string_append (all, pieces[g_rand_int_range (rand, 0, n_pieces)]);
  return g_string_free (all, FALSE);
}
