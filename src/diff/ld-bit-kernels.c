/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-bit-kernels.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

static guint
step_portable (LdBlock *row, const LdBlock *mask, guint n_blocks)
{
  guint64 carry = 0;

  for (guint i = 0; i < n_blocks; i++)
    {
#pragma GCC unroll 8
      for (guint k = 0; k < LD_BLOCK_WORDS; k++)
        {
          guint64 word = row[i].words[k];
          guint64 matched = word & mask[i].words[k];
          guint64 sum = word + matched;
          guint64 total = sum + carry;

          carry = (sum < word) | (total < sum);
          row[i].words[k] = total | (word ^ matched);
        }
    }
  return carry;
}

#ifdef __x86_64__

/* Vectors add their words separately. A word that overflowed starts a carry, and a word of all
 * ones passes one on; with a bit for each word, that is how an ordinary addition behaves. Returns
 * which words receive a carry. */
static inline guint
spread_carries (guint overflowed, guint all_ones, guint *carry)
{
  guint sum = 2 * overflowed + all_ones + *carry;

  *carry = sum >> LD_BLOCK_WORDS;
  return sum ^ all_ones;
}

__attribute__ ((target ("avx2"))) static inline guint
top_bits (__m256i low, __m256i high)
{
  return _mm256_movemask_pd (_mm256_castsi256_pd (low)) |
         _mm256_movemask_pd (_mm256_castsi256_pd (high)) << 4;
}

__attribute__ ((target ("avx2"))) static guint
step_avx2 (LdBlock *row, const LdBlock *mask, guint n_blocks)
{
  const __m256i ones = _mm256_set1_epi64x (-1);
  const __m256i one = _mm256_set1_epi64x (1);
  const __m256i lanes[] = { _mm256_setr_epi64x (0, 1, 2, 3), _mm256_setr_epi64x (4, 5, 6, 7) };
  guint carry = 0;

  for (guint i = 0; i < n_blocks; i++)
    {
      __m256i *halves = (__m256i *) &row[i];
      __m256i sum[2], rest[2], overflowed[2], carries;

#pragma GCC unroll 2
      for (guint h = 0; h < 2; h++)
        {
          __m256i matched = halves[h] & ((const __m256i *) &mask[i])[h];

          sum[h] = _mm256_add_epi64 (halves[h], matched);
          rest[h] = halves[h] ^ matched;
          overflowed[h] = matched | _mm256_andnot_si256 (sum[h], halves[h]);
        }
      carries = _mm256_set1_epi32 (spread_carries (
          top_bits (overflowed[0], overflowed[1]),
          top_bits (_mm256_cmpeq_epi64 (sum[0], ones), _mm256_cmpeq_epi64 (sum[1], ones)), &carry));
#pragma GCC unroll 2
      for (guint h = 0; h < 2; h++)
        halves[h] =
            _mm256_add_epi64 (sum[h], _mm256_srlv_epi64 (carries, lanes[h]) & one) | rest[h];
    }
  return carry;
}

__attribute__ ((target ("avx512f,avx512dq"))) static guint
step_avx512 (LdBlock *row, const LdBlock *mask, guint n_blocks)
{
  const __m512i ones = _mm512_set1_epi64 (-1);
  guint carry = 0;

  for (guint i = 0; i < n_blocks; i++)
    {
      __m512i words = _mm512_load_si512 (&row[i]);
      __m512i matched = words & _mm512_load_si512 (&mask[i]);
      __m512i sum = _mm512_add_epi64 (words, matched);
      __mmask8 carries = spread_carries (_mm512_cmplt_epu64_mask (sum, words),
                                         _mm512_cmpeq_epi64_mask (sum, ones), &carry);

      _mm512_store_si512 (&row[i],
                          _mm512_mask_sub_epi64 (sum, carries, sum, ones) | (words ^ matched));
    }
  return carry;
}

#endif

guint
ld_bit_kernel_list (LdBitKernel kernels[LD_MAX_BIT_KERNELS])
{
  guint n = 0;

  kernels[n++] = step_portable;
#ifdef __x86_64__
  if (__builtin_cpu_supports ("avx2"))
    kernels[n++] = step_avx2;
  if (__builtin_cpu_supports ("avx512f") && __builtin_cpu_supports ("avx512dq"))
    kernels[n++] = step_avx512;
#endif
  return n;
}

LdBitKernel
ld_bit_kernel_get_best (void)
{
  LdBitKernel kernels[LD_MAX_BIT_KERNELS];

  return kernels[ld_bit_kernel_list (kernels) - 1];
}
