/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-application.h"
#include "ld-renderer.h"
#include "ld-settings.h"

#include <glib/gi18n.h>
#include <locale.h>

#define EXIT_TROUBLE 2

typedef struct
{
  GStrv labels;
  GStrv files;
  char *algorithm_name;
  gboolean version;
  LdAlgorithm algorithm;
} Options;

static void
options_clear (Options *options)
{
  g_strfreev (options->labels);
  g_strfreev (options->files);
  g_free (options->algorithm_name);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, options_clear)

static guint
count (GStrv strings)
{
  return strings != NULL ? g_strv_length (strings) : 0;
}

static gboolean
check_options (Options *options, GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < LD_N_ALGORITHMS; i++)
    g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", ld_algorithm_get_name (i));

  if (options->algorithm_name != NULL &&
      !ld_algorithm_from_name (options->algorithm_name, &options->algorithm))
    g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                 _ ("There is no algorithm “%s”. Choose one of: %s"), options->algorithm_name,
                 names->str);
  else if (count (options->files) > 2 || count (options->labels) > 2)
    g_set_error_literal (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                         _ ("Give at most two files and two labels."));
  else if (count (options->files) == 2 && g_str_equal (options->files[0], "-") &&
           g_str_equal (options->files[1], "-"))
    g_set_error_literal (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                         _ ("Only one side can be standard input."));
  else
    return TRUE;
  return FALSE;
}

static gboolean
parse_options (Options *options, int argc, char **argv, GError **error)
{
  const GOptionEntry entries[] = {
    { "label", 'L', 0, G_OPTION_ARG_FILENAME_ARRAY, &options->labels,
      N_ ("Show this name for the old file; given again, for the new one"), N_ ("NAME") },
    { "algorithm", 0, 0, G_OPTION_ARG_STRING, &options->algorithm_name,
      N_ ("Use this algorithm; by default, auto"), N_ ("NAME") },
    { "version", 0, 0, G_OPTION_ARG_NONE, &options->version, N_ ("Print the version") },
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options->files, NULL,
      N_ ("[OLD [NEW]]") },
    { NULL },
  };
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);

  g_option_context_set_summary (context, _ ("Compare and merge text files"));
  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  return g_option_context_parse (context, &argc, &argv, error) && check_options (options, error);
}

/* Reading starts here, before GTK does. */
static LdSession *
start_session (const Options *options, GSettings *settings)
{
  g_autoptr (LdRules) rules = ld_settings_dup_rules (settings, NULL);
  LdSession *session = ld_session_new ();

  ld_session_set_rules (session, rules);
  ld_session_set_algorithm (session, options->algorithm);
  for (guint side = 0; side < count (options->files); side++)
    {
      g_autoptr (LdDocument) document = ld_document_new_for_path (
          options->files[side], side < count (options->labels) ? options->labels[side] : NULL);

      ld_session_set_document (session, side, document);
    }
  return session;
}

static int
fail (const char *message)
{
  g_printerr ("listdiff: %s\n", message);
  return EXIT_TROUBLE;
}

int
main (int argc, char **argv)
{
  g_auto (Options) options = { NULL };
  g_autoptr (GError) error = NULL;
  g_autoptr (GSettings) settings = NULL;
  g_autoptr (LdSession) session = NULL;
  g_autoptr (LdApplication) application = NULL;
  int status;

  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
  g_set_prgname ("listdiff");
  g_set_application_name (_ ("List Diff"));

  if (!parse_options (&options, argc, argv, &error))
    return fail (error->message);
  if (options.version)
    {
      g_print ("listdiff %s\n", PACKAGE_VERSION);
      return EXIT_SUCCESS;
    }

  ld_renderer_choose ();
  settings = ld_settings_open (&error);
  if (settings == NULL)
    return fail (error->message);
  session = start_session (&options, settings);

  gtk_disable_setlocale ();
  if (!gtk_init_check ())
    return fail (_ ("No display can be opened. In a terminal, use listdiff-cli."));

  application = ld_application_new (session, settings);
  status = g_application_run (G_APPLICATION (application), 0, NULL);
  g_settings_sync ();
  return status;
}
