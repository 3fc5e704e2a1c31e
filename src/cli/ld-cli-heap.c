/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Files of some megabytes make many tables that are each too small for huge pages, and faulting
 * them in by small pages is up to a quarter of the run. So they share a heap of huge pages. */

#include "config.h"

#include "ld-cli-heap.h"

#include "ld-load.h"
#include "ld-memory.h"

#include <sys/mman.h>

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)

#include <malloc.h>
#include <unistd.h>

/* Address space: only what is used takes memory. */
#define HEAP_SIZE (8 * LD_HUGE_PAGE)

/* A larger block gets a mapping of its own, which freeing it gives back. */
#define MAX_BLOCK (4 * LD_HUGE_PAGE)

/* With less input, a part-used huge page would be a large share of the process. */
#define MIN_INPUT ((goffset) (4 * LD_HUGE_PAGE))

void
ld_cli_heap_prepare (const char *old_path, const char *new_path)
{
  char *start;

  if (ld_load_peek_size (old_path) + ld_load_peek_size (new_path) < MIN_INPUT ||
      !mallopt (M_MMAP_THRESHOLD, MAX_BLOCK) || !mallopt (M_TOP_PAD, HEAP_SIZE))
    return;

  /* A block that the heap has no room for makes it grow, by the padding too. */
  start = sbrk (0);
  g_free (g_try_malloc (LD_HUGE_PAGE / 2));
  ld_memory_use_huge_pages (start, (char *) sbrk (0) - start);
}

#else

void
ld_cli_heap_prepare (const char *old_path, const char *new_path)
{
}

#endif
