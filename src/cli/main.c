/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-cli-heap.h"
#include "ld-cli-messages.h"
#include "ld-load.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <locale.h>
#include <signal.h>
#include <unistd.h>

enum
{
  STATUS_SAME,
  STATUS_DIFFERENT,
  STATUS_TROUBLE,
};

typedef struct
{
  LdCliOptions options;
  LdWriter *writer;
  LdRules *rules;
  LdText *texts[2];
  LdPatch *patch;           /* for the unified format */
  LdComparison *comparison; /* NULL where the bytes alone give the answer */
  gboolean identical;
  gboolean differ;
} Run;

static void
run_clear (Run *run)
{
  g_clear_pointer (&run->patch, ld_patch_free);
  g_clear_pointer (&run->comparison, ld_comparison_unref);
  g_clear_pointer (&run->texts[LD_SIDE_OLD], ld_text_unref);
  g_clear_pointer (&run->texts[LD_SIDE_NEW], ld_text_unref);
  g_clear_pointer (&run->rules, ld_rules_unref);
  g_clear_pointer (&run->writer, ld_writer_free);
  ld_cli_options_clear (&run->options);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Run, run_clear)

/* These are whole documents, with the notices inside, also for equal or binary files. */
static gboolean
is_document (const LdCliOptions *options)
{
  return !options->brief &&
         (options->format == LD_CLI_FORMAT_JSON || options->format == LD_CLI_FORMAT_HTML);
}

static gboolean
is_binary (const Run *run)
{
  return !run->options.request.force_bytes && (ld_text_is_binary (run->texts[LD_SIDE_OLD]) ||
                                               ld_text_is_binary (run->texts[LD_SIDE_NEW]));
}

static gboolean
needs_comparison (const Run *run)
{
  const LdCliOptions *options = &run->options;

  if (is_document (options))
    return TRUE;
  if (is_binary (run))
    return FALSE;
  if (options->brief)
    return !run->identical && ld_patch_request_ignores_anything (&options->request);

  /* Equal bytes are two texts if the user names two encodings. */
  return !run->identical || g_strcmp0 (options->encodings[0], options->encodings[1]) != 0 ||
         options->format == LD_CLI_FORMAT_COLUMNS || options->format == LD_CLI_FORMAT_TRACE;
}

static gboolean
counts_as_different (const Run *run)
{
  LdVerdict verdict;

  if (run->comparison == NULL)
    return !run->identical;

  verdict = ld_format_get_verdict (run->comparison, &run->options.output);
  return verdict != LD_VERDICT_IDENTICAL && verdict != LD_VERDICT_IGNORED;
}

static gboolean
compare (Run *run, GError **error)
{
  const LdPatchRequest *request = &run->options.request;

  if (run->options.format == LD_CLI_FORMAT_UNIFIED)
    {
      run->patch =
          ld_patch_new (run->texts[LD_SIDE_OLD], run->texts[LD_SIDE_NEW], request, NULL, error);
      if (run->patch != NULL)
        run->comparison = ld_comparison_ref (run->patch->comparison);
      return run->patch != NULL;
    }

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    if (request->force_bytes && ld_text_is_binary (run->texts[side]))
      {
        g_autoptr (LdText) binary = run->texts[side];

        run->texts[side] = ld_text_new_raw (ld_text_get_bytes (binary), NULL, error);
        if (run->texts[side] == NULL)
          return FALSE;
      }
  run->comparison = ld_comparison_new (run->texts[LD_SIDE_OLD], run->texts[LD_SIDE_NEW], run->rules,
                                       request->algorithm, NULL, error);
  return run->comparison != NULL;
}

static gboolean
write_format (Run *run, GError **error)
{
  const LdFormatOptions *output = &run->options.output;

  switch (run->options.format)
    {
    case LD_CLI_FORMAT_UNIFIED:
      ld_format_unified (run->writer, run->patch, output);
      break;
    case LD_CLI_FORMAT_JSON:
      ld_format_json (run->writer, run->comparison, output);
      break;
    case LD_CLI_FORMAT_HTML:
      ld_format_html (run->writer, run->comparison, output);
      break;
    case LD_CLI_FORMAT_COLUMNS:
      ld_format_columns (run->writer, run->comparison, output);
      break;
    case LD_CLI_FORMAT_SCRIPT:
      ld_format_script (run->writer, run->comparison, output);
      break;
    case LD_CLI_FORMAT_SIGNALS:
      ld_format_signals (run->writer, run->comparison);
      break;
    case LD_CLI_FORMAT_TRACE:
      return ld_format_trace (run->writer, run->comparison, error);
    }
  return TRUE;
}

static void
write_verdict (Run *run)
{
  const LdCliOptions *options = &run->options;
  const char *const *names = options->output.names;

  if (is_binary (run) && !options->brief)
    ld_cli_say_binary (run->writer, options, run->texts, run->differ);
  else if (run->differ && options->brief)
    ld_cli_say (run->writer, _ ("Files %s and %s differ"), names[0], names[1]);
  else if (!run->differ && run->identical && options->report_identical)
    ld_cli_say (run->writer, _ ("Files %s and %s are identical"), names[0], names[1]);
  else if (!run->differ && options->report_identical)
    ld_cli_say (run->writer, _ ("Files %s and %s differ only in what is ignored"), names[0],
                names[1]);
}

static gboolean
compare_files (Run *run, GError **error)
{
  const LdCliOptions *options = &run->options;
  const LdPatchRequest *request = &options->request;
  gboolean has_output;

  ld_cli_heap_prepare (options->paths[0], options->paths[1]);

  /* First, so that a bad pattern does not cost the contents of a pipe. */
  run->rules = ld_rules_new (request->flags, request->line_patterns, request->text_patterns, error);
  if (run->rules == NULL ||
      !ld_load_pair (options->paths, options->paths, options->encodings, run->texts, NULL, error))
    return FALSE;

  run->identical = g_bytes_equal (ld_text_get_bytes (run->texts[LD_SIDE_OLD]),
                                  ld_text_get_bytes (run->texts[LD_SIDE_NEW]));
  if (needs_comparison (run) && !compare (run, error))
    return FALSE;
  run->differ = counts_as_different (run);

  has_output = run->comparison != NULL && !options->brief;
  if (has_output && !write_format (run, error))
    return FALSE;
  if (!is_document (options))
    write_verdict (run);
  if (!ld_writer_flush (run->writer, error))
    return FALSE;

  /* After the output, where a person at a terminal sees them. */
  if (has_output && run->patch != NULL)
    ld_cli_warn_of_patch (options, run->patch, run->differ);
  else if (has_output && !is_document (options))
    ld_cli_warn_of_notices (options, run->comparison);
  return TRUE;
}

static gboolean
perform (Run *run, GError **error)
{
  if (run->options.action == LD_CLI_COMPARE)
    return compare_files (run, error);

  if (run->options.action == LD_CLI_HELP)
    ld_cli_options_write_help (run->writer);
  else
    ld_writer_puts (run->writer, LD_CLI_NAME " " PACKAGE_VERSION "\n");
  return ld_writer_flush (run->writer, error);
}

int
main (int argc, char **argv)
{
  g_auto (Run) run = { 0 };
  g_autoptr (GError) error = NULL;

  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);

  /* A closed pipe and a file size limit come back from write() instead of killing us. */
  signal (SIGPIPE, SIG_IGN);
  signal (SIGXFSZ, SIG_IGN);

  if (!ld_cli_options_parse (&run.options, argc, argv, &error))
    {
      ld_cli_warn ("%s", error->message);
      ld_cli_warn (_ ("Try “listdiff-cli --help”."));
      return STATUS_TROUBLE;
    }

  run.writer = ld_writer_new_for_fd (STDOUT_FILENO);
  if (!perform (&run, &error) && !g_error_matches (error, G_IO_ERROR, G_IO_ERROR_BROKEN_PIPE))
    {
      ld_cli_warn ("%s", error->message);
      return STATUS_TROUBLE;
    }

  /* A network file system may report a full disk only now. */
  if (close (STDOUT_FILENO) != 0 && errno != EBADF && errno != EINTR)
    {
      ld_cli_warn (_ ("Could not write the output: %s"), g_strerror (errno));
      return STATUS_TROUBLE;
    }
  return run.differ ? STATUS_DIFFERENT : STATUS_SAME;
}
