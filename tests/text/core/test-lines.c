/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "support.h"

static void
test_split (void)
{
  static const struct
  {
    const char *content;
    const char *lines;
    LdEnding ending;
  } cases[] = {
    { "", "", LD_ENDING_NONE },
    { "x", "x|", LD_ENDING_NONE },
    { "\n", "|", LD_ENDING_LF },
    { "x\n\ny", "x||y|", LD_ENDING_LF },
    { "x\r\n\r\ny\r\n", "x||y|", LD_ENDING_CRLF },
    { "x\r\ry\r", "x||y|", LD_ENDING_CR },
    { "x\r\ny\n", "x|y|", LD_ENDING_MIXED },
    { "x\r\r\n", "x␍|", LD_ENDING_CRLF },
    { "10%\r20%\ndone\r", "10%␍20%|done␍|", LD_ENDING_LF },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (LdText) text = read_string (cases[i].content);

      assert_lines (text, cases[i].lines);
      g_assert_cmpint (ld_text_get_ending (text), ==, cases[i].ending);
    }
}

#define CONTROLS "a\fb\vc\302\205d\342\200\250e\342\200\251f\rg\n"

static void
test_controls_end_no_line (void)
{
  g_autoptr (LdComparison) comparison = NULL;
  g_autoptr (LdText) old_text = read_string (CONTROLS "old\n");
  g_autoptr (LdText) new_text = read_string (CONTROLS "new\n");

  assert_lines (old_text, "a␌b␋c<U+0085>d<U+2028>e<U+2029>f␍g|old|");
  comparison = compare_texts (old_text, new_text, NULL);
  assert_changes (comparison, "1-1+1");
}

/* U+010A and U+0A0D hold the bytes of LF and CR. */
static void
test_decoded_before_split (void)
{
  g_autoptr (LdText) text = read_converted ("\ufeffaĊb\u0a0dc\r\nd\r\n", "UTF-16LE");

  assert_lines (text, "aĊb\u0a0dc|d|");
  g_assert_cmpint (ld_text_get_ending (text), ==, LD_ENDING_CRLF);
}

static void
test_raw (void)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (LITERAL ("\ufeffx\ry\0\r"));
  g_autoptr (LdText) text = ld_text_new_raw (bytes, NULL, NULL);

  assert_lines (text, "\ufeffx␍y␀␍|");
  g_assert_false (ld_text_has_bom (text));
}

static void
test_blank_forms (void)
{
  char form[LD_CHAR_FORM_SIZE];

  g_assert_true (ld_char_get_blank_form (0xa0, form));
  g_assert_cmpstr (form, ==, "⍽");
  g_assert_true (ld_char_get_blank_form (0x200b, form));
  g_assert_cmpstr (form, ==, "<U+200B>");
  g_assert_false (ld_char_get_blank_form (0x200d, form));
  g_assert_true (ld_char_get_escape (0x202e, form));
  g_assert_cmpstr (form, ==, "<U+202E>");
}

/* Strays that together would spell a character must not read as one. */
static void
test_strays_stay_apart (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  static const guchar bytes[] = { 'a', '\n', 0xc3, 0xa9, 0xe2, 0xf0, 0xf8, 0x88, 0x80, 0x81 };

  for (guint round = 0; round < 20000; round++)
    {
      g_autoptr (GString) line = g_string_new (NULL);
      gunichar chars[8], c;
      gsize at = 0;

      for (guint i = 0; i < G_N_ELEMENTS (chars); i++)
        {
          chars[i] = bytes[g_rand_int_range (rand, 0, sizeof bytes)];
          chars[i] += g_rand_int_range (rand, 0, 8) > 0 ? LD_CHAR_STRAY : 0;
          ld_char_append (line, chars[i]);
        }
      for (guint i = 0; i < G_N_ELEMENTS (chars); i++)
        {
          at += ld_char_next (line->str + at, line->str + line->len, &c);
          g_assert_cmphex (c, ==, chars[i]);
        }
      g_assert_cmpuint (at, ==, line->len);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/lines/split", test_split);
  g_test_add_func ("/lines/controls-end-no-line", test_controls_end_no_line);
  g_test_add_func ("/lines/decoded-before-split", test_decoded_before_split);
  g_test_add_func ("/lines/raw", test_raw);
  g_test_add_func ("/lines/blank-forms", test_blank_forms);
  g_test_add_func ("/lines/strays-stay-apart", test_strays_stay_apart);
  return g_test_run ();
}
