/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-cli-options.h"

/* Not GOption: diff's users write -U0, -iw and --color, which it cannot parse. */
#include <getopt.h>
#include <glib/gi18n-lib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define DEFAULT_WIDTH 130 /* as diff's */
#define MAX_WIDTH 1000000
#define HELP_COLUMN 34

enum
{
  KEY_FIRST_WITHOUT_LETTER = 256,
  KEY_ALGORITHM = KEY_FIRST_WITHOUT_LETTER,
  KEY_COLOR,
  KEY_COUNT_ENDINGS,
  KEY_ENCODING,
  KEY_FORMAT,
  KEY_IGNORE_ENCODING,
  KEY_IGNORE_ENDINGS,
  KEY_IGNORE_NORMALIZATION,
  KEY_IGNORE_TEXT,
  KEY_NEW_ENCODING,
  KEY_OLD_ENCODING,
};

/* A row with only a description is a heading. */
typedef struct
{
  int key;
  const char *name;
  const char *value; /* in brackets if optional, and then only the long form takes it */
  const char *description;
} Flag;

static const Flag flags[] = {
  { 0, NULL, NULL, N_ ("Output:") },
  { KEY_FORMAT, "format", "FORMAT", N_ ("Write in FORMAT; by default, unified") },
  { 'u', "unified", "[=N]", N_ ("Show N unchanged lines around a change (3)") },
  { 'U', NULL, "N", N_ ("The same, with N required") },
  { 'L', "label", "LABEL", N_ ("Name the old file; if repeated, the new one") },
  { KEY_COLOR, "color", "[=WHEN]", N_ ("Use colour: auto, always or never") },
  { 'W', "width", "N", N_ ("Fit the columns format into N characters") },
  { 'q', "brief", NULL, N_ ("Only say whether the files differ") },
  { 's', "report-identical-files", NULL, N_ ("Also say when they do not") },

  { 0, NULL, NULL, N_ ("Comparing:") },
  { KEY_ALGORITHM, "algorithm", "NAME", N_ ("Use this algorithm; by default, auto") },
  { 'i', "ignore-case", NULL, N_ ("Ignore upper and lower case") },
  { 'b', "ignore-space-change", NULL, N_ ("Ignore the amount of white space") },
  { 'w', "ignore-all-space", NULL, N_ ("Ignore all white space") },
  { 'Z', "ignore-trailing-space", NULL, N_ ("Ignore white space at the end of a line") },
  { 'B', "ignore-blank-lines", NULL, N_ ("Ignore changes of blank lines alone") },
  { 'I', "ignore-matching-lines", "RE", N_ ("Ignore changes whose lines all match RE") },
  { KEY_IGNORE_TEXT, "ignore-matching-text", "RE", N_ ("Ignore what RE matches within lines") },
  { KEY_IGNORE_NORMALIZATION, "ignore-normalization", NULL,
    N_ ("Ignore how accents are composed") },
  { KEY_IGNORE_ENCODING, "ignore-encoding", NULL, N_ ("Ignore encodings and byte order marks") },
  { KEY_IGNORE_ENDINGS, "ignore-line-endings", NULL, N_ ("Ignore line endings, also in a patch") },
  { KEY_IGNORE_ENDINGS, "strip-trailing-cr", NULL, N_ ("The same, by diff’s name") },
  { KEY_COUNT_ENDINGS, "count-line-endings", NULL, N_ ("Count line endings in every format") },

  { 0, NULL, NULL, N_ ("Reading:") },
  { KEY_ENCODING, "encoding", "NAME", N_ ("Read both files in this encoding") },
  { KEY_OLD_ENCODING, "old-encoding", "NAME", N_ ("Read the old file in this encoding") },
  { KEY_NEW_ENCODING, "new-encoding", "NAME", N_ ("Read the new file in this encoding") },
  { 'a', "text", NULL, N_ ("Compare binary files; patch any bytes") },

  { 0, NULL, NULL, N_ ("Other:") },
  { 'h', "help", NULL, N_ ("Show this help") },
  { 'v', "version", NULL, N_ ("Show the version") },
};

typedef enum
{
  COLOR_AUTO,
  COLOR_ALWAYS,
  COLOR_NEVER,
} ColorChoice;

static const char *const color_names[] = { "auto", "always", "never", NULL };
static const char *const format_names[] = { "unified", "json",    "html",  "columns",
                                            "script",  "signals", "trace", NULL };

/* What only matters until all arguments are read. */
typedef struct
{
  int color;
  gboolean has_context;
  const char *encoding;
} Pending;

static void
list_algorithms (const char *names[LD_N_ALGORITHMS + 1])
{
  for (int i = 0; i < LD_N_ALGORITHMS; i++)
    names[i] = ld_algorithm_get_name (i);
  names[LD_N_ALGORITHMS] = NULL;
}

static gboolean fail (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);

static gboolean
fail (GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error,
                     g_error_new_valist (G_OPTION_ERROR, G_OPTION_ERROR_FAILED, format, arguments));
  va_end (arguments);
  return FALSE;
}

static gboolean
parse_choice (
    const char *flag, const char *value, const char *const *names, int *choice, GError **error)
{
  g_autofree char *list = NULL;

  for (*choice = 0; names[*choice] != NULL; (*choice)++)
    if (g_str_equal (names[*choice], value))
      return TRUE;

  list = g_strjoinv (", ", (char **) names);
  return fail (error, _ ("“%s” is not a value of %s; choose from: %s"), value, flag, list);
}

static gboolean
parse_context (const char *value, guint *context, GError **error)
{
  if (value[0] == '\0' || value[strspn (value, "0123456789")] != '\0')
    return fail (error, _ ("“%s” is not a number of context lines"), value);

  /* People give huge numbers to see the whole file. */
  *context = MIN (g_ascii_strtoull (value, NULL, 10), LD_CONTEXT_ALL);
  return TRUE;
}

static gboolean
parse_width (const char *value, guint *width, GError **error)
{
  guint64 number;

  if (!g_ascii_string_to_unsigned (value, 10, 1, MAX_WIDTH, &number, NULL))
    return fail (error, _ ("“%s” is not a width from 1 to %u"), value, MAX_WIDTH);
  *width = number;
  return TRUE;
}

static gboolean
add_label (LdFormatOptions *output, const char *label, GError **error)
{
  LdSide side = output->is_label[LD_SIDE_OLD] ? LD_SIDE_NEW : LD_SIDE_OLD;

  if (output->is_label[side])
    return fail (error, _ ("There are two files, so --label can be given only twice"));
  output->names[side] = label;
  output->is_label[side] = TRUE;
  return TRUE;
}

static LdRuleFlags
get_rule (int key)
{
  switch (key)
    {
    case 'i':
      return LD_RULE_IGNORE_CASE;
    case 'b':
      return LD_RULE_IGNORE_SPACE_CHANGE;
    case 'w':
      return LD_RULE_IGNORE_ALL_SPACE;
    case 'Z':
      return LD_RULE_IGNORE_TRAILING_SPACE;
    case 'B':
      return LD_RULE_IGNORE_BLANK_LINES;
    case KEY_IGNORE_NORMALIZATION:
      return LD_RULE_IGNORE_NORMALIZATION;
    case KEY_COUNT_ENDINGS:
      return LD_RULE_COUNT_ENDINGS;
    default:
      g_assert_not_reached ();
    }
}

static gboolean
take_flag (LdCliOptions *self, Pending *pending, int key, char *value, GError **error)
{
  const char *algorithms[LD_N_ALGORITHMS + 1];
  int choice;

  switch (key)
    {
    case KEY_FORMAT:
      if (!parse_choice ("--format", value, format_names, &choice, error))
        return FALSE;
      self->format = choice;
      break;
    case KEY_ALGORITHM:
      list_algorithms (algorithms);
      if (!parse_choice ("--algorithm", value, algorithms, &choice, error))
        return FALSE;
      self->request.algorithm = choice;
      break;
    case KEY_COLOR:
      return parse_choice ("--color", value != NULL ? value : "auto", color_names, &pending->color,
                           error);
    case 'u':
    case 'U':
      pending->has_context = TRUE;
      return value == NULL || parse_context (value, &self->output.context, error);
    case 'W':
      return parse_width (value, &self->output.width, error);
    case 'L':
      return add_label (&self->output, value, error);
    case 'q':
      self->brief = TRUE;
      break;
    case 's':
      self->report_identical = TRUE;
      break;
    case 'I':
      g_ptr_array_add (self->line_patterns, value);
      break;
    case KEY_IGNORE_TEXT:
      g_ptr_array_add (self->text_patterns, value);
      break;
    case KEY_IGNORE_ENCODING:
      self->request.ignore_encoding = TRUE;
      break;
    case KEY_IGNORE_ENDINGS:
      self->request.ignore_endings = TRUE;
      break;
    case KEY_ENCODING:
      pending->encoding = value;
      break;
    case KEY_OLD_ENCODING:
    case KEY_NEW_ENCODING:
      self->encodings[key == KEY_OLD_ENCODING ? LD_SIDE_OLD : LD_SIDE_NEW] = value;
      break;
    case 'a':
      self->request.force_bytes = TRUE;
      break;
    case 'h':
    case 'v':
      self->action = key == 'h' ? LD_CLI_HELP : LD_CLI_VERSION;
      break;
    default:
      self->request.flags |= get_rule (key);
    }
  return TRUE;
}

/* Long options may be abbreviated, and getopt fails alike where none and where several fit. */
static gboolean
fail_for_name (const char *argument, GError **error)
{
  const char *name = argument + strlen ("--");
  gsize length = strcspn (name, "=");
  g_autoptr (GString) list = g_string_new (NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (flags); i++)
    if (flags[i].name != NULL && strncmp (flags[i].name, name, length) == 0)
      g_string_append_printf (list, "%s--%s", list->len > 0 ? ", " : "", flags[i].name);

  if (list->len == 0)
    return fail (error, _ ("The option “%s” is unknown"), argument);
  return fail (error, _ ("The option “%s” is ambiguous; choose from: %s"), argument, list->str);
}

/* getopt would print the argument as it is, controls included, and in its own language. */
static gboolean
fail_for_flag (int result, const char *argument, GError **error)
{
  char letter[] = { '-', (char) optopt, '\0' };

  if (result == ':')
    return fail (error, _ ("The option “%s” needs a value"), argument);
  if (optopt == 0)
    return fail_for_name (argument, error);

  for (gsize i = 0; i < G_N_ELEMENTS (flags); i++)
    if (flags[i].key == optopt)
      return fail (error, _ ("The option “--%s” takes no value"), flags[i].name);
  return fail (error, _ ("The option “%s” is unknown"), letter);
}

static gboolean
read_flags (LdCliOptions *self, Pending *pending, int argc, char **argv, GError **error)
{
  struct option names[G_N_ELEMENTS (flags) + 1] = { 0 };
  char letters[2 * G_N_ELEMENTS (flags) + 2] = ":";
  gsize n_names = 0, n_letters = 1;
  int key;

  for (const Flag *flag = flags; flag < flags + G_N_ELEMENTS (flags); flag++)
    {
      int has_value = flag->value == NULL     ? no_argument
                      : flag->value[0] == '[' ? optional_argument
                                              : required_argument;

      if (flag->name != NULL)
        names[n_names++] = (struct option){ flag->name, has_value, NULL, flag->key };
      if (flag->key == 0 || flag->key >= KEY_FIRST_WITHOUT_LETTER)
        continue;
      letters[n_letters++] = flag->key;
      if (has_value == required_argument)
        letters[n_letters++] = ':';
    }

  while (self->action == LD_CLI_COMPARE &&
         (key = getopt_long (argc, argv, letters, names, NULL)) != -1)
    {
      if (key == '?' || key == ':')
        return fail_for_flag (key, argv[optind - 1], error);
      if (!take_flag (self, pending, key, optarg, error))
        return FALSE;
    }
  return TRUE;
}

static void
settle_output (LdCliOptions *self, const Pending *pending)
{
  LdFormatOptions *output = &self->output;
  const char *no_color = g_getenv ("NO_COLOR");
  struct winsize size;

  output->ignore_endings = ld_patch_request_ignores_endings (&self->request);
  output->ignore_encoding = self->request.ignore_encoding;
  output->for_terminal = isatty (STDOUT_FILENO);
  output->color =
      pending->color == COLOR_ALWAYS ||
      (pending->color == COLOR_AUTO && output->for_terminal &&
       (no_color == NULL || no_color[0] == '\0') && g_strcmp0 (g_getenv ("TERM"), "dumb") != 0);

  if (self->format != LD_CLI_FORMAT_COLUMNS)
    return;
  if (!pending->has_context)
    output->context = LD_CONTEXT_ALL;
  if (output->width == 0 && ioctl (STDOUT_FILENO, TIOCGWINSZ, &size) == 0)
    output->width = size.ws_col;
  if (output->width == 0)
    output->width = DEFAULT_WIDTH;
}

gboolean
ld_cli_options_parse (LdCliOptions *self, int argc, char **argv, GError **error)
{
  Pending pending = { COLOR_AUTO, FALSE, NULL };

  self->output.context = LD_CONTEXT_DEFAULT;
  self->line_patterns = g_ptr_array_new_null_terminated (0, NULL, TRUE);
  self->text_patterns = g_ptr_array_new_null_terminated (0, NULL, TRUE);
  if (!read_flags (self, &pending, argc, argv, error))
    return FALSE;
  if (self->action != LD_CLI_COMPARE)
    return TRUE;

  if (argc - optind > 2)
    return fail (error, _ ("Only two files can be compared; “%s” is a third"), argv[optind + 2]);
  if (argc - optind < 2)
    return fail (error, _ ("Two files are needed: the old one and the new one"));
  if (self->request.ignore_endings && (self->request.flags & LD_RULE_COUNT_ENDINGS))
    return fail (error, _ ("--ignore-line-endings and --count-line-endings contradict each other"));

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      self->paths[side] = argv[optind + side];
      if (self->output.names[side] == NULL)
        self->output.names[side] = self->paths[side];
      if (self->encodings[side] == NULL)
        self->encodings[side] = pending.encoding;
    }
  self->request.line_patterns = (const char *const *) self->line_patterns->pdata;
  self->request.text_patterns = (const char *const *) self->text_patterns->pdata;
  settle_output (self, &pending);
  return TRUE;
}

void
ld_cli_options_clear (LdCliOptions *self)
{
  g_clear_pointer (&self->line_patterns, g_ptr_array_unref);
  g_clear_pointer (&self->text_patterns, g_ptr_array_unref);
}

static void
write_flag (LdWriter *writer, const Flag *flag)
{
  g_autoptr (GString) usage = g_string_new ("  ");

  if (flag->key < KEY_FIRST_WITHOUT_LETTER)
    g_string_append_printf (usage, flag->name != NULL ? "-%c, " : "-%c ", flag->key);
  else
    g_string_append (usage, "    ");

  if (flag->name == NULL)
    g_string_append (usage, flag->value);
  else if (flag->value == NULL)
    g_string_append_printf (usage, "--%s", flag->name);
  else
    g_string_append_printf (usage, flag->value[0] == '[' ? "--%s%s" : "--%s=%s", flag->name,
                            flag->value);

  ld_writer_printf (writer, "%-*s%s\n", HELP_COLUMN, usage->str, _ (flag->description));
}

void
ld_cli_options_write_help (LdWriter *writer)
{
  const char *algorithms[LD_N_ALGORITHMS + 1];
  g_autofree char *format_list = g_strjoinv (" ", (char **) format_names);
  g_autofree char *algorithm_list = NULL;

  ld_writer_printf (writer, "%s\n%s\n", _ ("Usage: listdiff-cli [OPTION…] OLD NEW"),
                    _ ("Compare two files line by line. A file named “-” is standard input."));
  for (const Flag *flag = flags; flag < flags + G_N_ELEMENTS (flags); flag++)
    if (flag->key == 0)
      ld_writer_printf (writer, "\n%s\n", _ (flag->description));
    else
      write_flag (writer, flag);

  list_algorithms (algorithms);
  algorithm_list = g_strjoinv (" ", (char **) algorithms);
  ld_writer_printf (
      writer, "\n%s %s\n%s %s\n\n%s\n", _ ("Formats:"), format_list, _ ("Algorithms:"),
      algorithm_list,
      _ ("RE is a Perl-compatible regular expression.\n"
         "Exit status: 0 if the files are the same, 1 if they differ, 2 on trouble."));
}
