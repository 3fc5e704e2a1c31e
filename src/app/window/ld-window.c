/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-algorithms-view.h"
#include "ld-map.h"
#include "ld-settings.h"
#include "ld-window-private.h"

#include <glib/gi18n.h>

#define NARROW_WIDTH 660

/* Milliseconds of work that pass without a spinner, so that quick work does not flicker. */
#define SLOW_AFTER 250

G_DEFINE_FINAL_TYPE (LdWindow, ld_window, ADW_TYPE_APPLICATION_WINDOW)

void
ld_window_tell (LdWindow *self, const char *message)
{
  /* A toast's own title is markup on one line, which would cut off the cause of an error. */
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", message, "wrap", TRUE, "wrap-mode",
                    PANGO_WRAP_WORD_CHAR, "max-width-chars", 60, "xalign", 0.f, NULL);

  if (self->toast != NULL)
    adw_toast_dismiss (self->toast);
  g_set_weak_pointer (&self->toast, adw_toast_new (""));
  adw_toast_set_custom_title (self->toast, label);
  adw_toast_set_timeout (self->toast, 3 + MIN (g_utf8_strlen (message, -1) / 20, 9));
  adw_toast_overlay_add_toast (self->toasts, self->toast);
}

static void
update_title (LdWindow *self)
{
  g_autofree char *old_title = NULL;
  g_autofree char *new_title = NULL;
  g_autofree char *title = NULL;

  if (ld_session_get_document (self->session, LD_SIDE_OLD) != NULL &&
      ld_session_get_document (self->session, LD_SIDE_NEW) != NULL)
    {
      old_title = ld_session_dup_title (self->session, LD_SIDE_OLD);
      new_title = ld_session_dup_title (self->session, LD_SIDE_NEW);
      title = g_strdup_printf ("%s%s — %s", ld_window_find_modified (self) != 0 ? "• " : "",
                               old_title, new_title);
    }
  gtk_window_set_title (GTK_WINDOW (self), title != NULL ? title : _ ("List Diff"));
}

static void
update_inhibitor (LdWindow *self, gboolean wanted)
{
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (self));

  if (application == NULL || wanted == (self->inhibitor != 0))
    return;
  if (!wanted)
    gtk_application_uninhibit (application, self->inhibitor);
  self->inhibitor = wanted ? gtk_application_inhibit (application, GTK_WINDOW (self),
                                                      GTK_APPLICATION_INHIBIT_LOGOUT,
                                                      _ ("There are unsaved edits"))
                           : 0;
}

static void
cursor_changed_cb (LdWindow *self)
{
  LdSide side = ld_panes_get_side (self->panes);
  gboolean has_rows = ld_panes_get_rows (self->panes) != NULL;

  ld_pane_header_update (self->old_header, self->session, has_rows && side == LD_SIDE_OLD);
  ld_pane_header_update (self->new_header, self->session, has_rows && side == LD_SIDE_NEW);
  ld_status_bar_update (self->status_bar, self->slow);
}

static void state_changed_cb (LdWindow *self);

static void
slow_cb (gpointer user_data)
{
  LdWindow *self = user_data;

  self->slow_id = 0;
  self->slow = TRUE;
  state_changed_cb (self);
}

static void
state_changed_cb (LdWindow *self)
{
  if (!ld_session_is_busy (self->session))
    {
      g_clear_handle_id (&self->slow_id, g_source_remove);
      self->slow = FALSE;
    }
  else if (!self->slow && self->slow_id == 0)
    self->slow_id = g_timeout_add_once (SLOW_AFTER, slow_cb, self);

  update_title (self);
  update_inhibitor (self, ld_window_find_modified (self) != 0);
  ld_window_update_pages (self);
  ld_window_update_actions (self);
  ld_banners_update (self->banners, self->session);
  cursor_changed_cb (self);
}

static void
rows_changed_cb (LdWindow *self, gboolean follows)
{
  LdRows *rows = ld_panes_get_rows (self->panes);
  GtkWidget *algorithms = gtk_paned_get_end_child (self->paned);

  if (algorithms != NULL)
    ld_algorithms_view_set_comparison (LD_ALGORITHMS_VIEW (algorithms),
                                       rows != NULL ? rows->comparison : NULL);
  if (rows == NULL)
    ld_banners_forget_dismissed (self->banners);
}

static void
change_chosen_cb (LdWindow *self, guint index)
{
  LdRows *rows = ld_panes_get_rows (self->panes);
  guint n_changes = 0;
  const LdChange *changes =
      rows != NULL ? ld_comparison_get_changes (rows->comparison, &n_changes) : NULL;

  if (index >= n_changes)
    return;
  if (changes[index].added > 0)
    ld_panes_go_to_line (self->panes, LD_SIDE_NEW, changes[index].new_start);
  else
    ld_panes_go_to_line (self->panes, LD_SIDE_OLD, changes[index].old_start);
}

static void
algorithm_chosen_cb (LdWindow *self, LdAlgorithm algorithm)
{
  ld_session_set_algorithm (self->session, algorithm);
}

void
ld_window_show_algorithms (LdWindow *self, gboolean shown)
{
  GtkWidget *view = gtk_paned_get_end_child (self->paned);

  if (view == NULL)
    {
      view = g_object_new (LD_TYPE_ALGORITHMS_VIEW, NULL);
      g_signal_connect_swapped (view, "algorithm-chosen", G_CALLBACK (algorithm_chosen_cb), self);
      g_signal_connect_swapped (view, "change-chosen", G_CALLBACK (change_chosen_cb), self);
      gtk_paned_set_end_child (self->paned, view);
      gtk_paned_set_position (self->paned, gtk_widget_get_height (GTK_WIDGET (self->paned)) / 2);
      rows_changed_cb (self, TRUE);
    }
  if (!shown)
    gtk_widget_grab_focus (GTK_WIDGET (self->panes));
  gtk_widget_set_visible (view, shown);
  if (shown)
    gtk_widget_child_focus (view, GTK_DIR_TAB_FORWARD);
}

static LdRules *
dup_rules (LdWindow *self)
{
  g_autoptr (GError) error = NULL;
  LdRules *rules = ld_settings_dup_rules (self->settings, &error);

  if (error != NULL)
    ld_window_tell (self, error->message);
  return rules;
}

static void
align_headers (LdWindow *self)
{
  gtk_widget_set_margin_end (
      self->headers, g_settings_get_boolean (self->settings, "overview-map") ? LD_MAP_WIDTH : 0);
}

static void
setting_changed_cb (LdWindow *self, const char *key)
{
  if (ld_settings_is_rule (key))
    {
      g_autoptr (LdRules) rules = dup_rules (self);

      ld_session_set_rules (self->session, rules);
    }
  else if (g_str_equal (key, "overview-map"))
    align_headers (self);
}

static void
adapt_cb (gpointer user_data)
{
  LdWindow *self = user_data;

  self->adapt_id = 0;
  gtk_orientable_set_orientation (self->cards, self->narrow ? GTK_ORIENTATION_VERTICAL
                                                            : GTK_ORIENTATION_HORIZONTAL);
  (self->narrow ? gtk_widget_add_css_class : gtk_widget_remove_css_class) (
      gtk_stack_get_child_by_name (self->pages, "start"), "compact");
  ld_pane_header_set_narrow (self->old_header, self->narrow);
  ld_pane_header_set_narrow (self->new_header, self->narrow);
  ld_banners_set_narrow (self->banners, self->narrow);
  ld_status_bar_set_narrow (self->status_bar, self->narrow);
  ld_window_update_pages (self);
}

static void
ld_window_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  LdWindow *self = LD_WINDOW (widget);

  GTK_WIDGET_CLASS (ld_window_parent_class)->size_allocate (widget, width, height, baseline);
  if (self->narrow == (width < NARROW_WIDTH))
    return;

  /* Widgets must not come and go during an allocation. */
  self->narrow = width < NARROW_WIDTH;
  if (self->adapt_id == 0)
    self->adapt_id = g_idle_add_once (adapt_cb, self);
}

static void
close_now (LdWindow *self, gpointer data)
{
  int width, height;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  g_settings_set_int (self->settings, "window-width", CLAMP (width, 1, G_MAXINT16));
  g_settings_set_int (self->settings, "window-height", CLAMP (height, 1, G_MAXINT16));
  g_settings_set_boolean (self->settings, "window-maximized",
                          gtk_window_is_maximized (GTK_WINDOW (self)));
  update_inhibitor (self, FALSE);
  gtk_window_destroy (GTK_WINDOW (self));
}

static gboolean
ld_window_close_request (GtkWindow *window)
{
  LdWindow *self = LD_WINDOW (window);

  self->close_when_saved = self->n_saving > 0;
  if (self->n_saving == 0 && ld_panes_settle (self->panes, "window.close", NULL))
    ld_window_guard (self, LD_BOTH_SIDES, close_now, NULL, NULL);
  return TRUE;
}

static void
ld_window_dispose (GObject *object)
{
  LdWindow *self = LD_WINDOW (object);

  if (self->session != NULL)
    {
      g_signal_handlers_disconnect_by_data (self->session, self);
      g_signal_handlers_disconnect_by_data (self->settings, self);
      g_signal_handlers_disconnect_by_data (self->panes, self);
      ld_window_clear_actions (self);
    }
  g_clear_weak_pointer (&self->toast);
  G_OBJECT_CLASS (ld_window_parent_class)->dispose (object);
  g_clear_handle_id (&self->adapt_id, g_source_remove);
  g_clear_handle_id (&self->slow_id, g_source_remove);
  g_clear_handle_id (&self->focus_id, g_source_remove);
  g_clear_object (&self->session);
  g_clear_object (&self->settings);
}

static void
ld_window_class_init (LdWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ld_window_dispose;
  widget_class->size_allocate = ld_window_size_allocate;
  GTK_WINDOW_CLASS (klass)->close_request = ld_window_close_request;
  ld_window_install_actions (widget_class);
  ld_window_install_focus_hook ();

  g_type_ensure (LD_TYPE_BANNERS);
  g_type_ensure (LD_TYPE_FILE_CARD);
  g_type_ensure (LD_TYPE_PANE_HEADER);
  g_type_ensure (LD_TYPE_PANES);
  g_type_ensure (LD_TYPE_SEARCH_BAR);
  g_type_ensure (LD_TYPE_STATUS_BAR);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/example/ListDiff/window/ld-window.ui");
  gtk_widget_class_bind_template_child (widget_class, LdWindow, steppers);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, history_buttons);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, search_button);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, view_button);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, cards);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, old_card);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, new_card);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, banners);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, search_bar);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, headers);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, old_header);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, new_header);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, paned);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, content);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, panes);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, placeholder);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, placeholder_button);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, placeholder_spinner);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, status_bar);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, drop_zones);
  gtk_widget_class_bind_template_child (widget_class, LdWindow, algorithm_menu);
}

static void
ld_window_init (LdWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  /* The old side is the left one in every language. */
  gtk_widget_set_direction (self->headers, GTK_TEXT_DIR_LTR);
  gtk_widget_set_direction (self->drop_zones, GTK_TEXT_DIR_LTR);
  gtk_widget_set_direction (GTK_WIDGET (self->cards), GTK_TEXT_DIR_LTR);
  ld_file_card_set_side (self->old_card, LD_SIDE_OLD);
  ld_file_card_set_side (self->new_card, LD_SIDE_NEW);
  ld_pane_header_set_side (self->old_header, LD_SIDE_OLD);
  ld_pane_header_set_side (self->new_header, LD_SIDE_NEW);
  ld_window_init_drop (self);
}

LdWindow *
ld_window_new (GtkApplication *application, LdSession *session, GSettings *settings)
{
  int width = g_settings_get_int (settings, "window-width");
  LdWindow *self =
      g_object_new (LD_TYPE_WINDOW, "application", application, "default-width", width,
                    "default-height", g_settings_get_int (settings, "window-height"), "maximized",
                    g_settings_get_boolean (settings, "window-maximized"), NULL);

  self->session = g_object_ref (session);
  self->settings = g_object_ref (settings);
  ld_panes_set_up (self->panes, session, settings);
  ld_search_bar_set_up (self->search_bar, session, self->panes);
  ld_status_bar_set_up (self->status_bar, session, self->panes, settings);
  ld_window_init_actions (self);

  g_signal_connect_swapped (session, "rows-changed", G_CALLBACK (rows_changed_cb), self);
  g_signal_connect_swapped (session, "state-changed", G_CALLBACK (state_changed_cb), self);
  g_signal_connect_swapped (session, "refused", G_CALLBACK (ld_window_tell), self);
  g_signal_connect_swapped (settings, "changed", G_CALLBACK (setting_changed_cb), self);
  g_signal_connect_swapped (self->panes, "changed", G_CALLBACK (cursor_changed_cb), self);
  g_signal_connect_swapped (self->panes, "message", G_CALLBACK (ld_window_tell), self);

  /* Tells of a stored pattern that is wrong. */
  ld_rules_unref (dup_rules (self));
  align_headers (self);
  self->narrow = width < NARROW_WIDTH;
  adapt_cb (self);
  state_changed_cb (self);
  return self;
}
