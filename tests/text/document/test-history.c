/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "helpers.h"

#define N_ROUNDS 150
#define N_ACTIONS 40

#define PICK(rand, array) (array)[g_rand_int_range ((rand), 0, G_N_ELEMENTS (array))]

/* With a BOM or without, any mix of endings, perhaps none at the end, and bytes that are no text.
 */
static GBytes *
random_content (GRand *rand)
{
  static const char *const lines[] = { "", "a", "b", "café", "x\xffy", " \t", "c\rd" };
  static const char *const endings[][2] = {
    { "\n", "\n" }, { "\r\n", "\r\n" }, { "\n", "\r\n" }, { "\r", "\r" }
  };
  const char *const *pair = PICK (rand, endings);
  gboolean wide = g_rand_int_range (rand, 0, 4) == 0;
  GString *content = g_string_new (wide || g_rand_boolean (rand) ? "\xef\xbb\xbf" : "");
  g_autofree char *valid = NULL;
  char *converted;
  gsize size;

  for (int i = g_rand_int_range (rand, 0, 9); i > 0; i--)
    {
      g_string_append (content, PICK (rand, lines));
      if (i > 1 || g_rand_boolean (rand))
        g_string_append (content, pair[g_rand_boolean (rand)]);
    }
  if (!wide)
    return g_string_free_to_bytes (content);

  valid = g_utf8_make_valid (content->str, -1);
  g_string_free (content, TRUE);
  converted = g_convert (valid, -1, "UTF-16LE", "UTF-8", NULL, &size, NULL);
  return g_bytes_new_take (converted, size);
}

static LdEdit *
random_edit (GRand *rand, const LdText *target, const LdText *source)
{
  static const char *const typed[] = { "", "new", "two\nlines", "\n", "é\r\nz" };
  guint start = g_rand_int_range (rand, 0, ld_text_get_n_lines (target) + 1);
  guint removed = g_rand_int_range (rand, 0, ld_text_get_n_lines (target) - start + 1);
  guint from = g_rand_int_range (rand, 0, ld_text_get_n_lines (source) + 1);
  guint added = g_rand_int_range (rand, 0, ld_text_get_n_lines (source) - from + 1);
  const char *text = PICK (rand, typed);

  return g_rand_boolean (rand) ? ld_edit_new_copy (target, start, removed, source, from, added)
                               : ld_edit_new_typed (target, start, removed, text, strlen (text));
}

/* Both documents as they would be saved; lines that an encoding cannot hold, as they are. */
static GBytes *
snapshot (LdDocument *const documents[2])
{
  GString *state = g_string_new (NULL);

  for (guint side = 0; side < 2; side++)
    {
      LdText *text = ld_document_get_text (documents[side]);
      g_autoptr (GBytes) bytes = ld_text_encode (text, NULL);
      gsize size;

      g_string_append_printf (state, "[%d]", ld_document_is_modified (documents[side]));
      if (bytes != NULL)
        g_string_append_len (state, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
      for (guint i = 0; i < ld_text_get_n_lines (text); i++)
        {
          const char *line = ld_text_get_line (text, i, &size);

          g_string_append_c (g_string_append_len (state, line, size), '|');
        }
    }

  return g_string_free_to_bytes (state);
}

/* The model is the list of all states so far, with a place in it. */
static void
act_at_random (GRand *rand, LdHistory *history, LdDocument *const documents[2])
{
  g_autoptr (GPtrArray) states = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  guint place = 0;

  g_ptr_array_add (states, snapshot (documents));
  for (guint i = 0; i < N_ACTIONS; i++)
    {
      int action = g_rand_int_range (rand, 0, 4);
      g_autoptr (GBytes) state = NULL;

      if (action < 2)
        {
          LdEdit *edit = random_edit (rand, ld_document_get_text (documents[action]),
                                      ld_document_get_text (documents[!action]));

          g_assert_true (ld_history_apply (history, documents[action], edit, NULL));
          g_ptr_array_set_size (states, ++place);
          g_ptr_array_add (states, snapshot (documents));
        }
      else if (action == 2)
        place -= ld_history_undo (history, NULL) != NULL;
      else
        place += ld_history_redo (history, NULL) != NULL;

      state = snapshot (documents);
      g_assert_cmpint (ld_history_can_undo (history), ==, place > 0);
      g_assert_cmpint (ld_history_can_redo (history), ==, place + 1 < states->len);
      g_assert_true (g_bytes_equal (state, g_ptr_array_index (states, place)));
    }
}

static void
test_random_edits (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);

  for (guint round = 0; round < N_ROUNDS; round++)
    {
      LdHistory *history = ld_history_new ();
      LdDocument *documents[2];
      GBytes *originals[2];

      for (guint side = 0; side < 2; side++)
        {
          originals[side] = random_content (rand);
          documents[side] = ld_document_new_for_bytes (originals[side], NULL);
          WAIT_UNTIL (!ld_document_is_loading (documents[side]));
        }

      act_at_random (rand, history, documents);
      while (ld_history_can_undo (history))
        g_assert_nonnull (ld_history_undo (history, NULL));
      g_assert_finalize_object (history);

      for (guint side = 0; side < 2; side++)
        {
          g_autoptr (GBytes) bytes = ld_text_encode (ld_document_get_text (documents[side]), NULL);

          g_assert_true (g_bytes_equal (bytes, originals[side]));
          g_assert_false (ld_document_is_modified (documents[side]));
          g_assert_finalize_object (documents[side]);
          g_bytes_unref (originals[side]);
        }
    }
}

static void
test_no_limit (void)
{
  g_autoptr (LdHistory) history = ld_history_new ();
  g_autoptr (LdDocument) document = NULL;
  guint n_undone = 0;
  guint line = 0;

  write_file ("file", "one\r\ntwo");
  document = open_document ("file");
  for (guint i = 0; i < 20000; i++)
    type_line (history, document, 1, i % 2 == 0 ? "even" : "odd");

  /* Undo reaches back past a save. */
  g_assert_true (save (document, NULL, FALSE, NULL));
  assert_file ("file", "one\r\nodd");
  while (ld_history_undo (history, &line) == document)
    n_undone++;

  g_assert_cmpuint (n_undone, ==, 20000);
  g_assert_cmpuint (line, ==, 1);
  g_assert_true (ld_document_is_modified (document));
  g_assert_true (save (document, NULL, FALSE, NULL));
  assert_file ("file", "one\r\ntwo");
}

static void
test_reload_spares_other_side (void)
{
  g_autoptr (LdHistory) history = ld_history_new ();
  g_autoptr (LdDocument) left = NULL;
  g_autoptr (LdDocument) right = NULL;

  write_file ("left", "l\n");
  write_file ("right", "r\n");
  left = open_document ("left");
  right = open_document ("right");
  type_line (history, left, 0, "L");
  type_line (history, right, 0, "R");

  ld_document_reload (right);
  WAIT_UNTIL (holds (right, "r\n"));
  g_assert_true (ld_history_undo (history, NULL) == left);
  g_assert_true (holds (left, "l\n"));
  g_assert_false (ld_history_can_undo (history));
}

int
main (int argc, char **argv)
{
  init_tests (&argc, &argv);
  add_test ("/history/random-edits", test_random_edits);
  add_test ("/history/no-limit", test_no_limit);
  add_test ("/history/reload-spares-other-side", test_reload_spares_other_side);
  return g_test_run ();
}
