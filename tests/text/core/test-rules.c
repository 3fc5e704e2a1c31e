/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "support.h"

#define CASE LD_RULE_IGNORE_CASE
#define AMOUNT LD_RULE_IGNORE_SPACE_CHANGE
#define SPACE LD_RULE_IGNORE_ALL_SPACE
#define TRAILING LD_RULE_IGNORE_TRAILING_SPACE
#define BLANK LD_RULE_IGNORE_BLANK_LINES
#define FORM LD_RULE_IGNORE_NORMALIZATION
#define ENDINGS LD_RULE_COUNT_ENDINGS

typedef struct
{
  LdRuleFlags flags;
  const char *old_string;
  const char *new_string;
  const char *changes;
  const char *line_pattern;
  const char *text_pattern;
} Case;

static void
check_cases (const Case *cases, guint n_cases)
{
  for (const Case *c = cases; c < cases + n_cases; c++)
    {
      const char *const line_patterns[] = { c->line_pattern, NULL };
      const char *const text_patterns[] = { c->text_pattern, NULL };
      g_autoptr (LdRules) rules = ld_rules_new (c->flags, line_patterns, text_patterns, NULL);
      g_autoptr (LdComparison) comparison = compare_strings (c->old_string, c->new_string, rules);
      gboolean differ = c->changes[0] != '\0' && !g_str_has_suffix (c->changes, "i");

      assert_changes (comparison, c->changes);
      g_assert_cmpint (ld_comparison_get_verdict (comparison), ==,
                       differ ? LD_VERDICT_DIFFERENT : LD_VERDICT_IGNORED);
    }
}

static void
test_letters (void)
{
  static const Case cases[] = {
    { 0, "ÜBER ÄRGER\n", "über ärger\n", "0-1+1" },
    { CASE, "ÜBER ÄRGER\n", "über ärger\n", "" },
    { CASE, "STRASSE ΟΔΟΣ\n", "Straße οδος\n", "" },
    { CASE, "Az\n@\n[\n", "aZ\n`\n{\n", "1-2+2" },
    { CASE, "É\xffX\n", "é\xffx\n", "" },
    { CASE, "é\xc4\n", "é\xe4\n", "0-1+1" },
    { CASE, "é\n", "e\u0301\n", "0-1+1" },
    { FORM, "é 한\n", "e\u0301 \u1112\u1161\u11ab\n", "" },
    { FORM, "a\u0323\u0301\n", "a\u0301\u0323\n", "" },
    { FORM, "x²\n", "x2\n", "0-1+1" },
    { FORM, "É\n", "e\u0301\n", "0-1+1" },
    { FORM | CASE, "É\n", "e\u0301\n", "" },
  };

  check_cases (cases, G_N_ELEMENTS (cases));
}

static void
test_space (void)
{
  static const Case cases[] = {
    { AMOUNT, "a b\n c\n", "a \t b  \n\tc\n", "" },
    { AMOUNT, "a b\n", "ab\n", "0-1+1" },
    { AMOUNT, "a\n", " a\n", "0-1+1" },
    { AMOUNT, "a b\n", "a\u3000b\n", "" },
    { SPACE, "a b\n", "\tab \n", "" },
    { SPACE, "a b\n", "a\u00a0b\n", "0-1+1" },
    { SPACE, "a\nb\n", "ab\n", "0-2+1" },
    { TRAILING, "a b\n", "a b \t\n", "" },
    { TRAILING, "a b\n", "a  b\n", "0-1+1" },
    { TRAILING, "a\nb", "a\nb\n", "" },
    { SPACE | CASE, "Ä b\n", "äB\n", "" },
    { ENDINGS, "a\nb\n", "a\nb\r\n", "1-1+1" },
    { ENDINGS | SPACE, "a\nb\n", "a \nb\r\n", "1-1+1" },
  };

  check_cases (cases, G_N_ELEMENTS (cases));
}

static void
test_lines (void)
{
  static const Case cases[] = {
    { BLANK, "a\nb\n", "a\n\n\nb\n", "1-0+2i" },
    { BLANK, "a\nb\n", "a\n \nb\n", "1-0+1" },
    { BLANK | TRAILING, "a\nb\n", "a\n \nb\n", "1-0+1i" },
    { BLANK, "a\nb\n", "\na\n\nc\n", "0-0+1i 1-1+2" },
    { 0, "# 1\na\n", "# 2\na\n", "0-1+1i", "^#" },
    { 0, "# 1\na\n", "b\na\n", "0-1+1", "^#" },
    { 0, "a 1\r\n", "a 2\r\n", "0-1+1i", "\\d$" },
    { 0, "#\xff\n", "#\xfe\n", "0-1+1i", "^#.$" },
    { BLANK, "a\n", "a\n\n# c\n", "1-0+2i", "^#" },
  };

  check_cases (cases, G_N_ELEMENTS (cases));
}

static void
test_text (void)
{
  static const Case cases[] = {
    { 0, "10:01 up 10:02\n", "9:30 up 11:45\n", "", NULL, "\\d+:\\d+" },
    { 0, "10:01 up\n", "11:45 down\n", "0-1+1", NULL, "\\d+:\\d+" },
    { 0, "1 \xff\n2 \xff\n", "3 \xff\n4 \xfe\n", "1-1+1", NULL, "\\d" },
    { 0, "éxxé\n", "éé\n", "", NULL, "x*" },
    { AMOUNT, "a 1 b\n", "a b\n", "", NULL, "\\d" },
  };

  check_cases (cases, G_N_ELEMENTS (cases));
}

static void
test_spans_merge (void)
{
  static const char *const patterns[] = { "cd|x", "bc", NULL };
  static const LdSpan expected[] = { { 1, 4 }, { 5, 6 } };
  g_autoptr (LdRules) rules = ld_rules_new (0, NULL, patterns, NULL);
  g_autoptr (GArray) spans = g_array_new (FALSE, FALSE, sizeof (LdSpan));

  ld_rules_find_ignored_text (rules, LITERAL ("abcdex"), spans);
  g_assert_cmpmem (spans->data, spans->len * sizeof (LdSpan), expected, sizeof expected);
}

static void
test_long_line (void)
{
  static const char *const patterns[] = { "\\d+", NULL };
  g_autoptr (LdRules) rules = ld_rules_new (CASE | FORM | AMOUNT, NULL, patterns, NULL);
  g_autoptr (GString) old_line = g_string_new (NULL);
  g_autoptr (GString) new_line = g_string_new (NULL);
  g_autoptr (LdComparison) comparison = NULL;

  for (guint i = 0; i < 40000; i++)
    {
      g_string_append_printf (old_line, "É%u ß", i);
      g_string_append (new_line, "e\u0301\t\tSS");
    }
  comparison = compare_strings (old_line->str, new_line->str, rules);
  assert_changes (comparison, "");
}

/* Each repetition of the group is a place to go back to. */
static void
test_deep_pattern (void)
{
  g_autofree char *old_line = g_strnfill (100000, 'a');
  g_autofree char *new_line = g_strnfill (100000, 'b');
  const Case cases[] = { { 0, old_line, new_line, "0-1+1i", "^(a|b)*$" } };

  check_cases (cases, G_N_ELEMENTS (cases));
}

static void
test_bad_pattern (void)
{
  static const char *const patterns[] = { "a(b", NULL };
  g_autoptr (GError) error = NULL;

  g_assert_null (ld_rules_new (0, patterns, NULL, &error));
  g_assert_error (error, LD_TEXT_ERROR, LD_TEXT_ERROR_BAD_PATTERN);
  assert_contains (error->message, "a(b");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/rules/letters", test_letters);
  g_test_add_func ("/rules/space", test_space);
  g_test_add_func ("/rules/lines", test_lines);
  g_test_add_func ("/rules/text", test_text);
  g_test_add_func ("/rules/spans-merge", test_spans_merge);
  g_test_add_func ("/rules/long-line", test_long_line);
  g_test_add_func ("/rules/deep-pattern", test_deep_pattern);
  g_test_add_func ("/rules/bad-pattern", test_bad_pattern);
  return g_test_run ();
}
