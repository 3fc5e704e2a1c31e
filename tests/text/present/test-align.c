/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-align.h"
#include "support.h"

/* Aligns all of both texts as one change, and checks that every line has one row, in order. */
static GArray *
align (const char *old_content, const char *new_content)
{
  g_autoptr (LdComparison) comparison = compare (old_content, new_content, NULL);
  const LdIds *ids = ld_comparison_get_ids (comparison);
  LdChange change = { LD_CHANGE_KIND_REPLACE, 0, ids->n_old, 0, ids->n_new };
  GArray *pairs = g_array_new (FALSE, FALSE, sizeof (LdLinePair));
  guint next[2] = { 0, 0 };

  ld_align_change (comparison, &change, pairs);
  for (guint i = 0; i < pairs->len; i++)
    {
      const guint32 *line = g_array_index (pairs, LdLinePair, i).line;

      g_assert_true (line[0] != LD_NO_LINE || line[1] != LD_NO_LINE);
      for (guint side = 0; side < 2; side++)
        if (line[side] != LD_NO_LINE)
          g_assert_cmpuint (line[side], ==, next[side]++);
    }
  g_assert_cmpuint (next[0], ==, ids->n_old);
  g_assert_cmpuint (next[1], ==, ids->n_new);
  return pairs;
}

/* A row is "=" for two lines, "-" for an old one and "+" for a new one. */
static void
check (const char *old_content, const char *new_content, const char *expected)
{
  g_autoptr (GArray) pairs = align (old_content, new_content);
  g_autofree char *rows = g_strnfill (pairs->len, '=');

  for (guint i = 0; i < pairs->len; i++)
    for (guint side = 0; side < 2; side++)
      if (g_array_index (pairs, LdLinePair, i).line[side] == LD_NO_LINE)
        rows[i] = "+-"[side];
  g_assert_cmpstr (rows, ==, expected);
}

static void
test_edited_lines (void)
{
  const char *before = "int width = 10;\nint height = 20;\nint depth = 30;\n"
                       "float scale = 1.0;\nreturn width * height;\n";
  const char *after = "int width = 11;\nlog (\"sizing\");\nint height = 21;\nint depth = 31;\n"
                      "float scale = 1.5;\nreturn width * height * 2;\n";

  check (before, after, "=+====");
  check (after, before, "=-====");
}

static void
test_lines_of_one_pattern (void)
{
  check ("line one\nline two\nline three\nline four\nline five\n",
         "line one!\nline new\nline two!\nline three!\nline four!\nline five!\n", "=+====");
  check ("a = 1\nb = 2\nc = 3\n", "a = 1;\nx = 9;\nb = 2;\nc = 3;\n", "=+==");
  check ("первая строка\nвторая строка\n", "совсем другое\nпервая строка.\nвторая строка.\n",
         "+==");
}

static void
test_indented_anew (void)
{
  check ("open ();\nclose ();\n", "if (ready)\n  {\n    open ();\n    close ();\n  }\n", "++==+");
}

static void
test_unrelated (void)
{
  check ("apple\npear\n", "12345\n67890\n+-*/\n", "==+");
  check ("", "a\nb\n", "++");
}

static void
check_large (guint n_edited, guint n_inserted)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (n_edited);
  g_autoptr (GString) old_content = g_string_new (NULL);
  g_autoptr (GString) new_content = g_string_new (NULL);
  g_autoptr (GString) expected = g_string_new (NULL);

  for (guint i = 0; i < n_edited; i++)
    {
      guint32 key = g_rand_int (rand);

      for (guint j = 0; i == n_edited / 3 && j < n_inserted; j++)
        {
          g_string_append_printf (new_content, "# note %u\n", j);
          g_string_append_c (expected, '+');
        }
      g_string_append_printf (old_content, "entry_%08x = off\n", key);
      g_string_append_printf (new_content, "entry_%08x = on\n", key);
      g_string_append_c (expected, '=');
    }
  check (old_content->str, new_content->str, expected->str);
}

static void
test_large (void)
{
  check_large (300, 500);
  check_large (15000, 100);
}

static void
test_few_among_many (void)
{
  check_large (3, 400);
}

static void
test_random (void)
{
  static const char *const pieces[] = { "alpha ", "beta ", "gamma", "7", "\n", "\n", "é", NULL };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint round = 0; round < 1000; round++)
    {
      g_autofree char *old_content = make_random (rand, pieces, round % 20 == 0 ? 2000 : 40);
      g_autofree char *new_content = make_random (rand, pieces, round % 30 == 0 ? 2000 : 40);

      g_array_unref (align (old_content, new_content));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/align/edited-lines", test_edited_lines);
  g_test_add_func ("/align/lines-of-one-pattern", test_lines_of_one_pattern);
  g_test_add_func ("/align/indented-anew", test_indented_anew);
  g_test_add_func ("/align/unrelated", test_unrelated);
  g_test_add_func ("/align/large", test_large);
  g_test_add_func ("/align/few-among-many", test_few_among_many);
  g_test_add_func ("/align/random", test_random);
  return g_test_run ();
}
