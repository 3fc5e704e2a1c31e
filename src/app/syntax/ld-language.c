/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-language.h"

#include <string.h>

/* Enough of the first line for "#!/usr/bin/env python3" or an XML declaration. */
#define SNIFFED_BYTES 256

typedef struct
{
  char *name;
  char *first_line;
} Clues;

static void
clues_free (gpointer data)
{
  Clues *clues = data;

  g_free (clues->name);
  g_free (clues->first_line);
  g_free (clues);
}

/* A copy kept beside a file is in that file's language. */
static char *
dup_original_name (const char *path)
{
  static const char *const suffixes[] = { "~", ".bak", ".new", ".old", ".orig" };
  char *name = g_path_get_basename (path);

  for (guint i = 0; i < G_N_ELEMENTS (suffixes); i++)
    if (g_str_has_suffix (name, suffixes[i]) && strlen (name) > strlen (suffixes[i]))
      name[strlen (name) - strlen (suffixes[i])] = '\0';
  return name;
}

/* A manager of our own, which nothing else can touch while it loads. It is only read after that. */
static gpointer
load_manager (gpointer data)
{
  GtkSourceLanguageManager *manager = gtk_source_language_manager_new ();

  gtk_source_language_manager_get_language_ids (manager);
  return manager;
}

static void
guess_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  static GOnce once = G_ONCE_INIT;
  GtkSourceLanguageManager *manager = g_once (&once, load_manager, NULL);
  const Clues *clues = data;
  g_autofree char *type = g_content_type_guess (clues->name, (const guchar *) clues->first_line,
                                                strlen (clues->first_line), NULL);

  g_task_return_pointer (
      task, gtk_source_language_manager_guess_language (manager, clues->name, type), NULL);
}

void
ld_language_guess_async (LdText *text,
                         const char *name,
                         GCancellable *cancellable,
                         GAsyncReadyCallback callback,
                         gpointer user_data)
{
  g_autoptr (GTask) task = g_task_new (NULL, cancellable, callback, user_data);
  Clues *clues = g_new0 (Clues, 1);
  gsize length = 0;
  const char *line = ld_text_get_n_lines (text) > 0 ? ld_text_get_line (text, 0, &length) : "";

  clues->name = name != NULL && *name != '\0' ? dup_original_name (name) : NULL;
  clues->first_line = g_strdup_printf ("%.*s\n", (int) MIN (length, SNIFFED_BYTES), line);
  g_task_set_task_data (task, clues, clues_free);
  g_task_run_in_thread (task, guess_in_thread);
}

GtkSourceLanguage *
ld_language_guess_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}
