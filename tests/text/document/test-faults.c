/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Saves that meet a full disk, a failing one, or the end of their process, at every step in turn.
 * This program's own pwrite(), fsync() and rename() take the place of the C library's. */

#include "helpers.h"
#include "ld-recovery.h"
#include "ld-save.h"

#include <fcntl.h>
#include <stdio.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>

/* Writes are cut to this, so that a fault can strike in the middle of a file. */
#define BLOCK 16

typedef enum
{
  FAULT_NONE,
  FAULT_KILL,
  FAULT_ONCE,    /* one call fails */
  FAULT_FULL,    /* from then on, no file can grow */
  FAULT_BROKEN,  /* from then on, everything fails */
  FAULT_OVERTAKE /* another program does something to the file */
} Fault;

static Fault fault;
static int countdown;
static gboolean file_is_mount_point;
static void (*overtake) (void);
static GString *calls; /* a letter for each, if it is not NULL */

static const char *const old_content = "the old content, which fills more than three blocks\n";
static const char *const new_contents[] = {
  "NEW, SHORTER THAN THE OLD\n",
  "THE NEW CONTENT, WHICH IS LONGER THAN THE OLD ONE BY MORE THAN A WHOLE BLOCK OR TWO\n",
};

static gboolean
strikes (char call, gboolean grows)
{
  if (calls != NULL)
    g_string_append_c (calls, call);
  if (fault == FAULT_NONE || countdown-- > 0)
    return FALSE;

  if (fault == FAULT_KILL)
    raise (SIGKILL);
  if (fault == FAULT_OVERTAKE)
    {
      fault = FAULT_NONE;
      overtake ();
    }

  errno = fault == FAULT_FULL ? ENOSPC : EIO;
  return fault == FAULT_BROKEN || (fault == FAULT_ONCE && countdown == -1) ||
         (fault == FAULT_FULL && grows);
}

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name) */
ssize_t
pwrite (int fd, const void *data, size_t size, off_t offset)
{
  struct iovec part = { (void *) data, MIN (size, BLOCK) };
  struct stat info;

  g_assert_no_errno (fstat (fd, &info));
  return strikes ('w', offset + (off_t) part.iov_len > info.st_size)
             ? -1
             : pwritev (fd, &part, 1, offset);
}

int
fsync (int fd)
{
  return strikes ('s', FALSE) ? -1 : 0;
}

int
rename (const char *from, const char *to)
{
  if (file_is_mount_point && !g_str_has_prefix (to, g_get_user_state_dir ()))
    {
      errno = EBUSY;
      return -1;
    }

  return fault != FAULT_OVERTAKE && strikes ('r', FALSE) ? -1
                                                         : renameat (AT_FDCWD, from, AT_FDCWD, to);
}
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */

static void
make_file (gboolean with_twin)
{
  unlink ("file");
  unlink ("twin");
  write_file ("file", old_content);
  if (with_twin)
    g_assert_no_errno (link ("file", "twin"));
}

static gboolean
save_with_fault (Fault kind, int step, const char *content, GError **error)
{
  g_autoptr (GBytes) bytes = bytes_of (content);
  g_autoptr (GBytes) expected = bytes_of (old_content);
  gboolean saved;

  fault = kind;
  countdown = step;
  saved = ld_save_bytes_over ("file", bytes, expected, error);
  fault = FAULT_NONE;
  return saved;
}

/* Opens the file as the next run of the app would. Returns whether it needed the safety copy. */
static gboolean
assert_recoverable (const char *new_content)
{
  g_autofree char *folder = ld_recovery_dup_folder ();
  g_autoptr (LdDocument) document = open_document ("file");
  const char *copy = ld_document_get_recovery_path (document);
  gboolean whole = holds (document, old_content) || holds (document, new_content);

  g_assert_true (whole || copy != NULL);
  if (copy != NULL)
    {
      g_assert_false (holds (document, old_content));
      assert_file (copy, old_content);
      ld_document_discard_recovery (document);
      g_assert_null (ld_document_get_recovery_path (document));
    }

  g_assert_cmpuint (count_entries (folder), ==, 0);
  return !whole;
}

static const char *program;

static gboolean
is_killed_at (int step, guint content)
{
  g_autofree char *numbers = g_strdup_printf ("%d", step * 2 + content);
  const char *command[] = { program, "--die", numbers, NULL };
  int status;

  g_assert_true (g_spawn_sync (NULL, (char **) command, NULL, G_SPAWN_DEFAULT, NULL, NULL, NULL,
                               NULL, &status, NULL));
  g_assert_true (status == 0 || (WIFSIGNALED (status) && WTERMSIG (status) == SIGKILL));
  return status != 0;
}

static void
test_killed (void)
{
  for (guint with_twin = 0; with_twin < 2; with_twin++)
    for (guint i = 0; i < G_N_ELEMENTS (new_contents); i++)
      {
        guint n_torn = 0;
        int step = 0;

        for (make_file (with_twin); is_killed_at (step, i); make_file (with_twin), step++)
          n_torn += assert_recoverable (new_contents[i]);

        /* Only writing in place can tear a file, and the test must have seen it do so. */
        g_assert_cmpint (step, >, 4);
        g_assert_cmpint (n_torn > 0, ==, with_twin);
      }
}

/* Returns how often the file was left torn. */
static guint
fail_at_every_step (Fault kind)
{
  guint n_failures = 0;
  guint n_torn = 0;

  for (guint round = 0; round < 4 * 24; round++)
    {
      gboolean with_twin = round % 2;
      const char *content = new_contents[round / 2 % 2];
      g_autoptr (GError) error = NULL;

      make_file (with_twin);
      if (save_with_fault (kind, round / 4, content, &error))
        assert_file ("file", content);
      else
        {
          n_failures++;
          g_assert_nonnull (
              strstr (error->message, g_strerror (kind == FAULT_FULL ? ENOSPC : EIO)));
          if (strstr (error->message, "may be damaged") == NULL)
            assert_file ("file", old_content);
        }

      n_torn += assert_recoverable (content);
      g_assert_cmpuint (count_entries ("."), ==, 1 + with_twin);
    }

  g_assert_cmpuint (n_failures, >, 10);
  return n_torn;
}

static void
test_full_disk (void)
{
  g_assert_cmpuint (fail_at_every_step (FAULT_FULL), ==, 0);
}

static void
test_passing_error (void)
{
  g_assert_cmpuint (fail_at_every_step (FAULT_ONCE), ==, 0);
}

static void
test_broken_disk (void)
{
  g_assert_cmpuint (fail_at_every_step (FAULT_BROKEN), >, 0);
}

static void
test_full_disk_keeps_edits (void)
{
  g_autoptr (LdHistory) history = ld_history_new ();
  g_autoptr (LdDocument) document = NULL;
  g_autoptr (GError) error = NULL;

  make_file (FALSE);
  document = open_document ("file");
  type_line (history, document, 0, "new");

  fault = FAULT_FULL;
  countdown = 0;
  g_assert_false (save (document, NULL, FALSE, &error));
  fault = FAULT_NONE;
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_NO_SPACE);
  g_assert_true (ld_document_is_modified (document));
  assert_file ("file", old_content);

  g_assert_true (save (document, NULL, FALSE, NULL));
  assert_file ("file", "new\n");
}

static void
write_theirs (void)
{
  write_file ("file", "theirs\n");
}

static void
test_overtaken (void)
{
  overtake = write_theirs;
  for (guint with_twin = 0; with_twin < 2; with_twin++)
    {
      g_autoptr (GError) error = NULL;

      make_file (with_twin);
      g_assert_false (save_with_fault (FAULT_OVERTAKE, 2, new_contents[1], &error));
      g_assert_error (error, LD_TEXT_ERROR, LD_TEXT_ERROR_CHANGED_ON_DISK);
      assert_file ("file", "theirs\n");
    }
}

static void
delete_file (void)
{
  g_assert_no_errno (unlink ("file"));
}

static void
renew_file (void)
{
  delete_file ();
  write_file ("file", old_content);
}

/* The content gives nothing away, but the open file is no longer the one with that name. */
static void
test_name_is_taken_away (void)
{
  for (guint renewed = 0; renewed < 2; renewed++)
    {
      g_autoptr (GError) error = NULL;

      overtake = renewed ? renew_file : delete_file;
      make_file (TRUE);
      g_assert_false (save_with_fault (FAULT_OVERTAKE, 2, new_contents[1], &error));
      g_assert_error (error, LD_TEXT_ERROR, LD_TEXT_ERROR_CHANGED_ON_DISK);
      assert_file ("twin", old_content);

      g_assert_true (save_with_fault (FAULT_NONE, 0, new_contents[1], NULL));
      assert_file ("file", new_contents[1]);
    }
}

/* A power cut loses what was not flushed, so nothing may rest on that: w is a write, s a flush, r a
 * rename. The safety copy has two new names to flush, its own and its folder's. */
static void
test_order_of_flushes (void)
{
  static const char *const orders[] = { "^w+srs$", "^w+srssw+sw+s$" };

  for (guint with_twin = 0; with_twin < 2; with_twin++)
    {
      g_autofree char *order = NULL;

      make_file (with_twin);
      calls = g_string_new (NULL);
      g_assert_true (save_with_fault (FAULT_NONE, 0, new_contents[1], NULL));
      order = g_string_free (g_steal_pointer (&calls), FALSE);
      g_assert_true (g_regex_match_simple (orders[with_twin], order, 0, 0));
    }
}

/* As a Flatpak sees a file that was granted by its own name. */
static void
test_mount_point (void)
{
  make_file (FALSE);
  file_is_mount_point = TRUE;
  g_assert_true (save_with_fault (FAULT_NONE, 0, new_contents[0], NULL));
  file_is_mount_point = FALSE;

  assert_file ("file", new_contents[0]);
  g_assert_cmpuint (count_entries ("."), ==, 1);
}

int
main (int argc, char **argv)
{
  g_autofree char *absolute = g_canonicalize_filename (argv[0], NULL);

  if (argc == 3 && g_str_equal (argv[1], "--die"))
    {
      gint64 number = g_ascii_strtoll (argv[2], NULL, 10);

      return !save_with_fault (FAULT_KILL, number / 2, new_contents[number % 2], NULL);
    }

  program = absolute;
  init_tests (&argc, &argv);
  add_test ("/faults/killed", test_killed);
  add_test ("/faults/full-disk", test_full_disk);
  add_test ("/faults/full-disk-keeps-edits", test_full_disk_keeps_edits);
  add_test ("/faults/passing-error", test_passing_error);
  add_test ("/faults/broken-disk", test_broken_disk);
  add_test ("/faults/overtaken", test_overtaken);
  add_test ("/faults/name-is-taken-away", test_name_is_taken_away);
  add_test ("/faults/order-of-flushes", test_order_of_flushes);
  add_test ("/faults/mount-point", test_mount_point);
  return g_test_run ();
}
