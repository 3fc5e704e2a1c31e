/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* One side of a comparison: where its text comes from, its unsaved edits, and its file on disk.
 * Used from the main thread; reading and writing happen in others.
 *
 * Signals: "text-changed" when there is another LdText, or none; "state-changed" when the answer
 * of any other getter changes. */

#include "ld-edit.h"

typedef enum
{
  LD_DISK_IN_STEP,
  LD_DISK_CHANGED, /* under unsaved edits; without edits the document reloads by itself */
  LD_DISK_GONE,    /* deleted or unreadable; the last text stays */
} LdDiskState;

#define LD_TYPE_DOCUMENT (ld_document_get_type ())
G_DECLARE_FINAL_TYPE (LdDocument, ld_document, LD, DOCUMENT, GObject)

/* Starts reading at once, and follows a regular file from then on. @label may be NULL. */
LdDocument *ld_document_new_for_path (const char *path, const char *label);

/* Pasted text: editable, with no file until it is saved. */
LdDocument *ld_document_new_for_bytes (GBytes *bytes, const char *label);

/* NULL until the first reading has succeeded. */
LdText *ld_document_get_text (LdDocument *self);

/* Why the last reading failed, with the name and the cause; or NULL. */
const GError *ld_document_get_error (LdDocument *self);

/* Absolute; NULL for pasted text and standard input. */
const char *ld_document_get_path (LdDocument *self);
const char *ld_document_get_label (LdDocument *self);

/* The label or the file's name, with as many folders as tell it from @other (which may be NULL).
 * Valid UTF-8 on one line. */
char *ld_document_dup_title (LdDocument *self, LdDocument *other);

gboolean ld_document_is_loading (LdDocument *self);
void ld_document_cancel_loading (LdDocument *self);

/* FALSE for pipes, devices and binary content. A write-protected file can be edited; saving it
 * fails, and Save As remains. */
gboolean ld_document_is_editable (LdDocument *self);
gboolean ld_document_is_modified (LdDocument *self);
LdDiskState ld_document_get_disk_state (LdDocument *self);

/* If a save of this file was cut short, so that the file may be damaged: the path of a whole copy
 * of what it held before. Otherwise NULL. The copy stays until it is discarded. */
const char *ld_document_get_recovery_path (LdDocument *self);
void ld_document_discard_recovery (LdDocument *self);

/* Takes the version on disk, dropping unsaved edits. Also retries after an error. */
void ld_document_reload (LdDocument *self);

/* Answers LD_DISK_CHANGED the other way: the next save may overwrite that version. */
void ld_document_keep_edits (LdDocument *self);

/* Decodes the bytes afresh; NULL detects. Not while modified. */
void ld_document_set_encoding (LdDocument *self, const char *encoding);
const char *ld_document_get_encoding_override (LdDocument *self);

/* Takes @better, which ld_text_reconsider() made of @text, unless there is a later text by now. */
void ld_document_correct_guess (LdDocument *self, LdText *text, LdText *better);

/* @path is NULL for the document's own; another one becomes its path. With @as_utf8 the text is
 * converted, as the answer to LD_TEXT_ERROR_UNENCODABLE. On failure nothing has changed; after
 * LD_TEXT_ERROR_CHANGED_ON_DISK the disk state tells of the version that was in the way. */
void ld_document_save_async (LdDocument *self,
                             const char *path,
                             gboolean as_utf8,
                             GAsyncReadyCallback callback,
                             gpointer user_data);
gboolean ld_document_save_finish (LdDocument *self, GAsyncResult *result, GError **error);
