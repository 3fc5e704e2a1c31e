/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The name, encoding and line endings above a pane, and the menu of what can be done to its file.
 */

#include "ld-session.h"

#include <gtk/gtk.h>

#define LD_TYPE_PANE_HEADER (ld_pane_header_get_type ())
G_DECLARE_FINAL_TYPE (LdPaneHeader, ld_pane_header, LD, PANE_HEADER, GtkBox)

void ld_pane_header_set_side (LdPaneHeader *self, LdSide side);
void ld_pane_header_set_narrow (LdPaneHeader *self, gboolean narrow);

/* @active says that the cursor is in this pane. */
void ld_pane_header_update (LdPaneHeader *self, LdSession *session, gboolean active);
