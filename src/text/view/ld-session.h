/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Two documents and their comparison, kept up to date in a thread.
 *
 * Signals: "rows-changed" (gboolean follows), where @follows says that the rows are of later
 * versions of the same sides; "state-changed" for everything else, the documents' state included;
 * "refused" (const char *message) when the chosen algorithm gave way to another. */

#include "ld-history.h"
#include "ld-rows.h"

#define LD_TYPE_SESSION (ld_session_get_type ())
G_DECLARE_FINAL_TYPE (LdSession, ld_session, LD, SESSION, GObject)

LdSession *ld_session_new (void);

LdDocument *ld_session_get_document (LdSession *self, LdSide side);
void ld_session_set_document (LdSession *self, LdSide side, LdDocument *document);
char *ld_session_dup_title (LdSession *self, LdSide side);
void ld_session_swap (LdSession *self);
LdHistory *ld_session_get_history (LdSession *self);

void ld_session_set_rules (LdSession *self, LdRules *rules);
LdAlgorithm ld_session_get_algorithm (LdSession *self);
void ld_session_set_algorithm (LdSession *self, LdAlgorithm algorithm);

/* NULL until both sides are read and compared. While busy, they are of the earlier texts. */
LdRows *ld_session_get_rows (LdSession *self);

/* Whether it is reading or comparing. */
gboolean ld_session_is_busy (LdSession *self);

/* Whether the comparison under way answers something that the user did, such as an edit. */
gboolean ld_session_is_catching_up (LdSession *self);

/* Why the rows are missing or out of date, having been stopped say; or NULL. */
const GError *ld_session_get_error (LdSession *self);

void ld_session_stop (LdSession *self);
void ld_session_compare_again (LdSession *self);

gboolean ld_session_check_editable (LdSession *self, LdSide side, GError **error);

/* Takes over @edit, which was made from the rows. Fails if that side has changed since. */
gboolean ld_session_edit (LdSession *self, LdSide side, LdEdit *edit, GError **error);
