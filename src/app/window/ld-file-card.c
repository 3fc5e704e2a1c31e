/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-file-card.h"

#include <glib/gi18n.h>

struct _LdFileCard
{
  GtkBox parent_instance;

  GtkLabel *heading;
  GtkLabel *state;
  GtkWidget *open;
  GtkWidget *paste;
  LdSide side;
};

G_DEFINE_FINAL_TYPE (LdFileCard, ld_file_card, GTK_TYPE_BOX)

void
ld_file_card_set_side (LdFileCard *self, LdSide side)
{
  const char *heading = side == LD_SIDE_OLD ? _ ("Old") : _ ("New");

  self->side = side;
  gtk_label_set_text (self->heading, heading);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL, heading,
                                  -1);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (self->open), "i", side);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->open), "win.open");
  gtk_actionable_set_action_target (GTK_ACTIONABLE (self->paste), "i", side);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->paste), "win.paste");
}

static void
show_state (LdFileCard *self, const char *text, const char *style)
{
  gtk_label_set_text (self->state, text);
  gtk_widget_set_css_classes (GTK_WIDGET (self->state), (const char *[]){ style, NULL });
}

void
ld_file_card_update (LdFileCard *self, LdSession *session)
{
  LdDocument *document = ld_session_get_document (session, self->side);
  g_autofree char *title = document != NULL ? ld_session_dup_title (session, self->side) : NULL;

  if (document == NULL)
    show_state (self, _ ("Nothing chosen"), "dim-label");
  else if (ld_document_get_text (document) != NULL)
    show_state (self, title, "accent");
  else if (ld_document_is_loading (document) || ld_document_get_error (document) == NULL)
    show_state (self, _ ("Reading…"), "dim-label");
  else
    show_state (self, ld_document_get_error (document)->message, "error");
}

static gboolean
ld_file_card_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (LD_FILE_CARD (widget)->open);
}

static void
ld_file_card_class_init (LdFileCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = ld_file_card_grab_focus;
  gtk_widget_class_set_css_name (widget_class, "filecard");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/example/ListDiff/window/ld-file-card.ui");
  gtk_widget_class_bind_template_child (widget_class, LdFileCard, heading);
  gtk_widget_class_bind_template_child (widget_class, LdFileCard, state);
  gtk_widget_class_bind_template_child (widget_class, LdFileCard, open);
  gtk_widget_class_bind_template_child (widget_class, LdFileCard, paste);
}

static void
ld_file_card_init (LdFileCard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
