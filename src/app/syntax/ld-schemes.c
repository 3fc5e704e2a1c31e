/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-schemes.h"

#define DEFAULT_SCHEME "Adwaita"

static GtkSourceStyleScheme *
look_up (const char *id)
{
  GtkSourceStyleSchemeManager *manager = gtk_source_style_scheme_manager_get_default ();

  return id != NULL ? gtk_source_style_scheme_manager_get_scheme (manager, id) : NULL;
}

static GtkSourceStyleScheme *
find_variant (const char *id, gboolean dark)
{
  GtkSourceStyleScheme *scheme = look_up (id);
  const char *variant;

  if (scheme == NULL)
    return NULL;

  variant = gtk_source_style_scheme_get_metadata (scheme, "variant");
  if ((g_strcmp0 (variant, "dark") == 0) == !!dark)
    return scheme;
  return look_up (
      gtk_source_style_scheme_get_metadata (scheme, dark ? "dark-variant" : "light-variant"));
}

GtkSourceStyleScheme *
ld_schemes_find (const char *id, gboolean dark)
{
  GtkSourceStyleScheme *scheme = find_variant (id, dark);

  return scheme != NULL ? scheme : find_variant (DEFAULT_SCHEME, dark);
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return g_utf8_collate (((const LdScheme *) a)->name, ((const LdScheme *) b)->name);
}

GArray *
ld_schemes_list (void)
{
  const char *const *ids = gtk_source_style_scheme_manager_get_scheme_ids (
      gtk_source_style_scheme_manager_get_default ());
  GArray *schemes = g_array_new (FALSE, FALSE, sizeof (LdScheme));

  for (; ids != NULL && *ids != NULL; ids++)
    {
      GtkSourceStyleScheme *light = find_variant (*ids, FALSE);
      LdScheme scheme;

      if (light != look_up (*ids) || find_variant (*ids, TRUE) == NULL)
        continue;
      scheme.id = g_intern_string (*ids);
      scheme.name = g_intern_string (gtk_source_style_scheme_get_name (light));
      g_array_append_val (schemes, scheme);
    }
  g_array_sort (schemes, compare_names);
  return schemes;
}
