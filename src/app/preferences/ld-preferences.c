/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-preferences.h"

#include "ld-pattern-group.h"
#include "ld-schemes.h"

static void
bind_value (GtkBuilder *builder, GSettings *settings, const char *key, const char *property)
{
  GObject *object = gtk_builder_get_object (builder, key);

  g_settings_bind (settings, key, object, property, G_SETTINGS_BIND_DEFAULT);
}

static gboolean
id_to_position (GValue *value, GVariant *variant, gpointer ids)
{
  guint position = 0;

  g_ptr_array_find_with_equal_func (ids, g_variant_get_string (variant, NULL), g_str_equal,
                                    &position);
  g_value_set_uint (value, position);
  return TRUE;
}

static GVariant *
position_to_id (const GValue *value, const GVariantType *type, gpointer user_data)
{
  GPtrArray *ids = user_data;
  guint position = g_value_get_uint (value);

  return position < ids->len ? g_variant_new_string (ids->pdata[position]) : NULL;
}

/* Takes over @ids, the key's value for each entry of its row. */
static void
bind_choice (GtkBuilder *builder, GSettings *settings, const char *key, GPtrArray *ids)
{
  g_settings_bind_with_mapping (settings, key, gtk_builder_get_object (builder, key), "selected",
                                G_SETTINGS_BIND_DEFAULT, id_to_position, position_to_id, ids,
                                (GDestroyNotify) g_ptr_array_unref);
}

static void
bind_schemes (GtkBuilder *builder, GSettings *settings)
{
  g_autoptr (GArray) schemes = ld_schemes_list ();
  GtkStringList *names = GTK_STRING_LIST (gtk_builder_get_object (builder, "scheme-names"));
  GPtrArray *ids = g_ptr_array_new ();

  for (guint i = 0; i < schemes->len; i++)
    {
      gtk_string_list_append (names, g_array_index (schemes, LdScheme, i).name);
      g_ptr_array_add (ids, (gpointer) g_array_index (schemes, LdScheme, i).id);
    }
  bind_choice (builder, settings, "style-scheme", ids);
}

void
ld_preferences_show (GtkWindow *parent, GSettings *settings, const char *page)
{
  static const char *const pattern_keys[] = { "ignored-lines", "ignored-text" };
  g_autoptr (GtkBuilder) builder = NULL;
  GPtrArray *styles = g_ptr_array_new ();
  GObject *window;

  g_type_ensure (LD_TYPE_PATTERN_GROUP);
  builder = gtk_builder_new_from_resource ("/org/example/ListDiff/preferences/ld-preferences.ui");

  g_ptr_array_add (styles, "system");
  g_ptr_array_add (styles, "light");
  g_ptr_array_add (styles, "dark");
  bind_choice (builder, settings, "color-scheme", styles);
  bind_schemes (builder, settings);
  bind_value (builder, settings, "syntax-colors", "active");
  bind_value (builder, settings, "tab-width", "value");
  bind_value (builder, settings, "zoom", "value");
  for (guint i = 0; i < G_N_ELEMENTS (pattern_keys); i++)
    ld_pattern_group_bind (LD_PATTERN_GROUP (gtk_builder_get_object (builder, pattern_keys[i])),
                           settings, pattern_keys[i]);

  window = gtk_builder_get_object (builder, "window");
  adw_preferences_window_set_visible_page_name (ADW_PREFERENCES_WINDOW (window), page);
  gtk_window_set_transient_for (GTK_WINDOW (window), parent);
  gtk_window_present (GTK_WINDOW (window));
}
