/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Encodings, for this folder alone. Decoding loses nothing: bytes that are no character, or one
 * that would be written back differently, become strays (see ld-char.h). */

#include "ld-memory.h"
#include "ld-scan.h"

#include <gio/gio.h>

typedef struct
{
  const char *name; /* lasts for ever */
  guint unit;       /* 1 for UTF-8, 2 for UTF-16, 4 for UTF-32; 0 for a legacy encoding */
  gboolean is_big_endian;
  const char *bom;
  gsize bom_length;
} LdEncoding;

/* In the order in which to try their BOMs: that of UTF-32LE begins with that of UTF-16LE. */
enum
{
  LD_UTF_8,
  LD_UTF_32LE,
  LD_UTF_32BE,
  LD_UTF_16LE,
  LD_UTF_16BE,
  LD_N_UTFS,
};

extern const LdEncoding ld_utfs[LD_N_UTFS];

/* Where @name leaves the byte order open, @data decides. */
gboolean ld_encoding_look_up (
    const char *name, const char *data, gsize size, LdEncoding *encoding, GError **error);

gboolean ld_encoding_has_bom (const LdEncoding *self, const char *data, gsize size);

/* Whether a text in plain ASCII has the same bytes in it. */
gboolean ld_encoding_extends_ascii (const LdEncoding *self);

/* Neither deals with a BOM. UTF-8 passes through unchanged. */
GBytes *ld_encoding_decode (const LdEncoding *self,
                            GBytes *bytes,
                            GCancellable *cancellable,
                            GError **error);
gboolean
ld_encoding_encode (const LdEncoding *self, GBytes *content, LdBuffer *out, GError **error);

/* Returns FALSE for binary content. @survey is that of @data. */
gboolean ld_encoding_detect (
    const char *data, gsize size, const LdSurvey *survey, LdEncoding *encoding, gboolean *is_guess);

/* Whether ld_encoding_detect() would return FALSE. */
gboolean ld_encoding_rules_out_text (const char *data, gsize size, const LdSurvey *survey);

/* UTF-16 and UTF-32. */

/* Reads the character at @p < @end; for a unit that is none, gives LD_CHAR_STRAY. */
gsize ld_wide_next (const LdEncoding *encoding, const char *p, const char *end, gunichar *c);
void ld_wide_decode (const LdEncoding *encoding,
                     const char *p,
                     const char *end,
                     LdBuffer *out,
                     GCancellable *cancellable);

/* Returns @end, or the character that cannot be written. */
const char *
ld_wide_encode (const LdEncoding *encoding, const char *p, const char *end, LdBuffer *out);

/* The likeliest encoding without a BOM, or NULL if it is not text in any of them. */
const LdEncoding *ld_wide_detect (const char *data, gsize size);

/* Legacy encodings, through ICU. */

typedef struct _LdLegacy LdLegacy;

/* NULL if ICU lacks it, or if its line endings are not single bytes. */
LdLegacy *ld_legacy_new (const char *name);
void ld_legacy_free (LdLegacy *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdLegacy, ld_legacy_free)

gboolean ld_legacy_extends_ascii (const LdLegacy *self);
void ld_legacy_decode (
    LdLegacy *self, const char *p, const char *end, LdBuffer *out, GCancellable *cancellable);
const char *ld_legacy_encode (LdLegacy *self, const char *p, const char *end, LdBuffer *out);
