/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-export.h"

#include "ld-patch.h"

#include <glib/gi18n-lib.h>

/* An edited text as it would be read after saving. One that its encoding cannot hold could only be
 * saved as UTF-8, so that is what the patch is of, and @warning says so. */
static LdText *
settle (LdText *text, char **warning, GCancellable *cancellable, GError **error)
{
  g_autoptr (LdText) converted = NULL;
  g_autoptr (GBytes) bytes = NULL;

  if (ld_text_get_bytes (text) != NULL)
    return ld_text_ref (text);

  bytes = ld_text_encode (text, NULL);
  if (bytes == NULL)
    {
      g_free (*warning);
      *warning = g_strdup_printf (
          _ ("An edited file no longer fits the encoding %s, so the patch has it in UTF-8."),
          ld_text_get_encoding (text));
      text = converted = ld_text_to_utf8 (text);
      bytes = ld_text_encode (text, error);
      if (bytes == NULL)
        return NULL;
    }
  return ld_text_new (bytes, ld_text_get_encoding (text), cancellable, error);
}

GBytes *
ld_export_patch (const LdComparison *comparison,
                 const char *old_label,
                 const char *new_label,
                 char **warning,
                 GCancellable *cancellable,
                 GError **error)
{
  LdFormatOptions options = { .names = { old_label, new_label }, .context = LD_CONTEXT_DEFAULT };
  LdPatchRequest request = { .algorithm = ld_comparison_get_algorithm (comparison) };
  g_autoptr (LdWriter) writer = ld_writer_new_for_memory (cancellable);
  g_autoptr (LdText) old_text = NULL;
  g_autoptr (LdText) new_text = NULL;
  g_autoptr (LdPatch) patch = NULL;
  g_autofree char *reason = NULL;
  GBytes *bytes;

  if (warning != NULL)
    *warning = NULL;

  old_text = settle (ld_comparison_get_text (comparison, LD_SIDE_OLD), &reason, cancellable, error);
  if (old_text == NULL)
    return NULL;
  new_text = settle (ld_comparison_get_text (comparison, LD_SIDE_NEW), &reason, cancellable, error);
  if (new_text == NULL)
    return NULL;
  patch = ld_patch_new (old_text, new_text, &request, cancellable, error);
  if (patch == NULL)
    return NULL;

  if (patch->kind != LD_PATCH_BYTES &&
      ld_comparison_get_verdict (patch->comparison) != LD_VERDICT_IDENTICAL)
    {
      g_free (reason);
      reason = ld_patch_explain (patch);
    }

  ld_format_unified (writer, patch, &options);
  bytes = ld_writer_steal_bytes (writer, error);
  if (bytes != NULL && warning != NULL)
    *warning = g_steal_pointer (&reason);
  return bytes;
}

GBytes *
ld_export_html (const LdComparison *comparison,
                const char *old_label,
                const char *new_label,
                GCancellable *cancellable,
                GError **error)
{
  LdFormatOptions options = { .names = { old_label, new_label }, .context = LD_CONTEXT_DEFAULT };
  g_autoptr (LdWriter) writer = ld_writer_new_for_memory (cancellable);

  ld_format_html (writer, comparison, &options);
  return ld_writer_steal_bytes (writer, error);
}
