/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the window does to texts, at random, over all kinds of encoding and line ending. */

#include "ld-draft.h"
#include "ld-merge.h"
#include "support.h"

#define N_ROUNDS 400
#define N_ACTIONS 16

typedef struct
{
  const char *name;
  const char *bom;   /* in UTF-8 */
  const char *own;   /* a line that it can hold, and some of the others cannot */
  const char *stray; /* one unit that is no character in it */
} Encoding;

static const Encoding encodings[] = {
  { "UTF-8", "", "café 日本 👍", "\xff" },
  { "UTF-8", "\ufeff", "café", "\xc3" },
  { "UTF-16LE", "\ufeff", "👍", "\x41\xd8" },
  { "UTF-16BE", "", "日本", "\xdc\x41" },
  { "UTF-32LE", "\ufeff", "café", "\xff\xff\xff\xff" },
  { "Windows-1252", "", "café", "\x81" },
  { "Shift_JIS", "", "日本", "\xff" },
};

typedef struct
{
  LdSession *session;
  GBytes *originals[2];
} Pair;

static void
append_encoded (GString *content, const char *text, const Encoding *encoding)
{
  gsize size;
  g_autofree char *bytes = g_convert (text, -1, encoding->name, "UTF-8", NULL, &size, NULL);

  g_assert_nonnull (bytes);
  g_string_append_len (content, bytes, size);
}

/* Any mix of endings, perhaps none at the end. An @odd one has strays and lone CRs as well, which
 * not every other text can take. */
static GBytes *
random_content (GRand *rand, const Encoding *encoding, gboolean odd)
{
  static const char *const endings[][2] = {
    { "\n", "\n" }, { "\r\n", "\r\n" }, { "\n", "\r\n" }, { "\r", "\r" }
  };
  const char *const lines[] = { "",           "a",           "b",
                                "}",          " \t",         "int x = 1;",
                                "int x = 2;", encoding->own, odd ? "c\rd\r" : "c" };
  const char *const *pair = PICK (rand, endings);
  GString *content = g_string_new (NULL);

  append_encoded (content, encoding->bom, encoding);
  for (int i = g_rand_int_range (rand, 0, 12); i > 0; i--)
    {
      if (odd && g_rand_int_range (rand, 0, 6) == 0)
        g_string_append (content, encoding->stray);
      append_encoded (content, PICK (rand, lines), encoding);
      if (i > 1 || g_rand_boolean (rand))
        append_encoded (content, pair[g_rand_boolean (rand)], encoding);
    }
  return g_string_free_to_bytes (content);
}

static Pair
pair_new (GRand *rand, gboolean odd)
{
  Pair pair = { ld_session_new () };

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      const Encoding *encoding = &PICK (rand, encodings);
      g_autoptr (LdDocument) document = NULL;

      pair.originals[side] = random_content (rand, encoding, odd);
      document = ld_document_new_for_bytes (pair.originals[side], NULL);
      ld_document_set_encoding (document, encoding->name);
      ld_session_set_document (pair.session, side, document);
    }
  ld_session_set_algorithm (pair.session, g_rand_int_range (rand, 0, LD_N_ALGORITHMS));
  return pair;
}

/* Undoes everything first, and checks that not a byte is the worse for it. */
static void
pair_finish (Pair *pair)
{
  LdHistory *history = ld_session_get_history (pair->session);

  while (ld_history_can_undo (history))
    g_assert_nonnull (ld_history_undo (history, NULL));

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      g_autoptr (GBytes) bytes = ld_text_encode (settle (pair->session)->text[side], NULL);

      g_assert_nonnull (bytes);
      g_assert_true (g_bytes_equal (bytes, pair->originals[side]));
      g_assert_false (ld_document_is_modified (ld_session_get_document (pair->session, side)));
      g_bytes_unref (pair->originals[side]);
    }
  g_object_unref (pair->session);
}

static LdEdit *
type_at_random (GRand *rand, const LdText *text)
{
  static const char *const additions[] = { "", "é", "\n", "日\r\n本", "\r" };
  guint line = random_range (rand, ld_text_get_n_lines (text)).start;
  gboolean exists = line < ld_text_get_n_lines (text);
  gsize length = 0;
  const char *content = exists ? ld_text_get_line (text, line, &length) : "";
  g_autoptr (LdDraft) draft = ld_draft_new (content, length, 0);
  const char *offer = g_rand_int_range (rand, 0, 4) > 0 ? ld_draft_get_offer (draft) : "";
  g_autofree char *typed = g_strconcat (offer, PICK (rand, additions), NULL);

  return ld_draft_finish (draft, typed, text, line, exists);
}

static LdPlace
random_place (GRand *rand, const LdText *text)
{
  guint line = random_range (rand, ld_text_get_n_lines (text)).start;
  gsize length = 0;
  const char *content =
      line < ld_text_get_n_lines (text) ? ld_text_get_line (text, line, &length) : "";

  return (LdPlace){ line, ld_excerpt_snap (content, length, random_range (rand, length).start) };
}

static LdEdit *
cut_at_random (GRand *rand, const LdText *text)
{
  LdPlace a = random_place (rand, text);
  LdPlace b = random_place (rand, text);

  return ld_place_compare (a, b) < 0 ? ld_merge_delete_text (text, a, b)
                                     : ld_merge_delete_text (text, b, a);
}

static LdEdit *
edit_at_random (GRand *rand, const LdRows *rows, LdSide side)
{
  LdRange range = random_range (rand, rows->n_rows);

  switch (g_rand_int_range (rand, 0, 5))
    {
    case 0:
      return type_at_random (rand, rows->text[side]);
    case 1:
      return ld_merge_delete (rows, ld_rows_get_lines (rows, range, side), side);
    case 2:
      return cut_at_random (rand, rows->text[side]);
    default:
      return ld_merge_copy (rows, range, side, g_rand_int_range (rand, 0, LD_MERGE_BELOW + 1));
    }
}

static void
test_undo_returns_the_bytes (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);
  guint n_edits = 0;

  for (guint round = 0; round < N_ROUNDS; round++)
    {
      Pair pair = pair_new (rand, TRUE);

      for (guint i = 0; i < N_ACTIONS; i++)
        {
          int action = g_rand_int_range (rand, 0, 7);
          LdSide side = action % 2;
          LdEdit *edit = action < 4 ? edit_at_random (rand, settle (pair.session), side) : NULL;

          n_edits += edit != NULL;
          if (edit != NULL)
            g_assert_true (ld_session_edit (pair.session, side, edit, NULL));
          else if (action == 6)
            ld_history_redo (ld_session_get_history (pair.session), NULL);
          else
            ld_history_undo (ld_session_get_history (pair.session), NULL);
        }
      pair_finish (&pair);
    }
  g_assert_cmpuint (n_edits, >, 4 * N_ROUNDS);
}

/* Line by line, without the help of a comparison. */
static void
assert_equal_text (const LdText *a, const LdText *b)
{
  g_assert_cmpuint (ld_text_get_n_lines (a), ==, ld_text_get_n_lines (b));
  for (guint i = 0; i < ld_text_get_n_lines (a); i++)
    {
      gsize a_length, b_length;
      const char *a_line = ld_text_get_line (a, i, &a_length);
      const char *b_line = ld_text_get_line (b, i, &b_length);

      g_assert_cmpmem (a_line, a_length, b_line, b_length);
      g_assert_cmpint (ld_text_get_line_ending (a, i) == LD_ENDING_NONE, ==,
                       ld_text_get_line_ending (b, i) == LD_ENDING_NONE);
    }
}

/* Returns whether the encoding could hold the text. */
static gboolean
assert_saved_text (LdText *edited, const LdText *expected)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = ld_text_encode (edited, &error);
  g_autoptr (LdText) saved = bytes != NULL ? ld_text_ref (edited) : ld_text_to_utf8 (edited);
  g_autoptr (LdText) read_back = NULL;

  if (bytes == NULL)
    {
      g_assert_error (error, LD_TEXT_ERROR, LD_TEXT_ERROR_UNENCODABLE);
      bytes = ld_text_encode (saved, NULL);
    }

  read_back = ld_text_new (bytes, ld_text_get_encoding (saved), NULL, NULL);
  assert_equal_text (read_back, expected);
  g_assert_cmpint (ld_text_has_bom (read_back), ==, ld_text_has_bom (saved));
  return error == NULL;
}

/* All at once, or a change at a time in any order. */
static void
take_every_change (GRand *rand, LdSession *session, LdSide side, gboolean at_once)
{
  guint most = at_once ? 1 : settle (session)->n_rows;

  for (LdRows *rows = settle (session); rows->blocks->len > 0; rows = settle (session))
    {
      LdRange range = at_once
                          ? (LdRange){ 0, rows->n_rows }
                          : ld_rows_get_block (rows, g_rand_int_range (rand, 0, rows->blocks->len));

      g_assert_cmpuint (most--, >, 0);
      g_assert_true (ld_session_edit (session, side,
                                      ld_merge_copy (rows, range, side, LD_MERGE_REPLACE), NULL));
    }
}

static void
test_every_change_gives_equal_text (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);
  guint n_rounds = 2 * N_ROUNDS, n_held = 0;

  for (guint round = 0; round < n_rounds; round++)
    {
      Pair pair = pair_new (rand, FALSE);
      LdSide side = g_rand_boolean (rand);
      g_autoptr (LdRows) before = ld_rows_ref (settle (pair.session));
      LdText *result;
      LdEnding ending = ld_text_get_ending (before->text[side]);

      take_every_change (rand, pair.session, side, round % 2);
      result = settle (pair.session)->text[side];
      n_held += assert_saved_text (result, before->text[LD_OTHER_SIDE (side)]);

      g_assert_cmpstr (ld_text_get_encoding (result), ==,
                       ld_text_get_encoding (before->text[side]));
      g_assert_cmpint (ld_text_has_bom (result), ==, ld_text_has_bom (before->text[side]));
      if (ending != LD_ENDING_NONE && ending != LD_ENDING_MIXED &&
          ld_text_get_ending (result) != LD_ENDING_NONE)
        g_assert_cmpint (ld_text_get_ending (result), ==, ending);
      pair_finish (&pair);
    }

  g_assert_cmpuint (n_held, >, n_rounds / 2);
  g_assert_cmpuint (n_held, <, n_rounds);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/round-trip/undo-returns-the-bytes", test_undo_returns_the_bytes);
  g_test_add_func ("/round-trip/every-change-gives-equal-text", test_every_change_gives_equal_text);
  return g_test_run ();
}
