/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-pattern-group.h"

#include "ld-rules.h"

#include <glib/gi18n.h>

struct _LdPatternGroup
{
  AdwPreferencesGroup parent_instance;

  GtkListBox *list; /* a row for each pattern, then the entry */
  GtkWidget *entry;
  GtkWidget *problem;
  GSettings *settings;
  const char *key;
};

G_DEFINE_FINAL_TYPE (LdPatternGroup, ld_pattern_group, ADW_TYPE_PREFERENCES_GROUP)

/* Stores the patterns without @removed, and with @added; either may be NULL. */
static void
store (LdPatternGroup *self, const char *removed, const char *added)
{
  g_auto (GStrv) before = g_settings_get_strv (self->settings, self->key);
  g_autoptr (GPtrArray) after = g_ptr_array_new ();

  for (guint i = 0; before[i] != NULL; i++)
    if (g_strcmp0 (before[i], removed) != 0)
      g_ptr_array_add (after, before[i]);
  g_ptr_array_add (after, (gpointer) added);
  g_ptr_array_add (after, NULL);
  g_settings_set_strv (self->settings, self->key, (const char *const *) after->pdata);
}

static void
remove_cb (GtkWidget *button, LdPatternGroup *self)
{
  GtkWidget *row = gtk_widget_get_ancestor (button, ADW_TYPE_ACTION_ROW);

  gtk_widget_grab_focus (self->entry);
  store (self, adw_preferences_row_get_title (ADW_PREFERENCES_ROW (row)), NULL);
}

static void
fill (LdPatternGroup *self)
{
  g_auto (GStrv) patterns = g_settings_get_strv (self->settings, self->key);
  GtkWidget *row;

  while ((row = GTK_WIDGET (gtk_list_box_get_row_at_index (self->list, 0))) != self->entry)
    gtk_list_box_remove (self->list, row);

  for (int i = 0; patterns[i] != NULL; i++)
    {
      GtkWidget *button =
          g_object_new (GTK_TYPE_BUTTON, "icon-name", "user-trash-symbolic", "has-frame", FALSE,
                        "valign", GTK_ALIGN_CENTER, "tooltip-text", _ ("Remove"), NULL);

      row = g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, NULL);
      adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row), patterns[i]);
      gtk_widget_add_css_class (row, "monospace");
      gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                      _ ("Remove"), -1);
      g_signal_connect (button, "clicked", G_CALLBACK (remove_cb), self);
      adw_action_row_add_suffix (ADW_ACTION_ROW (row), button);
      gtk_list_box_insert (self->list, row, i);
    }
}

static void
apply_cb (LdPatternGroup *self)
{
  const char *patterns[] = { gtk_editable_get_text (GTK_EDITABLE (self->entry)), NULL };
  g_autoptr (GError) error = NULL;
  g_autoptr (LdRules) rules = ld_rules_new (0, patterns, NULL, &error);

  if (rules == NULL)
    {
      gtk_label_set_text (GTK_LABEL (self->problem), error->message);
      gtk_widget_set_visible (self->problem, TRUE);
    }
  else if (*patterns[0] != '\0')
    {
      store (self, patterns[0], patterns[0]);
      gtk_editable_set_text (GTK_EDITABLE (self->entry), "");
    }
}

static void
changed_cb (LdPatternGroup *self)
{
  gtk_widget_set_visible (self->problem, FALSE);
}

void
ld_pattern_group_bind (LdPatternGroup *self, GSettings *settings, const char *key)
{
  g_autofree char *signal = g_strconcat ("changed::", key, NULL);

  self->settings = g_object_ref (settings);
  self->key = key;
  g_signal_connect_swapped (settings, signal, G_CALLBACK (fill), self);
  fill (self);
}

static void
ld_pattern_group_dispose (GObject *object)
{
  LdPatternGroup *self = LD_PATTERN_GROUP (object);

  if (self->settings != NULL)
    g_signal_handlers_disconnect_by_data (self->settings, self);
  g_clear_object (&self->settings);
  G_OBJECT_CLASS (ld_pattern_group_parent_class)->dispose (object);
}

static void
ld_pattern_group_class_init (LdPatternGroupClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = ld_pattern_group_dispose;
}

static void
ld_pattern_group_init (LdPatternGroup *self)
{
  self->list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
  self->entry = g_object_new (ADW_TYPE_ENTRY_ROW, "title", _ ("Add a regular expression"),
                              "show-apply-button", TRUE, NULL);
  self->problem = g_object_new (GTK_TYPE_LABEL, "visible", FALSE, "wrap", TRUE, "wrap-mode",
                                PANGO_WRAP_WORD_CHAR, "xalign", 0.f, "margin-top", 6, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self->list), "boxed-list");
  gtk_widget_add_css_class (self->problem, "error");
  g_signal_connect_swapped (self->entry, "apply", G_CALLBACK (apply_cb), self);
  g_signal_connect_swapped (self->entry, "changed", G_CALLBACK (changed_cb), self);
  gtk_list_box_append (self->list, self->entry);
  adw_preferences_group_add (ADW_PREFERENCES_GROUP (self), GTK_WIDGET (self->list));
  adw_preferences_group_add (ADW_PREFERENCES_GROUP (self), self->problem);
}
