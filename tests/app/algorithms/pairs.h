/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-comparison.h"

/* Takes @content. */
static inline LdText *
text_from (GString *content)
{
  g_autoptr (GBytes) bytes = g_string_free_to_bytes (content);

  return ld_text_new (bytes, NULL, NULL, NULL);
}

/* One line for each word. */
static inline LdText *
text_from_words (const char *words)
{
  GString *content = g_string_new (words);

  g_strdelimit (content->str, " ", '\n');
  return text_from (content->len > 0 ? g_string_append_c (content, '\n') : content);
}

static inline LdText *
random_text (GRand *rand, guint n_lines, guint n_values)
{
  GString *content = g_string_new (NULL);

  for (guint i = 0; i < n_lines; i++)
    g_string_append_printf (content, "%d\n", g_rand_int_range (rand, 0, n_values));
  return text_from (content);
}

/* Takes both texts. */
static inline LdComparison *
compare (LdText *old_text, LdText *new_text, LdAlgorithm algorithm)
{
  LdComparison *comparison = ld_comparison_new (old_text, new_text, NULL, algorithm, NULL, NULL);

  g_assert_nonnull (comparison);
  ld_text_unref (old_text);
  ld_text_unref (new_text);
  return comparison;
}

static inline LdComparison *
compare_again (LdComparison *comparison, LdAlgorithm algorithm)
{
  return compare (ld_text_ref (ld_comparison_get_text (comparison, LD_SIDE_OLD)),
                  ld_text_ref (ld_comparison_get_text (comparison, LD_SIDE_NEW)), algorithm);
}

#define WAIT_UNTIL(condition)                                                                      \
  while (!(condition))                                                                             \
  g_main_context_iteration (NULL, TRUE)
