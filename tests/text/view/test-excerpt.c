/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-excerpt.h"
#include "support.h"

static void
test_exact_text (void)
{
  static const struct
  {
    LdPlace start, end;
    const char *expected;
  } cases[] = {
    { { 0, 1 }, { 0, 3 }, "ne" },   { { 0, 2 }, { 0, 2 }, "" },
    { { 0, 3 }, { 1, 0 }, "\r\n" }, { { 0, 1 }, { 3, 2 }, "ne\r\n\t<é>\f\n\nla" },
    { { 3, 0 }, { 4, 0 }, "last" },
  };
  g_autoptr (LdText) text = text_of ("\xef\xbb\xbfone\r\n\t<é>\f\n\nlast", -1);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *excerpt = ld_excerpt_dup (text, cases[i].start, cases[i].end);

      g_assert_cmpstr (excerpt, ==, cases[i].expected);
      g_assert_cmpint (ld_place_compare (cases[i].start, cases[i].end), ==, i == 1 ? 0 : -1);
      g_assert_cmpint (ld_place_compare (cases[i].end, cases[i].start), ==, i == 1 ? 0 : 1);
    }
}

static void
test_no_text (void)
{
  g_autoptr (LdText) text = text_of ("x\xffy\0z\r", 6);
  g_autofree char *excerpt = ld_excerpt_dup (text, (LdPlace){ 0, 0 }, (LdPlace){ 1, 0 });
  g_autofree char *expected = NULL;
  char stray[LD_CHAR_FORM_SIZE], nul[LD_CHAR_FORM_SIZE];

  g_assert_true (ld_char_get_escape (LD_CHAR_STRAY + 0xff, stray));
  g_assert_true (ld_char_get_escape (0, nul));
  expected = g_strdup_printf ("x%sy%sz\r", stray, nul);
  g_assert_cmpstr (excerpt, ==, expected);
}

static void
test_snap (void)
{
  static const char line[] = "aé日👍\x80\xe6\x97z";
  static const guint starts[] = { 0, 1, 1, 3, 3, 3, 6, 6, 6, 6, 10, 11, 12, 13, 14, 14 };

  for (guint i = 0; i < G_N_ELEMENTS (starts); i++)
    g_assert_cmpuint (ld_excerpt_snap (line, strlen (line), i), ==, starts[i]);
}

/* Half a surrogate pair has a byte that must not read as "A", and so is stored as several. */
static void
test_snap_in_stray (void)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static ("\x41\xd8z\0", 4);
  g_autoptr (LdText) text = ld_text_new (bytes, "UTF-16LE", NULL, NULL);
  gsize length;
  const char *line = ld_text_get_line (text, 0, &length);
  gunichar c;
  gsize size = ld_char_next (line, line + length, &c);

  g_assert_cmpuint (c, ==, LD_CHAR_STRAY + 'A');
  for (guint offset = 0; offset < size; offset++)
    g_assert_cmpuint (ld_excerpt_snap (line, length, offset), ==, 0);
}

static void
test_words (void)
{
  static const struct
  {
    guint offset;
    const char *word;
  } cases[] = {
    { 0, "größe_2" }, { 3, "größe_2" },     { 9, " \t" },
    { 12, "->" },     { 13, "e\xcc\x81t" }, { 99, "e\xcc\x81t" },
  };
  g_autoptr (LdText) text = text_of ("größe_2 \t->e\xcc\x81t\n\n", -1);
  gsize length;
  const char *line = ld_text_get_line (text, 0, &length);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      LdSpan span = ld_excerpt_find_word (text, (LdPlace){ 0, cases[i].offset });
      g_autofree char *word = g_strndup (line + span.start, span.end - span.start);

      g_assert_cmpstr (word, ==, cases[i].word);
    }
  g_assert_cmpuint (ld_excerpt_find_word (text, (LdPlace){ 1, 0 }).end, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/excerpt/exact-text", test_exact_text);
  g_test_add_func ("/excerpt/no-text", test_no_text);
  g_test_add_func ("/excerpt/snap", test_snap);
  g_test_add_func ("/excerpt/snap-in-stray", test_snap_in_stray);
  g_test_add_func ("/excerpt/words", test_words);
  return g_test_run ();
}
