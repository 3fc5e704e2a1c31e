/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-search.h"
#include "support.h"

#include <string.h>

static void
append_match (GString *list, guint line, guint start, guint end)
{
  g_string_append_printf (list, "%s%u:%u-%u", list->len > 0 ? " " : "", line, start, end);
}

/* A match is written "line:start-end". */
static void
check (const char *content, const char *needle, gboolean match_case, const char *expected)
{
  g_autoptr (LdText) text = make_text (content);
  g_autoptr (GArray) matches = ld_search_text (text, needle, match_case, G_MAXUINT, NULL);
  g_autoptr (GString) found = g_string_new (NULL);

  for (guint i = 0; i < matches->len; i++)
    {
      const LdMatch *match = &g_array_index (matches, LdMatch, i);

      append_match (found, match->line, match->span.start, match->span.end);
    }
  g_assert_cmpstr (found->str, ==, expected);
}

static void
test_literal (void)
{
  check ("a.c abc\n\nA.C a.c", "a.c", TRUE, "0:0-3 2:4-7");
  check ("aaaaa\n", "aa", TRUE, "0:0-2 0:2-4");
  check ("a\nb\n", "a\nb", TRUE, "");
  check ("a\n", "", TRUE, "");
  check ("\xff-x\n", "x", FALSE, "0:2-3");
}

static void
test_folding (void)
{
  check ("ÜBER über\n", "Über", FALSE, "0:0-5 0:6-11");
  check ("ÜBER über\n", "Über", TRUE, "");
  check ("Straße STRASSE\n", "strasse", FALSE, "0:0-7 0:8-15");
  check ("STRASSE\n", "ß", FALSE, "0:4-6");
  check ("5 \u212a\n", "k", FALSE, "0:2-5");
  check ("\U00010400\n", "\U00010428", FALSE, "0:0-4");
}

static void
test_whole_clusters (void)
{
  check ("e\xcc\x81 👍🏿\n", "e", TRUE, "0:0-3");
  check ("e\xcc\x81 👍🏿\n", "👍", TRUE, "0:4-12");
  check ("ß\n", "s", FALSE, "0:0-2");
}

static void
test_limit_and_cancel (void)
{
  g_autoptr (LdText) text = make_text ("a a\na a\na\n");
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GArray) matches = ld_search_text (text, "a", TRUE, 3, cancellable);

  g_assert_cmpuint (matches->len, ==, 3);
  g_cancellable_cancel (cancellable);
  g_assert_null (ld_search_text (text, "a", TRUE, 3, cancellable));
}

static void
test_random (void)
{
  static const char *const pieces[] = { "a", "A", "b", "é", NULL };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint round = 0; round < 3000; round++)
    {
      g_autofree char *line = make_random (rand, pieces, 60);
      g_autofree char *needle = make_random (rand, pieces, 5);
      g_autoptr (GString) expected = g_string_new (NULL);
      gboolean match_case = round % 2;
      gsize length = strlen (needle);

      for (const char *p = line; length > 0 && *p != '\0'; p++)
        if ((match_case ? strncmp (p, needle, length) : g_ascii_strncasecmp (p, needle, length)) ==
            0)
          {
            append_match (expected, 0, p - line, p - line + length);
            p += length - 1;
          }
      check (line, needle, match_case, expected->str);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/search/literal", test_literal);
  g_test_add_func ("/search/folding", test_folding);
  g_test_add_func ("/search/whole-clusters", test_whole_clusters);
  g_test_add_func ("/search/limit-and-cancel", test_limit_and_cancel);
  g_test_add_func ("/search/random", test_random);
  return g_test_run ();
}
