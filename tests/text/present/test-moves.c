/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-moves.h"
#include "support.h"

#define STAYS "1\n2\n3\n4\n5\n6\n"

/* A move is written "old>new:length". */
static void
check (const char *old_content, const char *new_content, LdRuleFlags flags, const char *expected)
{
  g_autoptr (LdRules) rules = ld_rules_new (flags, NULL, NULL, NULL);
  g_autoptr (LdComparison) comparison = compare (old_content, new_content, rules);
  g_autoptr (GArray) moves = ld_moves_find (comparison);
  g_autoptr (GString) found = g_string_new (NULL);

  for (guint i = 0; i < moves->len; i++)
    {
      const LdMove *move = &g_array_index (moves, LdMove, i);

      g_string_append_printf (found, "%s%u>%u:%u", i > 0 ? " " : "", move->start[LD_SIDE_OLD],
                              move->start[LD_SIDE_NEW], move->n_lines);
    }
  g_assert_cmpstr (found->str, ==, expected);
}

static void
test_blocks (void)
{
  check ("{\nf ();\n}\n" STAYS, STAYS "{\nf ();\n}\n", 0, "0>6:3");
  check (STAYS "a\nb\n", "new\na\nb\n" STAYS, 0, "6>1:2");
  check ("a\nb\n" STAYS "c\nd\n", "c\nd\n" STAYS "a\nb\n", 0, "0>8:2 8>0:2");
  check ("import collections\n" STAYS, STAYS "import collections\n", 0, "0>6:1");
  check (STAYS, STAYS, 0, "");
}

static void
test_edited_on_the_way (void)
{
  check ("a\nb\nold\nc\nd\n" STAYS, STAYS "a\nb\nnew\nc\nd\n", 0, "0>6:2 3>9:2");
}

static void
test_chance_is_no_move (void)
{
  check ("}\n\n" STAYS, STAYS "}\n\n", 0, "");
  check ("i++;\n" STAYS, STAYS "i++;\n", 0, "");
  check ("break;\n}\n" STAYS "break;\n7\n", STAYS "break;\n7\nbreak;\n}\n", 0, "");
}

static void
test_copied_twice (void)
{
#define BLOCK "the first line of the block\nthe second line of it\nand then its third and last\n"
  check (BLOCK STAYS, STAYS BLOCK "7\n" BLOCK, 0, "0>6:3");
}

static void
test_rules (void)
{
  check ("a\nb\n" STAYS, STAYS "  a\n  b\n", 0, "");
  check ("a\nb\n" STAYS, STAYS "  a\n  b\n", LD_RULE_IGNORE_ALL_SPACE, "0>6:2");
}

/* Returns, for each line of @side, 1 + the index of its change, or 0. */
static guint *
map_changes (const LdComparison *comparison, LdSide side)
{
  guint *map = g_new0 (guint, ld_text_get_n_lines (ld_comparison_get_text (comparison, side)) + 1);
  guint n_changes;
  const LdChange *changes = ld_comparison_get_changes (comparison, &n_changes);

  for (guint i = 0; i < n_changes; i++)
    for (guint j = 0; j < (side == LD_SIDE_OLD ? changes[i].removed : changes[i].added); j++)
      map[(side == LD_SIDE_OLD ? changes[i].old_start : changes[i].new_start) + j] = 1 + i;
  return map;
}

static void
test_random (void)
{
  static const char *const pieces[] = {
    "a\nb\n", "c\nd\ne\n", "\n", "}\n", "f\n", "g\nh\n", BLOCK, STAYS, NULL,
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  guint n_moves = 0;

  for (guint round = 0; round < 2000; round++)
    {
      g_autofree char *old_content = make_random (rand, pieces, 20);
      g_autofree char *new_content = make_random (rand, pieces, 20);
      g_autoptr (LdComparison) comparison = compare (old_content, new_content, NULL);
      g_autoptr (GArray) moves = ld_moves_find (comparison);
      g_autofree guint *old_map = map_changes (comparison, LD_SIDE_OLD);
      g_autofree guint *new_map = map_changes (comparison, LD_SIDE_NEW);
      const LdIds *ids = ld_comparison_get_ids (comparison);
      guint old_end = 0;

      for (guint i = 0; i < moves->len; i++, n_moves++)
        {
          LdMove move = g_array_index (moves, LdMove, i);

          g_assert_cmpuint (move.start[0], >=, old_end);
          old_end = move.start[0] + move.n_lines;
          for (guint x = move.start[0], y = move.start[1]; x < old_end; x++, y++)
            {
              g_assert_true (old_map[x] != 0 && new_map[y] != 0 && old_map[x] != new_map[y]);
              g_assert_cmpuint (ids->old_ids[x], ==, ids->new_ids[y]);
              new_map[y] = 0;
            }
        }
    }
  g_assert_cmpuint (n_moves, >, 200);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/moves/blocks", test_blocks);
  g_test_add_func ("/moves/edited-on-the-way", test_edited_on_the_way);
  g_test_add_func ("/moves/chance-is-no-move", test_chance_is_no_move);
  g_test_add_func ("/moves/copied-twice", test_copied_twice);
  g_test_add_func ("/moves/rules", test_rules);
  g_test_add_func ("/moves/random", test_random);
  return g_test_run ();
}
