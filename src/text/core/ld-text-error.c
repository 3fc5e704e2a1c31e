/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-text-error.h"

G_DEFINE_QUARK (ld - text - error - quark, ld_text_error)
