/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Memory that grows with the input. Running out of it is the world's fault, so it is an error and
 * not the end of the process. */

#include <glib.h>

#define LD_HUGE_PAGE ((gsize) 2 << 20)

/* Faulting a large block in by small pages costs more than filling it. */
void ld_memory_use_huge_pages (char *block, gsize size);

/* Both are released with g_free(), and return NULL only on failure. */
gpointer ld_memory_new (gsize size, GError **error);
gpointer ld_memory_new0 (gsize size, GError **error);

void ld_memory_set_error (GError **error);

/* Bytes being collected. Once it could not grow it takes no more, and says so at the end. */
typedef struct
{
  char *data;
  gsize length;
  gsize capacity;
  gboolean failed;
} LdBuffer;

/* Makes room for @extra bytes past the length. */
gboolean ld_buffer_reserve (LdBuffer *self, gsize extra);
void ld_buffer_append (LdBuffer *self, const char *data, gsize length);

/* Leaves the buffer empty. */
GBytes *ld_buffer_steal (LdBuffer *self, GError **error);
void ld_buffer_clear (LdBuffer *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LdBuffer, ld_buffer_clear)

/* As g_bytes_get_data(), but never NULL. */
static inline const char *
ld_bytes_peek (GBytes *bytes, gsize *size)
{
  const char *data = g_bytes_get_data (bytes, size);

  return data != NULL ? data : "";
}
