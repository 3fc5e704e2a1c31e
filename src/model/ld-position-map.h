/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Values at some positions of a list. Unlike a GtkBitset, it follows a splice in logarithmic time,
 * however many entries lie after it. NULL is the empty map. */

#include <glib.h>

typedef struct _LdPositionMap LdPositionMap;

typedef void (*LdPositionFunc) (guint position, gpointer value, gpointer user_data);

/* @position must be free. */
void ld_position_map_insert (LdPositionMap **map, guint position, gpointer value);
gpointer ld_position_map_lookup (const LdPositionMap *map, guint position);

/* G_MAXUINT if the map is empty. */
guint ld_position_map_get_first (const LdPositionMap *map);

/* In order of position. */
void ld_position_map_foreach (const LdPositionMap *map, LdPositionFunc func, gpointer user_data);

/* Returns the entries that the splice removes, as a map of their own. */
LdPositionMap *
ld_position_map_splice (LdPositionMap **map, guint position, guint removed, guint added);

void ld_position_map_free (LdPositionMap *map);
