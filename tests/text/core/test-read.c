/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-limits.h"
#include "ld-load.h"
#include "ld-read.h"
#include "support.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct
{
  const char *path;
  const char *content;
  guint n_copies;
} Feed;

static void
remove_folder (const char *path)
{
  g_autoptr (GDir) dir = g_dir_open (path, 0, NULL);
  const char *name;

  while ((name = g_dir_read_name (dir)) != NULL)
    g_assert_no_errno (g_remove (name));
  g_assert_no_errno (g_rmdir (path));
}

static gpointer
feed_fifo (gpointer data)
{
  const Feed *feed = data;
  FILE *file = fopen (feed->path, "w");

  for (guint i = 0; i < feed->n_copies && fputs (feed->content, file) != EOF; i++)
    ;
  fclose (file);
  return NULL;
}

static GThread *
start_feed (Feed *feed)
{
  g_assert_no_errno (mkfifo (feed->path, 0600));
  return g_thread_new ("feed", feed_fifo, feed);
}

static gboolean
load (const char *old_path, const char *new_path, LdText *texts[2], GError **error)
{
  const char *const paths[] = { old_path, new_path };
  const char *const encodings[] = { NULL, NULL };

  return ld_load_pair (paths, paths, encodings, texts, NULL, error);
}

static void
assert_loads (const char *old_path, const char *new_path, const char *changes)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (LdComparison) comparison = NULL;
  LdText *texts[2];

  load (old_path, new_path, texts, &error);
  g_assert_no_error (error);
  comparison = compare_texts (texts[0], texts[1], NULL);
  assert_changes (comparison, changes);
  g_assert_cmpuint (ld_text_get_n_lines (texts[1]), >, 0);
  ld_text_unref (texts[0]);
  ld_text_unref (texts[1]);
}

static void
assert_refused (const char *path, GQuark domain, int code, const char *cause)
{
  g_autoptr (GError) error = NULL;
  LdText *texts[2];

  g_assert_false (load ("/dev/null", path, texts, &error));
  g_assert_error (error, domain, code);
  assert_contains (error->message, path);
  assert_contains (error->message, cause);
}

static void
test_files (void)
{
  g_assert_true (g_file_set_contents ("empty", "", -1, NULL));
  g_assert_true (g_file_set_contents ("utf8", "Łódź\n", -1, NULL));
  g_assert_true (g_file_set_contents ("latin2", "\243\363d\274\n", -1, NULL));
  assert_loads ("empty", "utf8", "0-0+1");
  assert_loads ("/dev/null", "utf8", "0-0+1");
  assert_loads ("latin2", "utf8", "");

  /* It claims to be empty. */
  assert_loads ("/proc/version", "/proc/version", "");
}

static void
test_fifos (void)
{
  Feed feeds[] = { { "a", "line\n", 30000 }, { "b", "line\n", 30001 }, { "c", "once\n", 1 } };
  GThread *threads[G_N_ELEMENTS (feeds)];

  for (guint i = 0; i < G_N_ELEMENTS (feeds); i++)
    threads[i] = start_feed (&feeds[i]);
  assert_loads ("a", "b", "30000-0+1");
  assert_loads ("c", "c", "");
  for (guint i = 0; i < G_N_ELEMENTS (feeds); i++)
    g_thread_join (threads[i]);
}

static void
test_standard_input (void)
{
  int ends[2];

  g_assert_no_errno (pipe (ends));
  g_assert_cmpint (write (ends[1], LITERAL ("1\n2\n3\n")), ==, 6);
  close (ends[1]);
  g_assert_no_errno (dup2 (ends[0], STDIN_FILENO));
  close (ends[0]);
  assert_loads ("/dev/null", "-", "0-0+3");
}

static gpointer
cancel_soon (gpointer cancellable)
{
  g_usleep (20 * G_TIME_SPAN_MILLISECOND);
  g_cancellable_cancel (cancellable);
  return NULL;
}

static void
test_silent_fifo (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  GThread *thread;
  LdText *texts[2];

  g_assert_no_errno (mkfifo ("silent", 0600));
  thread = g_thread_new ("cancel", cancel_soon, cancellable);
  g_assert_null (ld_read_path ("silent", "silent", cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_thread_join (thread);
  g_clear_error (&error);

  /* The other side's failure ends the wait too. */
  g_assert_false (load ("silent", "missing", texts, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND);
  g_clear_error (&error);
  g_assert_false (load ("silent", ".", texts, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY);
}

static void
test_unreadable (void)
{
  g_assert_no_errno (g_mkdir ("sources", 0700));
  assert_refused ("sources", G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY, "folder");
  assert_refused ("missing", G_IO_ERROR, G_IO_ERROR_NOT_FOUND, g_strerror (ENOENT));
  g_assert_no_errno (symlink ("loop", "loop"));
  assert_refused ("loop", G_IO_ERROR, G_IO_ERROR_TOO_MANY_LINKS, g_strerror (ELOOP));

  /* Root may read it all the same. */
  close (g_creat ("locked", 0));
  if (g_access ("locked", R_OK) != 0)
    assert_refused ("locked", G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED, g_strerror (EACCES));
}

static void
test_limits (void)
{
  g_autofree char *newlines = g_strnfill (65536, '\n');
  g_autofree char *returns = g_strnfill (65536, '\r');
  Feed endless = { "endless", newlines, G_MAXUINT };
  Feed classic = { "classic", returns, LD_MAX_LINES / 65536 + 1 };
  GThread *thread;
  int fd;

  fd = g_creat ("sparse", 0600);
  g_assert_no_errno (ftruncate (fd, LD_MAX_BYTES + 1));
  close (fd);
  assert_refused ("sparse", LD_TEXT_ERROR, LD_TEXT_ERROR_TOO_LARGE, "1 GiB");
  assert_refused ("/dev/zero", LD_TEXT_ERROR, LD_TEXT_ERROR_BINARY, "binary");

  thread = start_feed (&endless);
  assert_refused ("endless", LD_TEXT_ERROR, LD_TEXT_ERROR_TOO_LARGE, "50 million lines");
  g_thread_join (thread);

  thread = start_feed (&classic);
  assert_refused ("classic", LD_TEXT_ERROR, LD_TEXT_ERROR_TOO_LARGE, "50 million lines");
  g_thread_join (thread);
}

int
main (int argc, char **argv)
{
  g_autofree char *folder = NULL;
  int status;

  g_test_init (&argc, &argv, NULL);
  signal (SIGPIPE, SIG_IGN);
  g_test_add_func ("/read/files", test_files);
  g_test_add_func ("/read/fifos", test_fifos);
  g_test_add_func ("/read/standard-input", test_standard_input);
  g_test_add_func ("/read/silent-fifo", test_silent_fifo);
  g_test_add_func ("/read/unreadable", test_unreadable);
  g_test_add_func ("/read/limits", test_limits);

  folder = g_dir_make_tmp ("test-read-XXXXXX", NULL);
  g_assert_no_errno (g_chdir (folder));
  status = g_test_run ();
  remove_folder (folder);
  return status;
}
