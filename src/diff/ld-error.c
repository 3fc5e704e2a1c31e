/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-error.h"

G_DEFINE_QUARK (ld - error - quark, ld_error)
