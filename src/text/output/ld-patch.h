/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* A unified patch. It answers another question than a comparison does: not how the texts differ,
 * but which bytes turn the old file into the new one. */

#include "ld-format.h"

typedef struct
{
  LdAlgorithm algorithm;
  LdRuleFlags flags;
  const char *const *line_patterns;
  const char *const *text_patterns;
  gboolean ignore_endings;
  gboolean ignore_encoding;
  gboolean force_bytes; /* also for binary content, UTF-16 and UTF-32 */
} LdPatchRequest;

gboolean ld_patch_request_ignores_endings (const LdPatchRequest *request);
gboolean ld_patch_request_ignores_anything (const LdPatchRequest *request);

typedef enum
{
  LD_PATCH_BYTES,  /* the files' own bytes: it applies to the old file */
  LD_PATCH_TEXT,   /* their text, in UTF-8: only for reading */
  LD_PATCH_BINARY, /* nothing that lines could show */
} LdPatchKind;

typedef struct
{
  LdPatchKind kind;
  LdText *decoded[2];
  LdComparison *comparison; /* of the raw or of the decoded texts */
  LdChange *changes;        /* the comparison's, of which the first and last may have grown */
  guint n_changes;
  LdText *raw[2]; /* the lines to write, where the compared ones would not apply */
} LdPatch;

LdPatch *ld_patch_new (LdText *old_text,
                       LdText *new_text,
                       const LdPatchRequest *request,
                       GCancellable *cancellable,
                       GError **error);
void ld_patch_free (LdPatch *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdPatch, ld_patch_free)

/* Whether patches have no place for this text's encoding. */
gboolean ld_patch_is_wide (const LdText *text);

/* Why a patch that is not of kind LD_PATCH_BYTES cannot rebuild the new file. */
char *ld_patch_explain (const LdPatch *self);

/* Writes nothing where there are no hunks. In colour or for a terminal, the same hunks are written
 * for reading: decoded, and with controls made visible. */
void ld_format_unified (LdWriter *writer, const LdPatch *patch, const LdFormatOptions *options);
