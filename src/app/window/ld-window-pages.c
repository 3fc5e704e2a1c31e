/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Chooses what fills the window: the start page, the panes, or a page that says why there are no
 * rows to show. */

#include "config.h"

#include "ld-window-private.h"

#include <glib/gi18n.h>

typedef struct
{
  const char *icon;
  const char *title;
  const char *description;
  const char *button;
  const char *action;
} Placeholder;

static gboolean
is_on_its_way (LdDocument *document)
{
  return document != NULL &&
         (ld_document_get_text (document) != NULL || ld_document_is_loading (document));
}

static const char *
find_binary_notice (const LdRows *rows)
{
  guint n_notices;
  const LdNotice *notices = ld_comparison_get_notices (rows->comparison, &n_notices);

  for (guint i = 0; i < n_notices; i++)
    if (notices[i].kind == LD_NOTICE_BINARY)
      return notices[i].message;
  return NULL;
}

/* Without a title if the panes are to be shown. */
static Placeholder
choose_placeholder (LdWindow *self)
{
  const LdRows *rows = ld_session_get_rows (self->session);
  const GError *error = ld_session_get_error (self->session);

  if (rows != NULL && find_binary_notice (rows) != NULL)
    return (Placeholder){ "application-x-executable-symbolic", _ ("Not Text"),
                          find_binary_notice (rows) };
  if (rows == NULL && error != NULL)
    return (Placeholder){ "dialog-warning-symbolic", _ ("Not Compared"), error->message,
                          _ ("_Try Again"), "win.retry" };
  if (rows == NULL && self->slow)
    return (Placeholder){ NULL, ld_status_bar_describe_work (self->session), NULL, _ ("_Stop"),
                          "win.stop" };
  return (Placeholder){ NULL };
}

static void
show_placeholder (LdWindow *self, Placeholder placeholder)
{
  g_autofree char *markup =
      placeholder.description != NULL ? g_markup_escape_text (placeholder.description, -1) : NULL;

  adw_status_page_set_icon_name (self->placeholder, placeholder.icon);
  adw_status_page_set_title (self->placeholder, placeholder.title);
  adw_status_page_set_description (self->placeholder, markup);
  gtk_widget_set_visible (GTK_WIDGET (self->placeholder_spinner), placeholder.icon == NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->placeholder_button), placeholder.button != NULL);
  if (placeholder.button == NULL)
    return;
  gtk_button_set_label (self->placeholder_button, placeholder.button);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->placeholder_button), placeholder.action);
}

static gboolean
turn_to (GtkStack *stack, const char *name)
{
  gboolean turned = g_strcmp0 (gtk_stack_get_visible_child_name (stack), name) != 0;

  gtk_stack_set_visible_child_name (stack, name);
  return turned;
}

void
ld_window_update_pages (LdWindow *self)
{
  gboolean has_old = is_on_its_way (ld_session_get_document (self->session, LD_SIDE_OLD));
  gboolean started =
      has_old && is_on_its_way (ld_session_get_document (self->session, LD_SIDE_NEW));
  Placeholder placeholder = choose_placeholder (self);
  gboolean turned = turn_to (self->pages, started ? "comparison" : "start");

  turned |= turn_to (self->content, placeholder.title != NULL ? "placeholder" : "panes");
  if (placeholder.title != NULL)
    show_placeholder (self, placeholder);
  ld_file_card_update (self->old_card, self->session);
  ld_file_card_update (self->new_card, self->session);

  gtk_widget_set_visible (self->steppers, started);
  gtk_widget_set_visible (self->view_button, started);
  gtk_widget_set_visible (self->history_buttons, started && !self->narrow);
  gtk_widget_set_visible (self->search_button, started && !self->narrow);

  if (!turned && gtk_root_get_focus (GTK_ROOT (self)) != NULL)
    return;
  if (!started)
    gtk_widget_grab_focus (GTK_WIDGET (has_old ? self->new_card : self->old_card));
  else if (placeholder.title == NULL)
    gtk_widget_grab_focus (GTK_WIDGET (self->panes));
}
