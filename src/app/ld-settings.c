/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-settings.h"

#include <glib/gi18n.h>

static const struct
{
  const char *key;
  LdRuleFlags flag;
  const char *ignored;
} switches[] = {
  /* Translators: This and the next ones are listed after “Ignoring”. */
  { "ignore-case", LD_RULE_IGNORE_CASE, N_ ("case") },
  { "ignore-blank-lines", LD_RULE_IGNORE_BLANK_LINES, N_ ("blank lines") },
  { "ignore-normalization", LD_RULE_IGNORE_NORMALIZATION, N_ ("normalization") },
  { "count-line-endings", LD_RULE_COUNT_ENDINGS },
};

/* The schemas beside the program: in a build folder, or under a prefix that is not searched. */
static GSettingsSchema *
find_own_schema (void)
{
  static const char *const places[] = { "../../data", "../share/glib-2.0/schemas" };
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = program != NULL ? g_path_get_dirname (program) : NULL;
  GSettingsSchema *schema = NULL;

  for (guint i = 0; folder != NULL && schema == NULL && i < G_N_ELEMENTS (places); i++)
    {
      g_autofree char *path = g_build_filename (folder, places[i], NULL);
      g_autoptr (GSettingsSchemaSource) source =
          g_settings_schema_source_new_from_directory (path, NULL, FALSE, NULL);

      if (source != NULL)
        schema = g_settings_schema_source_lookup (source, APP_ID, FALSE);
    }
  return schema;
}

GSettings *
ld_settings_open (GError **error)
{
  GSettingsSchemaSource *installed = g_settings_schema_source_get_default ();
  g_autoptr (GSettingsSchema) schema = find_own_schema ();

  if (schema == NULL && installed != NULL)
    schema = g_settings_schema_source_lookup (installed, APP_ID, TRUE);
  if (schema != NULL)
    return g_settings_new_full (schema, NULL, NULL);

  g_set_error (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND,
               _ ("The settings schema %s is not installed."), APP_ID);
  return NULL;
}

gboolean
ld_settings_is_rule (const char *key)
{
  return g_str_has_prefix (key, "ignore") || g_str_equal (key, "count-line-endings");
}

LdRules *
ld_settings_dup_rules (GSettings *settings, GError **error)
{
  static const LdRuleFlags spaces[] = { 0, LD_RULE_IGNORE_TRAILING_SPACE,
                                        LD_RULE_IGNORE_SPACE_CHANGE, LD_RULE_IGNORE_ALL_SPACE };
  g_auto (GStrv) lines = g_settings_get_strv (settings, "ignored-lines");
  g_auto (GStrv) text = g_settings_get_strv (settings, "ignored-text");
  LdRuleFlags flags = spaces[g_settings_get_enum (settings, "ignore-space")];
  LdRules *rules;

  for (guint i = 0; i < G_N_ELEMENTS (switches); i++)
    if (g_settings_get_boolean (settings, switches[i].key))
      flags |= switches[i].flag;

  rules = ld_rules_new (flags, (const char *const *) lines, (const char *const *) text, error);
  return rules != NULL ? rules : ld_rules_new (flags, NULL, NULL, NULL);
}

char *
ld_settings_describe_rules (GSettings *settings)
{
  g_auto (GStrv) lines = g_settings_get_strv (settings, "ignored-lines");
  g_auto (GStrv) text = g_settings_get_strv (settings, "ignored-text");
  char *parts[G_N_ELEMENTS (switches) + 3] = { NULL };
  g_autofree char *list = NULL;
  guint n = 0;

  if (g_settings_get_enum (settings, "ignore-space") != 0)
    parts[n++] = _ ("spaces");
  for (guint i = 0; i < G_N_ELEMENTS (switches); i++)
    if (switches[i].ignored != NULL && g_settings_get_boolean (settings, switches[i].key))
      parts[n++] = _ (switches[i].ignored);
  if (lines[0] != NULL || text[0] != NULL)
    parts[n++] = _ ("patterns");
  if (n == 0)
    return NULL;

  list = g_strjoinv (", ", parts);
  /* Translators: A list such as “case, blank lines”. */
  return g_strdup_printf (_ ("Ignoring %s"), list);
}

void
ld_settings_zoom (GSettings *settings, int direction)
{
  static const guint steps[] = { 50, 67, 80, 90, 100, 110, 125, 150, 175, 200, 250, 300 };
  guint zoom = g_settings_get_uint (settings, "zoom");

  if (direction == 0)
    g_settings_reset (settings, "zoom");

  for (guint i = 0; direction != 0 && i < G_N_ELEMENTS (steps); i++)
    {
      guint step = steps[direction > 0 ? i : G_N_ELEMENTS (steps) - 1 - i];

      if (direction > 0 ? step > zoom : step < zoom)
        {
          g_settings_set_uint (settings, "zoom", step);
          return;
        }
    }
}
