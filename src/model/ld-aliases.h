/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-pairing.h"

/* Finds the items that stand for more than one row: those that the old list holds twice, or that
 * the new list holds in a row other than their own. Writing one row's fresh content into such an
 * item would spoil the other row. Returns a set, or NULL if there are none. */
GHashTable *ld_aliases_find (const LdListPair *lists, GArray *runs);
