/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Edits to any number of documents, in one line of undo. A document that takes another text from
 * disk loses its steps. Signal: "changed". */

#include "ld-document.h"

#define LD_TYPE_HISTORY (ld_history_get_type ())
G_DECLARE_FINAL_TYPE (LdHistory, ld_history, LD, HISTORY, GObject)

LdHistory *ld_history_new (void);

/* Applies @edit, which was made for the document's present text, and takes it over. */
gboolean ld_history_apply (LdHistory *self, LdDocument *document, LdEdit *edit, GError **error);

gboolean ld_history_can_undo (LdHistory *self);
gboolean ld_history_can_redo (LdHistory *self);

/* Each returns the document that changed, and the first line concerned. */
LdDocument *ld_history_undo (LdHistory *self, guint *line);
LdDocument *ld_history_redo (LdHistory *self, guint *line);

/* Drops the steps of a document that is being closed. */
void ld_history_forget (LdHistory *self, LdDocument *document);
