/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-read.h"

#include "ld-encoding.h"
#include "ld-limits.h"
#include "ld-text-error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <sys/stat.h>
#include <unistd.h>

/* The most that one read() takes, and so the wait for a cancellation. */
#define CHUNK ((gsize) 8 << 20)

/* What a pipe holds. */
#define STREAM_CHUNK ((gsize) 64 << 10)

/* Binary content can only be called equal or not, so it is not worth waiting for past this size. */
#define MAX_BINARY_STREAM_MIB 64

typedef struct
{
  int fd;
  gboolean is_stream;
  gsize n_lines; /* so far; counted for a stream only */
  LdBuffer buffer;
  GCancellable *cancellable;
} Reader;

static gboolean
fail (int code, GError **error)
{
  g_set_error_literal (error, G_IO_ERROR, g_io_error_from_errno (code),
                       code == EISDIR ? _ ("It is a folder, not a file") : g_strerror (code));
  return FALSE;
}

/* A FIFO that nobody has opened for writing reads as empty, but does not poll as ready. */
static void
wait_for_input (Reader *self)
{
  GPollFD fds[2] = { { .fd = self->fd, .events = G_IO_IN } };
  gboolean can_cancel = g_cancellable_make_pollfd (self->cancellable, &fds[1]);

  while (g_poll (fds, can_cancel ? 2 : 1, -1) < 0 && errno == EINTR)
    ;
  if (can_cancel)
    g_cancellable_release_fd (self->cancellable);
}

static gboolean
check_not_binary (const LdBuffer *buffer, GError **error)
{
  gsize size = MIN (buffer->length, CHUNK);
  LdSurvey survey;

  ld_scan_survey (buffer->data, size, &survey);
  if (!ld_encoding_rules_out_text (buffer->data, size, &survey))
    return TRUE;

  g_set_error (error, LD_TEXT_ERROR, LD_TEXT_ERROR_BINARY,
               _ ("It is binary content, for which the limit from a pipe or device is %d MiB"),
               MAX_BINARY_STREAM_MIB);
  return FALSE;
}

/* A stream may never end, so it is judged as it comes. */
static gboolean
check_stream (Reader *self, gsize n_fresh, GError **error)
{
  const LdBuffer *buffer = &self->buffer;
  const gsize binary_limit = (gsize) MAX_BINARY_STREAM_MIB << 20;
  gsize before = buffer->length - n_fresh;

  if (before <= binary_limit && buffer->length > binary_limit && !check_not_binary (buffer, error))
    return FALSE;

  self->n_lines += ld_scan_count (buffer->data + before, n_fresh, '\n');
  return ld_limits_check_lines (self->n_lines, error);
}

/* Files are read, not mapped: one that shrinks meanwhile would kill the process. */
static GBytes *
read_to_end (Reader *self, GError **error)
{
  LdBuffer *buffer = &self->buffer;

  for (;;)
    {
      gsize room;
      gssize n_read;

      if (self->is_stream)
        wait_for_input (self);
      if (g_cancellable_set_error_if_cancelled (self->cancellable, error))
        return NULL;
      if (buffer->length == buffer->capacity && !ld_buffer_reserve (buffer, STREAM_CHUNK))
        break;

      room = MIN (buffer->capacity - buffer->length, CHUNK);
      n_read = read (self->fd, buffer->data + buffer->length, room);
      if (n_read == 0)
        break;
      if (n_read < 0 && (errno == EINTR || (errno == EAGAIN && self->is_stream)))
        continue;
      if (n_read < 0)
        {
          fail (errno, error);
          return NULL;
        }

      buffer->length += n_read;
      if (!ld_limits_check_bytes (buffer->length, error) ||
          (self->is_stream && !check_stream (self, n_read, error)))
        return NULL;
    }
  return ld_buffer_steal (buffer, error);
}

static gboolean
prepare (Reader *self, GError **error)
{
  struct stat status;

  if (self->fd < 0 || fstat (self->fd, &status) != 0)
    return fail (errno, error);
  if (S_ISDIR (status.st_mode))
    return fail (EISDIR, error);

  self->is_stream = !S_ISREG (status.st_mode);
  if (self->is_stream)
    return TRUE;
  if (!ld_limits_check_bytes (status.st_size, error))
    return FALSE;

  /* The size is only a hint: files grow, and those in /proc claim to be empty. The spare byte lets
   * read() report the end. */
  if (status.st_size == 0 || ld_buffer_reserve (&self->buffer, status.st_size + 1))
    return TRUE;

  ld_memory_set_error (error);
  return FALSE;
}

GBytes *
ld_read_path (const char *path, const char *display_name, GCancellable *cancellable, GError **error)
{
  Reader self = { .fd = STDIN_FILENO, .cancellable = cancellable };
  GBytes *bytes = NULL;
  gboolean is_stdin;

  g_return_val_if_fail (path != NULL && display_name != NULL, NULL);

  /* Without O_NONBLOCK, opening a FIFO waits for a writer and cannot be cancelled. */
  is_stdin = g_str_equal (path, "-");
  if (!is_stdin)
    self.fd = open (path, O_RDONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
  if (prepare (&self, error))
    bytes = read_to_end (&self, error);

  if (!is_stdin && self.fd >= 0)
    close (self.fd);
  ld_buffer_clear (&self.buffer);
  if (bytes == NULL)
    ld_read_prefix_error (error, display_name);
  return bytes;
}

void
ld_read_prefix_error (GError **error, const char *display_name)
{
  /* TRANSLATORS: The cause follows. */
  g_prefix_error (error, _ ("Could not read “%s”: "), display_name);
}
