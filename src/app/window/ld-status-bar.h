/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Which change of how many, the cursor's line, what is ignored, and work under way. */

#include "ld-panes.h"

#define LD_TYPE_STATUS_BAR (ld_status_bar_get_type ())
G_DECLARE_FINAL_TYPE (LdStatusBar, ld_status_bar, LD, STATUS_BAR, GtkBox)

/* Each of them outlives the bar. */
void
ld_status_bar_set_up (LdStatusBar *self, LdSession *session, LdPanes *panes, GSettings *settings);

/* @slow says that the session has been busy for long enough to show it. */
void ld_status_bar_update (LdStatusBar *self, gboolean slow);
void ld_status_bar_set_narrow (LdStatusBar *self, gboolean narrow);
void ld_status_bar_ask_line (LdStatusBar *self);

const char *ld_status_bar_describe_work (LdSession *session);
