/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-macros.h"

G_BEGIN_DECLS

#define LD_ERROR (ld_error_quark ())

/**
 * LdError:
 * @LD_ERROR_TOO_LARGE: the lists are too long for the chosen algorithm
 * @LD_ERROR_MISMATCH: a diff was applied to a list that it does not fit
 * @LD_ERROR_INVALID_ANSWER: a caller's own algorithm kept items that cannot be kept
 *
 * Why a diff failed. Cancellation is reported as `G_IO_ERROR_CANCELLED`.
 */
typedef enum
{
  LD_ERROR_TOO_LARGE,
  LD_ERROR_MISMATCH,
  LD_ERROR_INVALID_ANSWER,
} LdError;

LD_EXPORT GQuark ld_error_quark (void);

G_END_DECLS
