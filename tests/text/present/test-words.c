/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-words.h"
#include "support.h"

#include <string.h>
#include <unicode/ubrk.h>

typedef struct
{
  GArray *spans[2];
} Marks;

static void
marks_clear (Marks *marks)
{
  g_array_unref (marks->spans[0]);
  g_array_unref (marks->spans[1]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Marks, marks_clear)

static Marks
mark (const char *old_line, const char *new_line, LdRules *rules)
{
  g_autofree char *old_content = g_strconcat (old_line, "\n", NULL);
  g_autofree char *new_content = g_strconcat (new_line, "\n", NULL);
  g_autoptr (LdComparison) comparison = compare (old_content, new_content, rules);
  Marks marks = { { g_array_new (FALSE, FALSE, sizeof (LdSpan)),
                    g_array_new (FALSE, FALSE, sizeof (LdSpan)) } };

  ld_words_mark (comparison, (LdLinePair){ { 0, 0 } }, marks.spans[0], marks.spans[1]);
  return marks;
}

static char *
replace (const char *string, const char *part, const char *with)
{
  g_auto (GStrv) pieces = g_strsplit (string, part, -1);

  return g_strjoinv (with, pieces);
}

/* Returns @line with its marks between bars, or else without the marked text. */
static char *
render (const char *line, const GArray *spans, gboolean with_marked)
{
  GString *out = g_string_new (NULL);
  guint at = 0;

  for (guint i = 0; i < spans->len; i++)
    {
      LdSpan span = g_array_index (spans, LdSpan, i);

      g_assert_true (span.start > at || (i == 0 && span.start == 0));
      g_assert_cmpuint (span.end, >, span.start);
      g_string_append_len (out, line + at, span.start - at);
      if (with_marked)
        g_string_append_c (g_string_append_len (g_string_append_c (out, '|'), line + span.start,
                                                span.end - span.start),
                           '|');
      at = span.end;
    }
  g_assert_cmpuint (at, <=, strlen (line));
  return g_string_free (g_string_append (out, line + at), FALSE);
}

static char *
remove_bars (const char *marked)
{
  GString *line = g_string_new (NULL);

  for (; *marked != '\0'; marked++)
    if (*marked != '|')
      g_string_append_c (line, *marked);
  return g_string_free (line, FALSE);
}

/* The expected marks stand between bars. */
static void
check_with (const char *old_marked, const char *new_marked, LdRuleFlags flags, const char *pattern)
{
  const char *patterns[] = { pattern, NULL };
  g_autoptr (LdRules) rules = ld_rules_new (flags, NULL, patterns, NULL);
  g_autofree char *old_line = remove_bars (old_marked);
  g_autofree char *new_line = remove_bars (new_marked);
  g_auto (Marks) marks = mark (old_line, new_line, rules);
  g_autofree char *old_found = render (old_line, marks.spans[0], TRUE);
  g_autofree char *new_found = render (new_line, marks.spans[1], TRUE);

  g_assert_cmpstr (old_found, ==, old_marked);
  g_assert_cmpstr (new_found, ==, new_marked);
}

static void
check (const char *old_marked, const char *new_marked)
{
  check_with (old_marked, new_marked, 0, NULL);
}

static void
test_words (void)
{
  check ("the |cat| sat", "the |cart| sat");
  check ("f (a, b)", "f (a, |c, |b)");
  check ("f(x) f(y)", "f(x) |f(z) |f(y)");
  check ("a=b", "a| |=| |b");
  check ("x = y;", "x = |(|y|)|;");
  check ("  x", "  |  |x");
  check ("", "|x y|");
  check ("same", "same");
  check ("今日は|晴れ|です", "今日は|雨|です");
  check ("a |\xff| b", "a |\xfe| b");
}

static void
test_no_confetti (void)
{
  check ("say |one two three| now", "say |four five six| now");
  check ("call (|first, second|);", "call (|third, fourth|);");
  check ("  |int total = count (items);|", "  |puts (\"done\", stream) // bye|");
}

static void
test_repeated_names (void)
{
  g_autofree char *twelve = g_strnfill (12, '.');
  g_autofree char *old_marked = replace (twelve, ".", "char *|name|, ");
  g_autofree char *new_marked = replace (twelve, ".", "char *|path|, ");

  check (old_marked, new_marked);
}

static void
test_graphemes (void)
{
  check ("|e\xcc\x81 👍🏻 🇩🇪|", "|e\xcc\x80 👍🏿 🇩🇰|");
  check ("good |👍🏻| job", "good |👍🏿| job");
  check ("🇫🇷|🇩🇪|🇮🇹", "🇫🇷|🇩🇰|🇮🇹");
  check ("we |👩\u200d👩\u200d👧| are", "we |👩\u200d👩\u200d👦| are");
  check ("un |cafe| noir", "un |cafe\xcc\x81| noir");
}

/* A mark that ended inside such a word would let a renderer shape its parts separately. */
static void
test_joined_scripts (void)
{
  check ("אמר |שלום| לכם", "אמר |חלום| לכם");
  check ("هذا |كتاب| جديد", "هذا |كباب| جديد");
  check ("من |می\u200cروم| خانه", "من |می\u200cدوم| خانه");
}

static void
test_invisible (void)
{
  check ("a| |b", "a|\xc2\xa0|b");
  check ("a| |b", "a|\t|b");
  check ("a b", "a b| |");
  check ("a b", "a |\u200b|b");
  check ("a|\u2002|b", "a|\u2003|b");
}

static void
test_rules (void)
{
  check_with ("ÜBER Straße is |x|", "über STRASSE IS |y|", LD_RULE_IGNORE_CASE, NULL);
  check_with ("a  b = |1| ", "a\u2003b\t= |2|", LD_RULE_IGNORE_SPACE_CHANGE, NULL);
  check_with ("a b + c = |1|", "ab+c=|2|", LD_RULE_IGNORE_ALL_SPACE, NULL);
  check_with ("|1| = a | |b  ", "|2| = a b", LD_RULE_IGNORE_TRAILING_SPACE, NULL);
  check_with ("caf\xc3\xa9 = |1|", "cafe\xcc\x81 = |2|", LD_RULE_IGNORE_NORMALIZATION, NULL);
  check_with ("10:15 job |ok|", "11:47 job |failed|", 0, "\\d\\d:\\d\\d");
  check_with ("is |up |10:15| ok|", "is |down |11:47| bad|", 0, "\\d\\d:\\d\\d");
}

static void
test_appends (void)
{
  g_autoptr (LdComparison) comparison = compare ("long a\nb\n", "long c\nd\n", NULL);
  g_auto (Marks) marks = mark ("", "", NULL);
  static const LdSpan expected[] = { { 5, 6 }, { 0, 1 } };

  ld_words_mark (comparison, (LdLinePair){ { 0, 0 } }, marks.spans[0], marks.spans[1]);
  ld_words_mark (comparison, (LdLinePair){ { 0, LD_NO_LINE } }, marks.spans[0], marks.spans[1]);
  ld_words_mark (comparison, (LdLinePair){ { 1, 1 } }, marks.spans[0], marks.spans[1]);
  g_assert_cmpmem (marks.spans[0]->data, marks.spans[0]->len * sizeof (LdSpan), expected,
                   sizeof expected);
}

static void
append_numbers (GString *line, guint first, guint last)
{
  for (guint number = first; number <= last; number++)
    {
      char digits[16];

      g_string_append_len (line, digits, g_snprintf (digits, sizeof digits, "%u,", number));
    }
}

static void
test_long_line (void)
{
  g_autoptr (GString) old_marked = g_string_new (NULL);
  g_autoptr (GString) new_marked = NULL;

  append_numbers (old_marked, 1, 200000);
  new_marked = g_string_new (old_marked->str);
  g_string_replace (old_marked, ",5000,", ",|5000|,", 1);
  g_string_replace (new_marked, ",5000,", ",|5|,", 1);
  g_string_replace (old_marked, ",190000,", ",|190000|,", 1);
  g_string_replace (new_marked, ",190000,", ",|190002|,", 1);
  check (old_marked->str, new_marked->str);
}

static void
test_long_word (void)
{
  g_autofree char *old_marked = g_strnfill (1500000, 'a');
  g_autofree char *new_marked = g_strdup (old_marked);

  for (guint at = 1000; at < 1500000; at += 700000)
    {
      old_marked[at] = new_marked[at] = old_marked[at + 2] = new_marked[at + 2] = '|';
      old_marked[at + 1] = 'b';
      new_marked[at + 1] = 'c';
    }
  check (old_marked, new_marked);
}

static void
test_long_insertion (void)
{
  g_autoptr (GString) numbers = g_string_new (NULL);
  g_autofree char *inserted = g_strnfill (700000, 'x');
  g_autofree char *old_marked = NULL;
  g_autofree char *new_marked = NULL;

  append_numbers (numbers, 1, 5000);
  old_marked = g_strconcat ("|a|,", numbers->str, numbers->str, "|b|", NULL);
  new_marked = g_strconcat ("|c|,", numbers->str, "|", inserted, "|", numbers->str, "|d|", NULL);
  check (old_marked, new_marked);
  check (new_marked, old_marked);
}

static void
assert_on_boundaries (const char *line, const GArray *spans)
{
  UErrorCode status = U_ZERO_ERROR;
  UText *text = utext_openUTF8 (NULL, line, -1, &status);
  UBreakIterator *iterator = ubrk_open (UBRK_CHARACTER, "", NULL, 0, &status);

  ubrk_setUText (iterator, text, &status);
  g_assert_true (U_SUCCESS (status));
  for (guint i = 0; i < spans->len; i++)
    {
      g_assert_true (ubrk_isBoundary (iterator, g_array_index (spans, LdSpan, i).start));
      g_assert_true (ubrk_isBoundary (iterator, g_array_index (spans, LdSpan, i).end));
    }
  ubrk_close (iterator);
  utext_close (text);
}

/* Nothing that differs is left unmarked, and no mark cuts a cluster. */
static void
assert_sound (const char *old_line, const char *new_line)
{
  g_auto (Marks) marks = mark (old_line, new_line, NULL);
  g_autofree char *old_rest = render (old_line, marks.spans[0], FALSE);
  g_autofree char *new_rest = render (new_line, marks.spans[1], FALSE);

  g_assert_cmpstr (old_rest, ==, new_rest);
  assert_on_boundaries (old_line, marks.spans[0]);
  assert_on_boundaries (new_line, marks.spans[1]);
}

static void
test_random (void)
{
  static const char *const pieces[] = { "a",      "bc",     " ",      "\t",     ",",
                                        "(",      "é",      "日",     "🇩",      "👍",
                                        "🏿",   "\u0301", "\u200d", "\u2003", "한",
                                        "\u11ab", "\u0600", "\xff",   NULL };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint round = 0; round < 3000; round++)
    {
      guint most = round % 50 == 0 ? 1500 : 8;
      g_autoptr (GString) old_line = g_string_new (NULL);
      g_autoptr (GString) new_line = g_string_new (NULL);

      for (guint part = 0; part < 5; part++)
        {
          g_autofree char *one = make_random (rand, pieces, most);
          g_autofree char *other = make_random (rand, pieces, most);

          g_string_append (old_line, one);
          g_string_append (new_line, part % 2 == 0 ? one : other);
        }
      assert_sound (old_line->str, new_line->str);
    }
}

static void
test_past_the_budget (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  g_autofree char *old_line = g_strnfill (700000, ',');
  g_autofree char *new_line = g_strdup (old_line);

  for (guint at = 0; at < 700000; at += 2)
    {
      old_line[at] = g_rand_boolean (rand) ? '0' : '1';
      new_line[at] = g_rand_boolean (rand) ? '0' : '1';
    }
  assert_sound (old_line, new_line);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/words/words", test_words);
  g_test_add_func ("/words/no-confetti", test_no_confetti);
  g_test_add_func ("/words/repeated-names", test_repeated_names);
  g_test_add_func ("/words/graphemes", test_graphemes);
  g_test_add_func ("/words/joined-scripts", test_joined_scripts);
  g_test_add_func ("/words/invisible", test_invisible);
  g_test_add_func ("/words/rules", test_rules);
  g_test_add_func ("/words/appends", test_appends);
  g_test_add_func ("/words/long-line", test_long_line);
  g_test_add_func ("/words/long-word", test_long_word);
  g_test_add_func ("/words/long-insertion", test_long_insertion);
  g_test_add_func ("/words/random", test_random);
  g_test_add_func ("/words/past-the-budget", test_past_the_budget);
  return g_test_run ();
}
