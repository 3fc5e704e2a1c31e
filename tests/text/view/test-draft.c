/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-draft.h"
#include "support.h"

static LdDraft *
draft_of (const LdText *text, guint line, guint caret)
{
  gsize length;
  const char *content = ld_text_get_line (text, line, &length);

  return ld_draft_new (content, length, caret);
}

static void
test_typing (void)
{
  g_autoptr (LdText) text = text_of ("one\r\ntwo\nlast", -1);
  g_autoptr (LdDraft) first = draft_of (text, 0, 0);
  g_autoptr (LdDraft) last = draft_of (text, 2, 4);
  g_autoptr (LdDraft) fresh = ld_draft_new ("", 0, 0);

  g_assert_cmpstr (ld_draft_get_offer (first), ==, "one");
  g_assert_true (ld_draft_is_of (first, text, 0));
  g_assert_false (ld_draft_is_of (first, text, 1));

  assert_edit (ld_draft_finish (first, "1\n2\r\n3", text, 0, 1), text, "1\r\n2\r\n3\r\ntwo\nlast",
               -1);
  assert_edit (ld_draft_finish (last, "end", text, 2, 1), text, "one\r\ntwo\nend", -1);
  assert_edit (ld_draft_finish (fresh, "new", text, 3, 0), text, "one\r\ntwo\nlast\nnew", -1);
}

/* One character is typed into a line of any length and any bytes. */
static void
test_the_rest_stays (void)
{
  static const char *const pieces[] = {
    "a", " ", "é", "日", "👍", "\xff", "\x80", "\xe6\x97", "\rz", "", "\U000F0000", "\U000F0101",
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (guint round = 0; round < 600; round++)
    {
      g_autoptr (GString) content = g_string_new (NULL);
      g_autoptr (GString) typed = NULL;
      g_autoptr (LdText) text = NULL;
      g_autoptr (LdDraft) draft = NULL;
      const char *offer;
      guint caret;

      /* The empty piece is a NUL. */
      for (int i = g_rand_int_range (rand, 0, round % 2 == 0 ? 10 : 3000); i > 0; i--)
        {
          const char *piece = PICK (rand, pieces);

          g_string_append_len (content, piece, MAX (strlen (piece), 1));
        }
      caret = ld_excerpt_snap (content->str, content->len, random_range (rand, content->len).start);
      g_string_append (content, "\r\n");
      text = text_of (content->str, content->len);

      draft = draft_of (text, 0, caret);
      offer = ld_draft_get_offer (draft);
      g_assert_true (g_utf8_validate (offer, -1, NULL));
      g_assert_cmpint (g_utf8_strlen (offer, -1), <=, 2000);
      assert_edit (ld_draft_finish (draft, offer, text, 0, 1), text, content->str, content->len);

      typed = g_string_new (offer);
      g_string_insert_c (
          typed, g_utf8_offset_to_pointer (offer, ld_draft_count_chars (draft, caret)) - offer,
          '!');
      g_string_insert_c (content, caret, '!');
      assert_edit (ld_draft_finish (draft, typed->str, text, 0, 1), text, content->str,
                   content->len);
    }
}

/* These have no character: 0x81 in Windows-1252, half a surrogate pair in UTF-16. */
static void
test_strays_of_other_encodings (void)
{
  static const struct
  {
    const char *encoding, *before, *after;
    gsize before_length, after_length;
  } cases[] = {
    { "Windows-1252", "\xe9\x81\n", "!\xe9\x81\n", 3, 4 },
    { "Shift_JIS", "\x93\xfa\xff\n", "!\x93\xfa\xff\n", 4, 5 },
    { "UTF-16LE", "a\0\x41\xd8z\0\n\0", "!\0a\0\x41\xd8z\0\n\0", 8, 10 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GBytes) bytes = g_bytes_new_static (cases[i].before, cases[i].before_length);
      g_autoptr (LdText) text = ld_text_new (bytes, cases[i].encoding, NULL, NULL);
      g_autoptr (LdDraft) draft = draft_of (text, 0, 0);
      g_autofree char *typed = g_strconcat ("!", ld_draft_get_offer (draft), NULL);

      g_assert_true (g_utf8_validate (typed, -1, NULL));
      assert_edit (ld_draft_finish (draft, typed, text, 0, 1), text, cases[i].after,
                   cases[i].after_length);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/draft/typing", test_typing);
  g_test_add_func ("/draft/the-rest-stays", test_the_rest_stays);
  g_test_add_func ("/draft/strays-of-other-encodings", test_strays_of_other_encodings);
  return g_test_run ();
}
