/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "helpers.h"

#include <ftw.h>
#include <stdio.h>
#include <unistd.h>

/* Only a broken test waits this long, however busy the machine is. */
#define DEADLINE (30 * G_TIME_SPAN_SECOND)

static char *home;

static int
remove_entry (const char *path, const struct stat *info, int kind, struct FTW *place)
{
  return place->level > 0 ? remove (path) : 0;
}

static void
remove_home (void)
{
  rmdir (home);
}

/* G_TEST_OPTION_ISOLATE_DIRS would do this, but leaks the folders' names, which fails under ASan.
 */
void
init_tests (int *argc, char ***argv)
{
  g_autofree char *state = NULL;

  home = g_dir_make_tmp ("listdiff-test-XXXXXX", NULL);
  g_assert_nonnull (home);
  atexit (remove_home);

  state = g_build_filename (home, "state", NULL);
  g_setenv ("XDG_STATE_HOME", state, TRUE);
  g_setenv ("XDG_RUNTIME_DIR", home, TRUE);
  g_test_init (argc, argv, NULL);
}

static void
run_in_folder (gconstpointer func)
{
  g_autofree char *before = g_get_current_dir ();
  g_autofree char *folder = g_build_filename (home, "work", NULL);

  g_assert_no_errno (mkdir (folder, 0700));
  g_assert_no_errno (chdir (folder));
  ((GTestFunc) func) ();
  g_assert_no_errno (chdir (before));
  g_assert_no_errno (nftw (home, remove_entry, 16, FTW_DEPTH | FTW_PHYS));
}

void
add_test (const char *path, GTestFunc func)
{
  g_test_add_data_func (path, (gconstpointer) func, run_in_folder);
}

GBytes *
bytes_of (const char *content)
{
  return g_bytes_new (content, strlen (content));
}

void
write_file (const char *path, const char *content)
{
  FILE *file = fopen (path, "we");

  g_assert_nonnull (file);
  g_assert_no_errno (fputs (content, file));
  g_assert_no_errno (fclose (file));
}

void
assert_file (const char *path, const char *content)
{
  g_autofree char *found = NULL;
  gsize length;

  g_assert_true (g_file_get_contents (path, &found, &length, NULL));
  g_assert_cmpstr (found, ==, content);
  g_assert_cmpuint (length, ==, strlen (content));
}

guint
count_entries (const char *folder)
{
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  guint count = 0;

  while (dir != NULL && g_dir_read_name (dir) != NULL)
    count++;
  return count;
}

static gboolean
wake_up (gpointer data)
{
  return G_SOURCE_CONTINUE;
}

void
turn (gint64 since, const char *condition)
{
  guint alarm = g_timeout_add (20, wake_up, NULL);

  if (g_get_monotonic_time () - since > DEADLINE)
    g_error ("Waited in vain for %s", condition);

  g_main_context_iteration (NULL, TRUE);
  g_source_remove (alarm);
}

void
run_for (guint milliseconds)
{
  WAIT_UNTIL (g_get_monotonic_time () - since > milliseconds * G_TIME_SPAN_MILLISECOND);
}

LdDocument *
open_document (const char *path)
{
  LdDocument *document = ld_document_new_for_path (path, NULL);

  WAIT_UNTIL (!ld_document_is_loading (document));
  return document;
}

gboolean
holds (LdDocument *document, const char *content)
{
  LdText *text = ld_document_get_text (document);
  g_autoptr (GBytes) bytes = text != NULL ? ld_text_encode (text, NULL) : NULL;
  g_autoptr (GBytes) expected = bytes_of (content);

  return bytes != NULL && g_bytes_equal (bytes, expected);
}

void
type_line (LdHistory *history, LdDocument *document, guint line, const char *typed)
{
  LdEdit *edit =
      ld_edit_new_typed (ld_document_get_text (document), line, 1, typed, strlen (typed));

  g_assert_true (ld_history_apply (history, document, edit, NULL));
}

static void
keep_result (GObject *source, GAsyncResult *result, gpointer place)
{
  *(GAsyncResult **) place = g_object_ref (result);
}

gboolean
save (LdDocument *document, const char *path, gboolean as_utf8, GError **error)
{
  g_autoptr (GAsyncResult) result = NULL;

  ld_document_save_async (document, path, as_utf8, keep_result, &result);
  WAIT_UNTIL (result != NULL);
  return ld_document_save_finish (document, result, error);
}

static void
increment (guint *count)
{
  ++*count;
}

void
count_signal (gpointer object, const char *signal, guint *count)
{
  g_signal_connect_swapped (object, signal, G_CALLBACK (increment), count);
}
