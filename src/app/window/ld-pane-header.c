/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-pane-header.h"

#include <glib/gi18n.h>

struct _LdPaneHeader
{
  GtkBox parent_instance;

  GtkMenuButton *button;
  GtkLabel *sign;
  GtkLabel *title;
  GtkLabel *details;
  GtkWidget *save;
  GMenuModel *menu;
  GMenu *encodings;

  GSimpleActionGroup *actions;
  LdSide side;
  LdDocument *document; /* weak */
};

G_DEFINE_FINAL_TYPE (LdPaneHeader, ld_pane_header, GTK_TYPE_BOX)

/* The window's actions take a side, so they cannot be disabled for one side alone. */
static void
forward_cb (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  const char *name = g_action_get_name (G_ACTION (action));
  g_autofree char *target =
      g_strconcat (g_str_equal (name, "copy-all-to") ? "panes." : "win.", name, NULL);

  gtk_widget_activate_action (user_data, target, "i", LD_PANE_HEADER (user_data)->side);
}

static void
change_encoding_cb (GSimpleAction *action, GVariant *state, gpointer user_data)
{
  const char *encoding = g_variant_get_string (state, NULL);

  ld_document_set_encoding (LD_PANE_HEADER (user_data)->document,
                            *encoding != '\0' ? encoding : NULL);
}

static void
create_popup_cb (GtkMenuButton *button, gpointer user_data)
{
  LdPaneHeader *self = user_data;

  if (gtk_menu_button_get_menu_model (button) != NULL)
    return;
  for (const char *const *name = ld_text_list_encodings (); *name != NULL; name++)
    {
      g_auto (GStrv) parts = g_strsplit (*name, "_", -1);
      g_autofree char *label = g_strjoinv ("__", parts);
      g_autofree char *action = g_strconcat ("side.encoding::", *name, NULL);

      g_menu_append (self->encodings, label, action);
    }
  gtk_menu_button_set_menu_model (button, self->menu);
}

void
ld_pane_header_set_side (LdPaneHeader *self, LdSide side)
{
  self->side = side;
  gtk_label_set_text (self->sign, side == LD_SIDE_OLD ? "−" : "+");
  gtk_widget_add_css_class (GTK_WIDGET (self->sign), side == LD_SIDE_OLD ? "removed" : "added");
}

void
ld_pane_header_set_narrow (LdPaneHeader *self, gboolean narrow)
{
  gtk_menu_button_set_always_show_arrow (self->button, !narrow);
  if (narrow)
    gtk_button_set_icon_name (GTK_BUTTON (self->save), "document-save-symbolic");
  else
    gtk_button_set_label (GTK_BUTTON (self->save), _ ("Save"));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->save), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Save"), -1);
}

static char *
dup_details (LdDocument *document)
{
  const LdText *text = ld_document_get_text (document);
  GString *details;

  if (text == NULL)
    return g_strdup (_ ("Reading…"));
  if (ld_text_is_binary (text))
    return g_strdup (_ ("Binary"));

  details = g_string_new (NULL);
  if (ld_text_is_encoding_guessed (text))
    g_string_printf (details, _ ("%s (guessed)"), ld_text_get_encoding (text));
  else if (ld_text_has_bom (text))
    g_string_printf (details, _ ("%s with BOM"), ld_text_get_encoding (text));
  else
    g_string_assign (details, ld_text_get_encoding (text));
  if (ld_text_get_ending (text) != LD_ENDING_NONE)
    g_string_append_printf (details, " · %s", ld_ending_get_name (ld_text_get_ending (text)));
  if (!ld_document_is_editable (document))
    g_string_append_printf (details, " · %s", _ ("read-only"));
  return g_string_free (details, FALSE);
}

static GSimpleAction *
enable (LdPaneHeader *self, const char *name, gboolean enabled)
{
  GSimpleAction *action =
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), name));

  g_simple_action_set_enabled (action, enabled);
  return action;
}

static void
update_actions (LdPaneHeader *self, const LdRows *rows)
{
  LdDocument *document = self->document;
  const char *encoding = ld_document_get_encoding_override (document);
  gboolean has_text = ld_document_get_text (document) != NULL;

  enable (self, "save", ld_document_is_modified (document));
  enable (self, "save-as", has_text);
  enable (self, "reload", ld_document_get_path (document) != NULL);
  enable (self, "copy-all-to",
          rows != NULL && rows->blocks->len > 0 && ld_document_is_editable (document) &&
              !ld_text_is_binary (rows->text[LD_OTHER_SIDE (self->side)]));
  g_simple_action_set_state (
      enable (self, "encoding", has_text && !ld_document_is_modified (document)),
      g_variant_new_string (encoding != NULL ? encoding : ""));
}

static void
set_text (GtkLabel *label, const char *text)
{
  if (!g_str_equal (gtk_label_get_text (label), text))
    gtk_label_set_text (label, text);
}

void
ld_pane_header_update (LdPaneHeader *self, LdSession *session, gboolean active)
{
  LdDocument *document = ld_session_get_document (session, self->side);
  g_autofree char *title = NULL;
  g_autofree char *details = NULL;
  g_autofree char *path = NULL;
  g_autofree char *spoken = NULL;

  g_set_weak_pointer (&self->document, document);
  if (document == NULL)
    return;

  title = ld_session_dup_title (session, self->side);
  details = dup_details (document);
  if (ld_document_get_path (document) != NULL)
    path = g_filename_display_name (ld_document_get_path (document));
  spoken =
      g_strdup_printf (self->side == LD_SIDE_OLD ? _ ("Old file: %s") : _ ("New file: %s"), title);

  set_text (self->title, title);
  set_text (self->details, details);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->button), path != NULL ? path : title);
  if (g_strcmp0 (spoken, g_object_get_data (G_OBJECT (self), "spoken")) != 0)
    {
      gtk_accessible_update_property (GTK_ACCESSIBLE (self->button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                      spoken, -1);
      g_object_set_data_full (G_OBJECT (self), "spoken", g_steal_pointer (&spoken), g_free);
    }
  gtk_widget_set_visible (self->save, ld_document_is_modified (document));
  (active ? gtk_widget_add_css_class : gtk_widget_remove_css_class) (GTK_WIDGET (self), "active");
  update_actions (self, ld_session_get_rows (session));
}

static void
ld_pane_header_dispose (GObject *object)
{
  g_clear_weak_pointer (&LD_PANE_HEADER (object)->document);
  g_clear_object (&LD_PANE_HEADER (object)->actions);
  G_OBJECT_CLASS (ld_pane_header_parent_class)->dispose (object);
}

static void
ld_pane_header_class_init (LdPaneHeaderClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ld_pane_header_dispose;
  gtk_widget_class_set_css_name (widget_class, "paneheader");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/example/ListDiff/window/ld-pane-header.ui");
  gtk_widget_class_bind_template_child (widget_class, LdPaneHeader, button);
  gtk_widget_class_bind_template_child (widget_class, LdPaneHeader, sign);
  gtk_widget_class_bind_template_child (widget_class, LdPaneHeader, title);
  gtk_widget_class_bind_template_child (widget_class, LdPaneHeader, details);
  gtk_widget_class_bind_template_child (widget_class, LdPaneHeader, save);
  gtk_widget_class_bind_template_child (widget_class, LdPaneHeader, menu);
  gtk_widget_class_bind_template_child (widget_class, LdPaneHeader, encodings);
}

static void
ld_pane_header_init (LdPaneHeader *self)
{
  static const GActionEntry entries[] = {
    { "open", forward_cb },
    { "paste", forward_cb },
    { "reload", forward_cb },
    { "save", forward_cb },
    { "save-as", forward_cb },
    { "copy-all-to", forward_cb },
    { "encoding", NULL, "s", "''", change_encoding_cb },
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_menu_button_set_create_popup_func (self->button, create_popup_cb, self, NULL);
  self->actions = g_simple_action_group_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), entries, G_N_ELEMENTS (entries),
                                   self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "side", G_ACTION_GROUP (self->actions));
}
