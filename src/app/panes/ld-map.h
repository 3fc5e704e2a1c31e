/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The overview map: where the changes are in the whole list. It also serves as the scrollbar. */

#include "ld-scene.h"

#define LD_MAP_WIDTH 24

#define LD_TYPE_MAP (ld_map_get_type ())
G_DECLARE_FINAL_TYPE (LdMap, ld_map, LD, MAP, GtkWidget)

LdMap *ld_map_new (const LdScene *scene, GtkAdjustment *adjustment);

/* To be called when the scene's listing or look has changed. */
void ld_map_reset (LdMap *self);
