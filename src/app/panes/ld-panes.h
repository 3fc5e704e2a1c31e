/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The two panes: one list of rows over a session, with a cursor, an editor and an overview map.
 *
 * Signals: "changed" when the answer of a getter has changed; "message" (const char *text) for
 * something that the user should be told. */

#include "ld-hits.h"
#include "ld-session.h"

#include <gtk/gtk.h>

#define LD_TYPE_PANES (ld_panes_get_type ())
G_DECLARE_FINAL_TYPE (LdPanes, ld_panes, LD, PANES, GtkWidget)

/* Once, before it is shown. */
void ld_panes_set_up (LdPanes *self, LdSession *session, GSettings *settings);

/* To be inserted as "panes". */
GActionGroup *ld_panes_get_actions (LdPanes *self);

/* While the rows lag behind an edit, keeps the action to activate it afterwards and returns TRUE.
 * So keys pressed in a hurry do what they would do pressed slowly. */
gboolean ld_panes_defer (LdPanes *self, const char *action, GVariant *parameter);

/* Applies what is being typed. FALSE if that failed and the editor is still open. */
gboolean ld_panes_finish_editing (LdPanes *self);

/* The same; but if keys are waiting, the action waits behind them and this returns FALSE. */
gboolean ld_panes_settle (LdPanes *self, const char *action, GVariant *parameter);

/* The session's rows; NULL also if a side is binary. */
LdRows *ld_panes_get_rows (LdPanes *self);
gboolean ld_panes_is_one_column (LdPanes *self);
LdSide ld_panes_get_side (LdPanes *self);

/* The index of the change under the cursor, or -1. */
int ld_panes_get_block (LdPanes *self);

/* Where a search starts. */
LdHit ld_panes_get_caret (LdPanes *self);

/* The text selected within one line, or NULL. */
char *ld_panes_dup_selected_words (LdPanes *self);

/* A line past the end goes to the last row. */
void ld_panes_go_to_line (LdPanes *self, LdSide side, guint line);

/* @hits, which may be NULL, must last until others are set. @current may be past their end. */
void ld_panes_set_hits (LdPanes *self, const LdHits *hits, guint current);
void ld_panes_go_to_hit (LdPanes *self, const LdHit *hit);
