/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-syntax.h"

#include "ld-highlighter.h"
#include "ld-language.h"
#include "ld-schemes.h"

#include <xxhash.h>

/* Short enough to fit between two frames. */
#define SLICE_USEC 5000

/* Many screens of lines. Past this, their runs are read from the buffer again. */
#define MAX_KNOWN 4096

struct _LdSyntax
{
  GObject parent_instance;

  LdText *text; /* NULL when there are no colours */
  char *name;
  char *scheme_id;
  gboolean dark;

  GCancellable *guess; /* set from the start of the guess until the name changes */
  gboolean is_guessed;
  GtkSourceLanguage *language;
  LdHighlighter *highlighter;

  GHashTable *known;  /* line -> LdSyntaxRuns */
  GHashTable *former; /* hash of a line's bytes -> the runs that it had, shown until it is known */
  GtkBitset *wanted;
  guint worker;
};

G_DEFINE_FINAL_TYPE (LdSyntax, ld_syntax, G_TYPE_OBJECT)

static guint changed_signal;

static GHashTable *
new_run_table (void)
{
  return g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_array_unref);
}

/* The length is part of the key, so that even after a collision no run ends past its line. */
static gpointer
get_line_key (const LdText *text, guint line)
{
  gsize length;
  const char *bytes = ld_text_get_line (text, line, &length);

  G_STATIC_ASSERT (LD_SYNTAX_MAX_LINE_LENGTH < 0xfff);
  if (length > LD_SYNTAX_MAX_LINE_LENGTH)
    return NULL;
  return GSIZE_TO_POINTER ((gsize) XXH3_64bits (bytes, length) << 12 | length);
}

static void
retire_known (LdSyntax *self)
{
  GHashTableIter iter;
  gpointer line, runs;

  if (g_hash_table_size (self->former) > MAX_KNOWN)
    g_hash_table_remove_all (self->former);

  g_hash_table_iter_init (&iter, self->known);
  while (g_hash_table_iter_next (&iter, &line, &runs))
    {
      g_hash_table_insert (self->former, get_line_key (self->text, GPOINTER_TO_UINT (line)), runs);
      g_hash_table_iter_steal (&iter);
    }
}

static void
forget_language (LdSyntax *self)
{
  g_cancellable_cancel (self->guess);
  g_clear_object (&self->guess);
  g_clear_pointer (&self->highlighter, ld_highlighter_free);
  g_hash_table_remove_all (self->former);
  self->is_guessed = FALSE;
  self->language = NULL;
}

static gboolean
work (gpointer data)
{
  LdSyntax *self = data;
  gint64 deadline = g_get_monotonic_time () + SLICE_USEC;
  gboolean has_news = FALSE;
  gboolean goes_on;

  if (self->highlighter == NULL)
    {
      self->highlighter = ld_highlighter_new (self->language, self->text);
      ld_highlighter_set_scheme (self->highlighter, ld_schemes_find (self->scheme_id, self->dark));
      return G_SOURCE_CONTINUE;
    }

  if (g_hash_table_size (self->known) > MAX_KNOWN)
    retire_known (self);

  do
    {
      guint line = gtk_bitset_get_minimum (self->wanted);
      GArray *runs = ld_highlighter_step (self->highlighter, line);

      if (runs != NULL)
        {
          g_hash_table_insert (self->known, GUINT_TO_POINTER (line), runs);
          gtk_bitset_remove (self->wanted, line);
          has_news = TRUE;
        }
      goes_on = !gtk_bitset_is_empty (self->wanted);
    }
  while (goes_on && g_get_monotonic_time () < deadline);

  if (!goes_on)
    self->worker = 0;
  if (has_news)
    g_signal_emit (self, changed_signal, 0);
  return goes_on;
}

static void start_work (LdSyntax *self);

static void
language_guessed (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr (GError) error = NULL;
  GtkSourceLanguage *language = ld_language_guess_finish (result, &error);
  LdSyntax *self = data;

  /* Cancelled, and @self may be gone. */
  if (error != NULL)
    return;

  self->is_guessed = TRUE;
  self->language = language;
  if (language == NULL)
    gtk_bitset_remove_all (self->wanted);
  start_work (self);
}

static void
start_work (LdSyntax *self)
{
  if (gtk_bitset_is_empty (self->wanted))
    return;

  if (self->guess == NULL)
    {
      self->guess = g_cancellable_new ();
      ld_language_guess_async (self->text, self->name, self->guess, language_guessed, self);
    }
  else if (self->language != NULL && self->worker == 0)
    self->worker = g_idle_add (work, self);
}

/* A text that is mostly overlong lines is minified or data, and not worth loading a language. */
static gboolean
is_worth_coloring (const LdText *text)
{
  guint n_lines = ld_text_get_n_lines (text);
  gsize overlong = 0;
  gsize total = 0;

  if (n_lines == 0 || n_lines > LD_SYNTAX_MAX_LINES)
    return FALSE;

  for (guint line = 0; line < n_lines; line++)
    {
      gsize length;

      ld_text_get_line (text, line, &length);
      total += length + 1;
      overlong += length > LD_SYNTAX_MAX_LINE_LENGTH ? length : 0;
    }
  return total <= LD_SYNTAX_MAX_BYTES && overlong < total - total / 10;
}

void
ld_syntax_set_text (LdSyntax *self, LdText *text, const char *name)
{
  g_autoptr (LdText) previous = NULL;
  gboolean is_renamed;

  g_return_if_fail (LD_IS_SYNTAX (self));

  is_renamed = g_strcmp0 (name, self->name) != 0;
  if (text == self->text && !is_renamed)
    return;

  retire_known (self);
  g_clear_handle_id (&self->worker, g_source_remove);
  gtk_bitset_remove_all (self->wanted);

  previous = self->text;
  self->text = text != NULL && is_worth_coloring (text) ? ld_text_ref (text) : NULL;
  if (is_renamed)
    {
      g_free (self->name);
      self->name = g_strdup (name);
    }

  /* Without a language the guess is made again, as the first line may name one now. */
  if (is_renamed || self->text == NULL || self->language == NULL)
    forget_language (self);
  else if (self->highlighter != NULL)
    ld_highlighter_set_text (self->highlighter, self->text);
}

void
ld_syntax_set_scheme (LdSyntax *self, const char *id, gboolean dark)
{
  g_return_if_fail (LD_IS_SYNTAX (self));

  if (g_strcmp0 (id, self->scheme_id) == 0 && self->dark == !!dark)
    return;

  g_free (self->scheme_id);
  self->scheme_id = g_strdup (id);
  self->dark = !!dark;

  retire_known (self);
  if (self->highlighter != NULL)
    ld_highlighter_set_scheme (self->highlighter, ld_schemes_find (id, dark));
  g_signal_emit (self, changed_signal, 0);
}

void
ld_syntax_get_runs (LdSyntax *self, guint line, GArray *runs)
{
  const GArray *found;

  g_return_if_fail (LD_IS_SYNTAX (self));
  g_return_if_fail (runs != NULL);

  if (self->text == NULL || line >= ld_text_get_n_lines (self->text) ||
      (self->is_guessed && self->language == NULL))
    return;

  found = g_hash_table_lookup (self->known, GUINT_TO_POINTER (line));
  if (found == NULL)
    {
      found = g_hash_table_lookup (self->former, get_line_key (self->text, line));
      gtk_bitset_add (self->wanted, line);
      start_work (self);
    }
  if (found != NULL)
    g_array_append_vals (runs, found->data, found->len);
}

gboolean
ld_syntax_is_busy (LdSyntax *self)
{
  g_return_val_if_fail (LD_IS_SYNTAX (self), FALSE);

  return !gtk_bitset_is_empty (self->wanted);
}

static void
ld_syntax_finalize (GObject *object)
{
  LdSyntax *self = LD_SYNTAX (object);

  forget_language (self);
  g_clear_handle_id (&self->worker, g_source_remove);
  g_clear_pointer (&self->text, ld_text_unref);
  g_free (self->name);
  g_free (self->scheme_id);
  g_hash_table_unref (self->known);
  g_hash_table_unref (self->former);
  gtk_bitset_unref (self->wanted);

  G_OBJECT_CLASS (ld_syntax_parent_class)->finalize (object);
}

static void
ld_syntax_class_init (LdSyntaxClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ld_syntax_finalize;
  changed_signal = g_signal_new ("changed", LD_TYPE_SYNTAX, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
ld_syntax_init (LdSyntax *self)
{
  self->known = new_run_table ();
  self->former = new_run_table ();
  self->wanted = gtk_bitset_new_empty ();
}

LdSyntax *
ld_syntax_new (void)
{
  return g_object_new (LD_TYPE_SYNTAX, NULL);
}
