/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include <glib.h>

/* Sets @index to the first of 0 .. @n - 1 for which @is_before, an expression in @index, is false;
 * to @n if there is none. */
#define LD_BISECT(index, n, is_before)                                                             \
  G_STMT_START                                                                                     \
  {                                                                                                \
    guint low_ = 0, high_ = (n);                                                                   \
    while (low_ < high_)                                                                           \
      {                                                                                            \
        (index) = low_ + (high_ - low_) / 2;                                                       \
        if (is_before)                                                                             \
          low_ = (index) + 1;                                                                      \
        else                                                                                       \
          high_ = (index);                                                                         \
      }                                                                                            \
    (index) = low_;                                                                                \
  }                                                                                                \
  G_STMT_END
