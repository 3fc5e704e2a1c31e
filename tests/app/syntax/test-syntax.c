/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-schemes.h"
#include "ld-syntax.h"

#include <string.h>

static void
set_text (LdSyntax *syntax, const char *content, const char *name)
{
  g_autoptr (GBytes) bytes = g_bytes_new (content, strlen (content));
  g_autoptr (LdText) text = ld_text_new (bytes, "UTF-8", NULL, NULL);

  g_assert_nonnull (text);
  ld_syntax_set_text (syntax, text, name);
}

static GArray *
peek_runs (LdSyntax *syntax, guint line)
{
  GArray *runs = g_array_new (FALSE, FALSE, sizeof (LdSyntaxRun));

  ld_syntax_get_runs (syntax, line, runs);
  return runs;
}

static GArray *
await_runs (LdSyntax *syntax, guint line)
{
  g_array_unref (peek_runs (syntax, line));
  while (ld_syntax_is_busy (syntax))
    g_main_context_iteration (NULL, TRUE);
  return peek_runs (syntax, line);
}

/* Takes @runs. @expected is like "0-3 8-9". */
static void
assert_spans (GArray *runs, const char *expected)
{
  g_autoptr (GString) found = g_string_new (NULL);

  for (guint i = 0; i < runs->len; i++)
    g_string_append_printf (found, "%s%u-%u", i > 0 ? " " : "",
                            g_array_index (runs, LdSyntaxRun, i).span.start,
                            g_array_index (runs, LdSyntaxRun, i).span.end);
  g_assert_cmpstr (found->str, ==, expected);
  g_array_unref (runs);
}

static GdkRGBA
await_first_color (LdSyntax *syntax)
{
  g_autoptr (GArray) runs = await_runs (syntax, 0);

  g_assert_cmpuint (runs->len, >, 0);
  return g_array_index (runs, LdSyntaxRun, 0).color;
}

static char *
repeat (const char *before, const char *piece, guint count, const char *after)
{
  GString *all = g_string_new (before);

  for (guint i = 0; i < count; i++)
    g_string_append (all, piece);
  return g_string_free (g_string_append (all, after), FALSE);
}

static void
count_signal (LdSyntax *syntax, guint *count)
{
  ++*count;
}

static void
test_arrives_later (void)
{
  LdSyntax *syntax = ld_syntax_new ();
  guint n_changed = 0;

  g_signal_connect (syntax, "changed", G_CALLBACK (count_signal), &n_changed);
  set_text (syntax, "int a; /* é */\n\nb;\n", "folder/a.c");
  g_assert_false (ld_syntax_is_busy (syntax));
  assert_spans (peek_runs (syntax, 0), "");
  assert_spans (await_runs (syntax, 0), "0-3 7-15");
  g_assert_cmpuint (n_changed, ==, 1);
  assert_spans (await_runs (syntax, 1), "");
  assert_spans (await_runs (syntax, 2), "");
  assert_spans (await_runs (syntax, 3), "");
  g_assert_finalize_object (syntax);
}

static void
test_language (void)
{
  g_autoptr (LdSyntax) syntax = ld_syntax_new ();

  set_text (syntax, "a # b\n", "a.py");
  assert_spans (await_runs (syntax, 0), "2-5");
  set_text (syntax, "a # b\n", "a.txt");
  assert_spans (peek_runs (syntax, 0), "");
  assert_spans (await_runs (syntax, 0), "");
  set_text (syntax, "a # b\n", "a.py.old");
  assert_spans (await_runs (syntax, 0), "2-5");
  set_text (syntax, "a # b\n", NULL);
  assert_spans (await_runs (syntax, 0), "");
  ld_syntax_set_text (syntax, NULL, "a.py");
  assert_spans (await_runs (syntax, 0), "");
}

static void
test_context_from_far_above (void)
{
  g_autoptr (LdSyntax) syntax = ld_syntax_new ();
  g_autofree char *open = repeat ("/*\n", "int a;\n", 3000, "");
  g_autofree char *closed = repeat ("/**/\n", "int a;\n", 3000, "");

  set_text (syntax, open, "a.c");
  assert_spans (await_runs (syntax, 2900), "0-6");
  set_text (syntax, closed, "a.c");
  assert_spans (await_runs (syntax, 2900), "0-3");
}

static void
test_edit_keeps_colors (void)
{
  g_autoptr (LdSyntax) syntax = ld_syntax_new ();

  set_text (syntax, "a;\nint b;\n", "a.c");
  assert_spans (await_runs (syntax, 1), "0-3");
  set_text (syntax, "a;\n/*\nint b;\n", "a.c");
  assert_spans (peek_runs (syntax, 2), "0-3");
  assert_spans (await_runs (syntax, 2), "0-6");
}

static void
test_edits_match_a_fresh_start (void)
{
  static const char *const pieces[] = { "/* a\n", "b */ 1\n", "int c;\n", "\"d\\\n", "\n" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autoptr (LdSyntax) edited = ld_syntax_new ();
  const char *lines[301] = { NULL };

  for (guint i = 0; i < 300; i++)
    lines[i] = pieces[i % G_N_ELEMENTS (pieces)];

  for (guint round = 0; round < 30; round++)
    {
      g_autoptr (LdSyntax) fresh = ld_syntax_new ();
      guint place = g_rand_int_range (rand, 2, 290);
      g_autofree char *content = NULL;

      lines[place] = pieces[g_rand_int_range (rand, 0, G_N_ELEMENTS (pieces))];
      content = g_strjoinv ("", (char **) lines);
      set_text (edited, content, "a.c");
      set_text (fresh, content, "a.c");
      for (guint line = place - 2; line < place + 10; line++)
        {
          g_autoptr (GArray) found = await_runs (edited, line);
          g_autoptr (GArray) expected = await_runs (fresh, line);

          g_assert_cmpmem (found->data, found->len * sizeof (LdSyntaxRun), expected->data,
                           expected->len * sizeof (LdSyntaxRun));
        }
    }
}

static void
test_odd_characters (void)
{
  g_autoptr (LdSyntax) syntax = ld_syntax_new ();

  set_text (syntax, "a\r\xe2\x80\xa9 int b;\nx\xff;\nint c;\n", "a.c");
  assert_spans (await_runs (syntax, 0), "6-9");
  assert_spans (await_runs (syntax, 2), "0-3");
}

static void
test_limits (void)
{
  g_autoptr (LdSyntax) syntax = ld_syntax_new ();
  g_autofree char *comment = repeat ("//", "x", 997, "\n");
  g_autofree char *most_lines = repeat ("", "int a;\n", LD_SYNTAX_MAX_LINES, "");
  g_autofree char *many_lines = repeat (most_lines, "\n", 1, "");
  g_autofree char *many_bytes = repeat ("", comment, LD_SYNTAX_MAX_BYTES / 1000 + 1, "");
  g_autofree char *long_line = repeat ("//", "x", LD_SYNTAX_MAX_LINE_LENGTH, "\n");
  g_autofree char *mixed = repeat (long_line, comment, 1, "");

  set_text (syntax, most_lines, "a.c");
  assert_spans (await_runs (syntax, 0), "0-3");
  set_text (syntax, many_lines, "a.c");
  assert_spans (await_runs (syntax, 0), "");
  set_text (syntax, many_bytes, "a.c");
  assert_spans (await_runs (syntax, 0), "");
  set_text (syntax, mixed, "a.c");
  assert_spans (await_runs (syntax, 0), "");
  assert_spans (await_runs (syntax, 1), "0-999");
}

static void
test_schemes (void)
{
  g_autoptr (LdSyntax) syntax = ld_syntax_new ();
  g_autoptr (GArray) schemes = ld_schemes_list ();
  GdkRGBA light, dark, unknown;

  g_assert_cmpuint (schemes->len, >, 1);
  for (guint i = 0; i < schemes->len; i++)
    {
      const LdScheme *scheme = &g_array_index (schemes, LdScheme, i);

      g_assert_cmpstr (scheme->name, !=, "");
      g_assert_cmpstr (gtk_source_style_scheme_get_id (ld_schemes_find (scheme->id, FALSE)), ==,
                       scheme->id);
      g_assert_cmpstr (gtk_source_style_scheme_get_id (ld_schemes_find (scheme->id, TRUE)), !=,
                       scheme->id);
    }

  set_text (syntax, "int a;\n", "a.c");
  ld_syntax_set_scheme (syntax, "Adwaita", FALSE);
  light = await_first_color (syntax);
  ld_syntax_set_scheme (syntax, "Adwaita", TRUE);
  dark = await_first_color (syntax);
  ld_syntax_set_scheme (syntax, "no such scheme", FALSE);
  unknown = await_first_color (syntax);
  g_assert_false (gdk_rgba_equal (&light, &dark));
  g_assert_true (gdk_rgba_equal (&light, &unknown));
}

static void
test_dropped_while_busy (void)
{
  g_autofree char *content = repeat ("", "int a;\n", 20000, "");
  g_autoptr (LdSyntax) witness = ld_syntax_new ();

  for (guint n_turns = 0; n_turns < 4; n_turns++)
    {
      LdSyntax *syntax = ld_syntax_new ();

      set_text (syntax, content, "a.c");
      assert_spans (peek_runs (syntax, 19999), "");
      for (guint i = 0; i < n_turns && ld_syntax_is_busy (syntax); i++)
        g_main_context_iteration (NULL, TRUE);
      g_assert_finalize_object (syntax);
    }

  set_text (witness, content, "a.c");
  assert_spans (await_runs (witness, 0), "0-3");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/syntax/arrives-later", test_arrives_later);
  g_test_add_func ("/syntax/language", test_language);
  g_test_add_func ("/syntax/context-from-far-above", test_context_from_far_above);
  g_test_add_func ("/syntax/edit-keeps-colors", test_edit_keeps_colors);
  g_test_add_func ("/syntax/edits-match-a-fresh-start", test_edits_match_a_fresh_start);
  g_test_add_func ("/syntax/odd-characters", test_odd_characters);
  g_test_add_func ("/syntax/limits", test_limits);
  g_test_add_func ("/syntax/schemes", test_schemes);
  g_test_add_func ("/syntax/dropped-while-busy", test_dropped_while_busy);
  return g_test_run ();
}
