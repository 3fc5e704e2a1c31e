/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-memory.h"

#include "ld-text-error.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>
#include <sys/mman.h>

void
ld_memory_use_huge_pages (char *block, gsize size)
{
#ifdef MADV_HUGEPAGE
  gsize head = -(guintptr) block % LD_HUGE_PAGE;

  if (size >= head + LD_HUGE_PAGE)
    madvise (block + head, (size - head) / LD_HUGE_PAGE * LD_HUGE_PAGE, MADV_HUGEPAGE);
#endif
}

static gpointer
advise (char *block, gsize size, GError **error)
{
  if (block == NULL)
    ld_memory_set_error (error);
  else
    ld_memory_use_huge_pages (block, size);
  return block;
}

gpointer
ld_memory_new (gsize size, GError **error)
{
  void *block;

  if (size < LD_HUGE_PAGE)
    block = g_try_malloc (MAX (size, 1));
  else if (posix_memalign (&block, LD_HUGE_PAGE, size) != 0)
    block = NULL;
  return advise (block, size, error);
}

gpointer
ld_memory_new0 (gsize size, GError **error)
{
  return advise (g_try_malloc0 (MAX (size, 1)), size, error);
}

void
ld_memory_set_error (GError **error)
{
  g_set_error_literal (error, LD_TEXT_ERROR, LD_TEXT_ERROR_TOO_LARGE,
                       _ ("There is not enough memory for this much text"));
}

gboolean
ld_buffer_reserve (LdBuffer *self, gsize extra)
{
  gsize capacity = MAX (self->length + extra, self->capacity + self->capacity / 2);
  char *data;

  if (self->failed || (self->data != NULL && extra <= self->capacity - self->length))
    return !self->failed;

  data = self->data == NULL ? ld_memory_new (capacity, NULL) : g_try_realloc (self->data, capacity);
  self->failed = data == NULL;
  if (self->failed)
    return FALSE;

  self->data = data;
  self->capacity = capacity;
  return TRUE;
}

void
ld_buffer_append (LdBuffer *self, const char *data, gsize length)
{
  if (length == 0 || !ld_buffer_reserve (self, length))
    return;

  memcpy (self->data + self->length, data, length);
  self->length += length;
}

GBytes *
ld_buffer_steal (LdBuffer *self, GError **error)
{
  GBytes *bytes = NULL;

  if (self->failed)
    ld_memory_set_error (error);
  else
    bytes = g_bytes_new_take (g_steal_pointer (&self->data), self->length);
  ld_buffer_clear (self);
  return bytes;
}

void
ld_buffer_clear (LdBuffer *self)
{
  g_free (self->data);
  *self = (LdBuffer){ 0 };
}
