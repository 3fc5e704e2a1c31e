/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-error.h"

/**
 * ld_error_quark:
 *
 * Gets the domain of [error@Error].
 *
 * Returns: the error domain
 */
GQuark
ld_error_quark (void)
{
  return g_quark_from_static_string ("ld-error-quark");
}
