/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-notices.h"

#include "ld-text-private.h"

#include <glib/gi18n-lib.h>

static void
notice_clear (gpointer data)
{
  g_free (((LdNotice *) data)->message);
}

void
ld_notices_add (GArray *notices, LdNoticeKind kind, char *message)
{
  LdNotice notice = { kind, message };

  g_array_append_val (notices, notice);
}

/* For a sentence that holds of the old file, the new file, or both. */
static void
add_for_sides (GArray *notices,
               LdNoticeKind kind,
               gboolean old,
               gboolean new,
               const char *of_old,
               const char *of_new,
               const char *of_both)
{
  const char *message = old && new ? of_both : old ? of_old : of_new;

  if ((old || new) && message != NULL)
    ld_notices_add (notices, kind, g_strdup (message));
}

static void
note_binary (GArray *notices, const LdText *old, const LdText *new)
{
  g_autoptr (GBytes) old_bytes = ld_text_encode (old, NULL);
  g_autoptr (GBytes) new_bytes = ld_text_encode (new, NULL);
  g_autofree char *old_size = g_format_size_full (
      g_bytes_get_size (old_bytes != NULL ? old_bytes : old->content), G_FORMAT_SIZE_LONG_FORMAT);
  g_autofree char *new_size = g_format_size_full (
      g_bytes_get_size (new_bytes != NULL ? new_bytes : new->content), G_FORMAT_SIZE_LONG_FORMAT);

  ld_notices_add (
      notices, LD_NOTICE_BINARY,
      ld_text_has_same_bytes (old, new)
          ? g_strdup_printf (_ ("Binary files are identical: each has %s."), old_size)
          : g_strdup_printf (_ ("Binary files differ: the old file has %s, the new file %s."),
                             old_size, new_size));
}

/* Plain ASCII is called UTF-8, but is just as much in most other encodings. */
static gboolean
fits_encoding_of (const LdText *text, const LdText *other)
{
  if (g_str_equal (text->encoding.name, other->encoding.name))
    return TRUE;

  /* Between equal texts, the notice is what explains that their bytes differ. */
  return text->encoding.unit == 1 && !text->has_bom && ld_text_is_ascii (text) &&
         !ld_text_is_ascii (other) && ld_encoding_extends_ascii (&other->encoding);
}

static void
note_encodings (GArray *notices, const LdText *old, const LdText *new)
{
  if (!fits_encoding_of (old, new) && !fits_encoding_of (new, old))
    ld_notices_add (
        notices, LD_NOTICE_ENCODING,
        g_strdup_printf (_ ("The encodings differ: the old file is %s, the new file %s."),
                         old->encoding.name, new->encoding.name));

  if (old->is_guessed && new->is_guessed && g_str_equal (old->encoding.name, new->encoding.name))
    ld_notices_add (
        notices, LD_NOTICE_ENCODING_GUESSED,
        g_strdup_printf (_ ("The encoding of both files, %s, is a guess."), old->encoding.name));
  else
    {
      if (old->is_guessed)
        ld_notices_add (
            notices, LD_NOTICE_ENCODING_GUESSED,
            g_strdup_printf (_ ("The old file’s encoding, %s, is a guess."), old->encoding.name));
      if (new->is_guessed)
        ld_notices_add (
            notices, LD_NOTICE_ENCODING_GUESSED,
            g_strdup_printf (_ ("The new file’s encoding, %s, is a guess."), new->encoding.name));
    }

  if (old->has_bom != new->has_bom)
    ld_notices_add (
        notices, LD_NOTICE_BOM,
        g_strdup_printf (old->has_bom
                             ? _ ("Only the old file starts with a %s byte order mark (BOM).")
                             : _ ("Only the new file starts with a %s byte order mark (BOM)."),
                         old->has_bom ? old->encoding.name : new->encoding.name));
}

static const char *
describe_ending (LdEnding ending)
{
  return ending == LD_ENDING_MIXED ? _ ("both LF and CRLF") : ld_ending_get_name (ending);
}

static void
note_endings (GArray *notices, const LdText *old, const LdText *new)
{
  if (old->ending != new->ending && old->ending != LD_ENDING_NONE &&new->ending != LD_ENDING_NONE)
    ld_notices_add (
        notices, LD_NOTICE_LINE_ENDINGS,
        g_strdup_printf (_ ("The line endings differ: the old file has %s, the new file %s."),
                         describe_ending (old->ending), describe_ending (new->ending)));

  add_for_sides (notices, LD_NOTICE_FINAL_NEWLINE, ld_text_lacks_final_newline (old),
                 ld_text_lacks_final_newline (new), _ ("The old file has no final newline."),
                 _ ("The new file has no final newline."), NULL);
}

GArray *
ld_notices_find (const LdText *old_text, const LdText *new_text)
{
  GArray *notices = g_array_new (FALSE, FALSE, sizeof (LdNotice));

  g_array_set_clear_func (notices, notice_clear);
  if (old_text->is_binary || new_text->is_binary)
    {
      note_binary (notices, old_text, new_text);
      return notices;
    }

  note_encodings (notices, old_text, new_text);
  note_endings (notices, old_text, new_text);
  add_for_sides (
      notices, LD_NOTICE_STRAY_BYTES, !old_text->is_raw && old_text->survey.n_strays > 0,
      !new_text->is_raw && new_text->survey.n_strays > 0,
      _ ("The old file has bytes that do not fit its encoding; they are shown as escapes."),
      _ ("The new file has bytes that do not fit its encoding; they are shown as escapes."),
      _ ("Both files have bytes that do not fit their encoding; they are shown as escapes."));
  return notices;
}
