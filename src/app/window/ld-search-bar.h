/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Searches both sides in a thread, folded lines included. Property: "open". */

#include "ld-panes.h"

#include <adwaita.h>

#define LD_TYPE_SEARCH_BAR (ld_search_bar_get_type ())
G_DECLARE_FINAL_TYPE (LdSearchBar, ld_search_bar, LD, SEARCH_BAR, AdwBin)

void ld_search_bar_set_up (LdSearchBar *self, LdSession *session, LdPanes *panes);

/* Offers the selected words, or else the last search. */
void ld_search_bar_open (LdSearchBar *self);

/* Returns whether it was open. */
gboolean ld_search_bar_close (LdSearchBar *self);
void ld_search_bar_step (LdSearchBar *self, int direction);
