/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-slide.h"
#include "support.h"

#include <string.h>

static void
assert_only_change (const LdComparison *comparison, guint start, guint removed, guint added)
{
  guint n_changes;
  const LdChange *change = ld_comparison_get_changes (comparison, &n_changes);

  g_assert_cmpuint (n_changes, ==, 1);
  g_assert_cmpuint (change->new_start, ==, start);
  g_assert_cmpuint (change->removed, ==, removed);
  g_assert_cmpuint (change->added, ==, added);
}

static guint
count_lines (const char *content)
{
  g_autoptr (LdText) text = make_text (content);

  return ld_text_get_n_lines (text);
}

/* Adding @block, and removing it, must show as exactly that. */
static void
check (const char *above, const char *block, const char *below)
{
  g_autofree char *without = g_strconcat (above, below, NULL);
  g_autofree char *with = g_strconcat (above, block, below, NULL);
  g_autoptr (LdComparison) adding = compare (without, with, NULL);
  g_autoptr (LdComparison) removing = compare (with, without, NULL);

  assert_only_change (adding, count_lines (above), 0, count_lines (block));
  assert_only_change (removing, count_lines (above), count_lines (block), 0);
}

static void
test_functions (void)
{
#define FUNCTION(name) "/*\n * Does " name ".\n */\nvoid " name " (void)\n{\n\twork ();\n}\n"
  check (FUNCTION ("f") "\n", FUNCTION ("g") "\n", FUNCTION ("h"));
  check (FUNCTION ("f"), FUNCTION ("g"), FUNCTION ("h"));
  check ("", FUNCTION ("g") "\n", FUNCTION ("h"));
  check (FUNCTION ("f"), "\n" FUNCTION ("g"), "");
}

static void
test_decorators (void)
{
  check ("class A:\n    @property\n    def f(self):\n        return 1\n\n",
         "    @property\n    def g(self):\n        return 1\n\n",
         "    @property\n    def h(self):\n        return 1\n");
}

static void
test_records (void)
{
  check ("[\n  {\n    \"id\": 1,\n    \"on\": true\n  },\n",
         "  {\n    \"id\": 2,\n    \"on\": true\n  },\n",
         "  {\n    \"id\": 3,\n    \"on\": true\n  }\n]\n");
  check ("<ul>\n<li>\none\n</li>\n", "<li>\ntwo\n</li>\n", "<li>\nthree\n</li>\n</ul>\n");
  check ("[[item]]\nid = 1\non = 1\n\n", "[[item]]\nid = 2\non = 1\n\n", "[[item]]\nid = 3\n");
}

static void
test_paragraphs (void)
{
  check ("Dear all,\nfirst.\nBye.\n\n", "Dear all,\nsecond.\nBye.\n\n",
         "Dear all,\nthird.\nBye.\n");
}

static void
test_joins_a_replacement (void)
{
  g_autoptr (LdComparison) comparison = compare ("a\nold\n\n\nz\n", "a\n\n\n\nz\n", NULL);

  assert_only_change (comparison, 1, 1, 1);
}

static GArray *
collect_kept (const guint32 *ids, const guint8 *kept, guint n_items)
{
  GArray *found = g_array_new (FALSE, FALSE, sizeof (guint32));

  for (guint i = 0; i < n_items; i++)
    if (kept[i])
      g_array_append_val (found, ids[i]);
  return found;
}

static void
assert_keeps (const guint32 *ids, const guint8 *kept, guint n_items, const GArray *expected)
{
  g_autoptr (GArray) found = collect_kept (ids, kept, n_items);

  g_assert_cmpmem (found->data, found->len * sizeof (guint32), expected->data,
                   expected->len * sizeof (guint32));
}

/* Both sides keep the same lines as before, so the script is as valid and as long. */
static void
test_random (void)
{
  static const char *const lines[] = { "\n", "\n", "}\n", "f {\n", "\tx;\n", "/*\n", NULL };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  guint n_slid = 0;

  for (guint round = 0; round < 4000; round++)
    {
      const char *const *pieces = lines + round % 5;
      g_autofree char *old_content = make_random (rand, pieces, round % 100 < 5 ? 400 : 25);
      g_autofree char *new_content = make_random (rand, pieces, 25);
      g_autoptr (LdComparison) comparison = compare (old_content, new_content, NULL);
      const LdIds *ids = ld_comparison_get_ids (comparison);
      LdAlgorithm algorithm = round % 2 == 0 ? LD_ALGORITHM_MYERS : LD_ALGORITHM_PATIENCE;
      g_auto (LdMarks) marks = { 0 };
      g_autoptr (GArray) kept = NULL;
      g_autofree guint8 *before = NULL;

      g_assert_true (ld_engine_mark (ids, algorithm, NULL, &marks, NULL, NULL));
      kept = collect_kept (ids->old_ids, marks.old_kept, ids->n_old);
      before = g_memdup2 (marks.old_kept, ids->n_old);

      ld_slide_marks (&marks, ids, ld_comparison_get_text (comparison, LD_SIDE_OLD),
                      ld_comparison_get_text (comparison, LD_SIDE_NEW));
      assert_keeps (ids->old_ids, marks.old_kept, ids->n_old, kept);
      assert_keeps (ids->new_ids, marks.new_kept, ids->n_new, kept);
      n_slid += ids->n_old > 0 && memcmp (before, marks.old_kept, ids->n_old) != 0;
    }
  g_assert_cmpuint (n_slid, >, 400);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/slide/functions", test_functions);
  g_test_add_func ("/slide/decorators", test_decorators);
  g_test_add_func ("/slide/records", test_records);
  g_test_add_func ("/slide/paragraphs", test_paragraphs);
  g_test_add_func ("/slide/joins-a-replacement", test_joins_a_replacement);
  g_test_add_func ("/slide/random", test_random);
  return g_test_run ();
}
