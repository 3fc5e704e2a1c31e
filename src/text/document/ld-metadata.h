/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include <glib.h>

/* Gives the file @to the owner, mode and extended attributes of @from, access lists among them.
 * FALSE if any of it cannot be carried over. */
gboolean ld_metadata_copy (int from, int to);
