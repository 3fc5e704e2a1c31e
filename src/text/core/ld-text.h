/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* One side's content, decoded and split into lines. Immutable, so any thread may read it. */

#include "ld-char.h"
#include "ld-text-error.h"

#include <gio/gio.h>

typedef enum
{
  LD_SIDE_OLD,
  LD_SIDE_NEW,
} LdSide;

typedef enum
{
  LD_ENDING_NONE,
  LD_ENDING_LF,
  LD_ENDING_CRLF,
  LD_ENDING_CR,
  LD_ENDING_MIXED, /* of a whole text only: LF and CRLF */
} LdEnding;

typedef struct _LdText LdText;

/* @encoding is NULL to detect it. Binary content gives a text without lines, not an error. */
LdText *
ld_text_new (GBytes *bytes, const char *encoding, GCancellable *cancellable, GError **error);

/* The lines as patch and git see them: nothing is decoded or taken for binary, a BOM is part of
 * the first line, and only LF ends one. It calls itself UTF-8. */
LdText *ld_text_new_raw (GBytes *bytes, GCancellable *cancellable, GError **error);

/* If the encoding of @self is a guess, and another one makes more of its words those of @other,
 * returns it read in that one, still as a guess. Else NULL. Of two texts, at most one changes. */
LdText *ld_text_reconsider (const LdText *self, const LdText *other, GCancellable *cancellable);

LdText *ld_text_ref (LdText *self);
void ld_text_unref (LdText *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdText, ld_text_unref)

gboolean ld_text_is_binary (const LdText *self);

/* The bytes that it was read from; NULL for the result of an edit. */
GBytes *ld_text_get_bytes (const LdText *self);

/* The bytes that a file with this text holds: the original ones wherever nothing was edited. */
GBytes *ld_text_encode (const LdText *self, GError **error);

/* The same lines, to be encoded as UTF-8. */
LdText *ld_text_to_utf8 (const LdText *self);

guint ld_text_get_n_lines (const LdText *self);

/* Without its ending, and not terminated. See ld-char.h. */
const char *ld_text_get_line (const LdText *self, guint line, gsize *length);
LdEnding ld_text_get_line_ending (const LdText *self, guint line);
LdEnding ld_text_get_ending (const LdText *self);

/* "LF", "CRLF", "CR", or a translated word. */
const char *ld_ending_get_name (LdEnding ending);

/* A name that ld_text_new() takes, such as "UTF-16LE" or "Windows-1252". */
const char *ld_text_get_encoding (const LdText *self);
gboolean ld_text_is_encoding_guessed (const LdText *self);
gboolean ld_text_has_bom (const LdText *self);

/* The encodings worth offering in a menu; NULL-terminated. */
const char *const *ld_text_list_encodings (void);
