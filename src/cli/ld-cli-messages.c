/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-cli-messages.h"

#include "ld-notices.h"
#include "ld-show.h"

#include <glib/gi18n-lib.h>
#include <unistd.h>

static void say (LdWriter *writer, const char *format, va_list arguments) G_GNUC_PRINTF (2, 0);

static void
say (LdWriter *writer, const char *format, va_list arguments)
{
  g_autofree char *message = g_strdup_vprintf (format, arguments);

  ld_show_string (writer, message, &ld_style_plain);
  ld_writer_putc (writer, '\n');
}

void
ld_cli_say (LdWriter *writer, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  say (writer, format, arguments);
  va_end (arguments);
}

void
ld_cli_warn (const char *format, ...)
{
  g_autoptr (LdWriter) writer = ld_writer_new_for_fd (STDERR_FILENO);
  va_list arguments;

  ld_writer_puts (writer, LD_CLI_NAME ": ");
  va_start (arguments, format);
  say (writer, format, arguments);
  va_end (arguments);

  /* There is nowhere left to report a failure. */
  ld_writer_flush (writer, NULL);
}

void
ld_cli_say_binary (LdWriter *writer,
                   const LdCliOptions *options,
                   LdText *const texts[2],
                   gboolean differ)
{
  const char *const *names = options->output.names;
  g_autofree char *old_size = g_format_size_full (g_bytes_get_size (ld_text_get_bytes (texts[0])),
                                                  G_FORMAT_SIZE_LONG_FORMAT);
  g_autofree char *new_size = g_format_size_full (g_bytes_get_size (ld_text_get_bytes (texts[1])),
                                                  G_FORMAT_SIZE_LONG_FORMAT);

  /* TRANSLATORS: Two names, then two sizes. Scripts look for diff's wording, which has no quotes.
   */
  if (differ)
    ld_cli_say (writer, _ ("Binary files %s and %s differ: %s and %s"), names[0], names[1],
                old_size, new_size);
  else if (options->report_identical)
    ld_cli_say (writer, _ ("Binary files %s and %s are identical: %s"), names[0], names[1],
                old_size);
  else
    ld_cli_warn (_ ("Binary files %s and %s are identical: %s"), names[0], names[1], old_size);
}

void
ld_cli_warn_of_notices (const LdCliOptions *options, const LdComparison *comparison)
{
  guint n_notices;
  const LdNotice *notices = ld_comparison_get_notices (comparison, &n_notices);

  for (guint i = 0; i < n_notices; i++)
    if (!ld_format_ignores_notice (&options->output, notices[i].kind))
      ld_cli_warn ("%s", notices[i].message);
}

/* A patch of the files' own bytes shows these things by itself, or does not depend on them. */
static gboolean
is_news_in_patch (const LdCliOptions *options, const LdPatch *patch, LdNoticeKind kind)
{
  if (kind == LD_NOTICE_ENCODING_GUESSED)
    return patch->kind == LD_PATCH_TEXT || options->output.color || options->output.for_terminal;
  return kind == LD_NOTICE_ENCODING || kind == LD_NOTICE_BOM || kind == LD_NOTICE_LINE_ENDINGS;
}

/* A person who meets a patch in which every line changed should learn why, and the way out. */
void
ld_cli_warn_of_patch (const LdCliOptions *options, const LdPatch *patch, gboolean differ)
{
  g_autoptr (GArray) notices = ld_notices_find (patch->decoded[0], patch->decoded[1]);
  gboolean is_wide = ld_patch_is_wide (patch->decoded[0]) || ld_patch_is_wide (patch->decoded[1]);
  gboolean endings_differ = FALSE, encodings_differ = FALSE;
  guint n_own;
  const LdNotice *own = ld_comparison_get_notices (patch->comparison, &n_own);

  for (guint i = 0; i < notices->len; i++)
    {
      const LdNotice *notice = &g_array_index (notices, LdNotice, i);

      if (ld_format_ignores_notice (&options->output, notice->kind) ||
          !is_news_in_patch (options, patch, notice->kind))
        continue;
      ld_cli_warn ("%s", notice->message);
      endings_differ |= notice->kind == LD_NOTICE_LINE_ENDINGS;
      encodings_differ |= notice->kind == LD_NOTICE_ENCODING || notice->kind == LD_NOTICE_BOM;
    }
  for (guint i = 0; i < n_own; i++)
    if (own[i].kind == LD_NOTICE_NOT_MINIMAL)
      ld_cli_warn ("%s", own[i].message);
  if (!differ)
    return;

  if (patch->kind == LD_PATCH_TEXT)
    {
      g_autofree char *reason = ld_patch_explain (patch);

      ld_cli_warn ("%s", reason);
      if (is_wide && !ld_patch_request_ignores_anything (&options->request))
        ld_cli_warn (_ ("For a patch of the bytes, add --text."));
    }
  else if (options->request.force_bytes)
    return;
  else if (endings_differ || encodings_differ)
    ld_cli_warn (_ ("A patch counts every byte. To compare only the text, add %s."),
                 !endings_differ     ? "--ignore-encoding"
                 : !encodings_differ ? "--ignore-line-endings"
                                     : "--ignore-encoding --ignore-line-endings");
  else if (ld_text_get_ending (patch->decoded[LD_SIDE_OLD]) == LD_ENDING_CR)
    ld_cli_warn (_ (
        "A patch does not end lines at CR. To read it line by line, add --ignore-line-endings."));
}
