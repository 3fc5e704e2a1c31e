/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The innermost loop of the bit-parallel recurrence, once for each kind of processor. */

#include <glib.h>

#define LD_BLOCK_WORDS 8
#define LD_BLOCK_BITS (64 * LD_BLOCK_WORDS)

/* One cache line, and the widest vector. */
typedef struct
{
  _Alignas(64) guint64 words[LD_BLOCK_WORDS];
} LdBlock;

/* Sets row = (row + (row & mask)) | (row & ~mask), with the blocks read as one long number, lowest
 * word first. Returns the carry out of the sum. */
typedef guint (*LdBitKernel) (LdBlock *row, const LdBlock *mask, guint n_blocks);

#define LD_MAX_BIT_KERNELS 3

/* Those that this processor can run, from the portable one to the fastest. Returns how many. */
guint ld_bit_kernel_list (LdBitKernel kernels[LD_MAX_BIT_KERNELS]);
LdBitKernel ld_bit_kernel_get_best (void);
