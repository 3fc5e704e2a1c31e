/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* When the focused row of a stock view is removed, GTK 4.18 tabs to the first row, selects it and
 * scrolls there. Handing the focus back to the list before the next frame gives it to a neighbour
 * of the removed row instead. */

#include <glib.h>

/* Before the signals: the list widgets that have their window's focus, or NULL for none. */
GPtrArray *ld_focus_guard_begin (void);

/* After them: refocuses those of @lists that lost their focused row, and frees the array. */
void ld_focus_guard_end (GPtrArray *lists);
