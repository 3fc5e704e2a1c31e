/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-grid.h"

static LdCut
cut_at (const GArray *cuts, guint index)
{
  return g_array_index (cuts, LdCut, index);
}

static void
test_pieces (void)
{
  static const struct
  {
    guint columns;
    const char *pieces;
    gsize width;
  } cases[] = {
    { 4, "", 0 },
    { 4, "abcd", 4 },
    { 4, "abcd|efgh|i", 9 },
    { 10, "one two |three four", 18 },
    { 10, "a bcdefghi|jk", 12 }, /* the space is too far back */
    { 5, "日本|語の|文", 10 },
    { 1, "日|本", 4 },
    { 6, "a\tb|\tc", 10 },
    { 2, "ae\xcc\x81\xcc\xa3|b", 3 },
    { 3, "👍🏻|👍🏿", 4 },
    { 3, "🇩🇪|🇩🇰|🇫🇷", 6 },
    { 2, "👩\u200d👩\u200d👧|x", 3 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GString) line = g_string_new (cases[i].pieces);
      g_autoptr (GArray) cuts = NULL;

      g_string_replace (line, "|", "", 0);
      cuts = ld_grid_cut (line->str, line->len, cases[i].columns, 4);
      g_assert_cmpuint (cut_at (cuts, 0).offset, ==, 0);
      g_assert_cmpuint (cut_at (cuts, cuts->len - 1).offset, ==, line->len);

      for (guint k = cuts->len - 2; k > 0; k--)
        g_string_insert_c (line, cut_at (cuts, k).offset, '|');
      g_assert_cmpstr (line->str, ==, cases[i].pieces);
      g_assert_cmpuint (cut_at (cuts, cuts->len - 1).column, ==, cases[i].width);
    }
}

static void
test_stand_ins (void)
{
  static const gunichar boxed[] = { 0, '\f', '\r', 0x85, 0x200b, 0x202e, LD_CHAR_STRAY + 0xff };
  static const gunichar plain[] = { 'a', ' ', '\t', 0xa0, 0xe9, 0x200d };
  char form[LD_CHAR_FORM_SIZE];

  for (guint i = 0; i < G_N_ELEMENTS (plain); i++)
    g_assert_false (ld_grid_get_stand_in (plain[i], form));

  for (guint i = 0; i < G_N_ELEMENTS (boxed); i++)
    {
      g_autoptr (GString) line = g_string_new (NULL);
      g_autoptr (GArray) cuts = NULL;

      ld_char_append (line, boxed[i]);
      cuts = ld_grid_cut (line->str, line->len, 80, 8);
      g_assert_true (ld_grid_get_stand_in (boxed[i], form));
      g_assert_cmpuint (cut_at (cuts, 1).column, ==, g_utf8_strlen (form, -1));
    }
}

/* They take no column, yet shaping them all at once would stall. */
static void
test_endless_marks (void)
{
  g_autoptr (GString) line = g_string_new ("e");
  g_autoptr (GArray) cuts = NULL;

  for (guint i = 0; i < 100000; i++)
    g_string_append (line, "\xcc\x81");
  cuts = ld_grid_cut (line->str, line->len, 80, 8);

  g_assert_cmpuint (cut_at (cuts, cuts->len - 1).offset, ==, line->len);
  for (guint i = 1; i < cuts->len; i++)
    {
      guint start = cut_at (cuts, i - 1).offset, length = cut_at (cuts, i).offset - start;

      g_assert_cmpuint (length, <, 5000);
      g_assert_true (g_utf8_validate (line->str + start, length, NULL));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/grid/pieces", test_pieces);
  g_test_add_func ("/grid/stand-ins", test_stand_ins);
  g_test_add_func ("/grid/endless-marks", test_endless_marks);
  return g_test_run ();
}
