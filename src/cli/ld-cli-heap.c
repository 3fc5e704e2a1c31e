/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Files of some megabytes make many tables that are each too small for huge pages, and faulting
 * them in by small pages is up to a quarter of the run. So they share a heap of huge pages. */

#include "config.h"

#include "ld-cli-heap.h"

#include <glib/gstdio.h>
#include <sys/mman.h>

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)

#include <malloc.h>
#include <unistd.h>

#define HUGE_PAGE (2 << 20)

/* Address space: only what is used takes memory. */
#define HEAP_SIZE (8 * HUGE_PAGE)

/* A larger block gets a mapping of its own, which freeing it gives back. */
#define MAX_BLOCK (4 * HUGE_PAGE)

/* With less input, a part-used huge page would be a large share of the process. */
#define MIN_INPUT ((goffset) 4 * HUGE_PAGE)

static goffset
size_of (const char *path)
{
  GStatBuf status;

  return g_stat (path, &status) == 0 ? status.st_size : 0;
}

void
ld_cli_heap_prepare (const char *old_path, const char *new_path)
{
  char *start, *end;

  if (size_of (old_path) + size_of (new_path) < MIN_INPUT ||
      !mallopt (M_MMAP_THRESHOLD, MAX_BLOCK) || !mallopt (M_TOP_PAD, HEAP_SIZE))
    return;

  /* A block that the heap has no room for makes it grow, by the padding too. */
  start = sbrk (0);
  g_free (g_try_malloc (HUGE_PAGE / 2));
  end = sbrk (0);
  start += -(guintptr) start % HUGE_PAGE;
  if (start < end)
    madvise (start, end - start, MADV_HUGEPAGE);
}

#else

void
ld_cli_heap_prepare (const char *old_path, const char *new_path)
{
}

#endif
