/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include <glib.h>

/* Below this many bytes a side, starting a thread costs more than it saves. */
#define LD_BOTH_MIN_BYTES ((gsize) 256 * 1024)

/* Calls @func on @first and on @second: at once if @parallel and a thread can be had. */
static inline void
ld_run_both (GThreadFunc func, gpointer first, gpointer second, gboolean parallel)
{
  GThread *thread = parallel ? g_thread_try_new ("ld-text", func, second, NULL) : NULL;

  func (first);
  if (thread != NULL)
    g_thread_join (thread);
  else
    func (second);
}
