/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-status-bar.h"

#include "ld-settings.h"

#include <glib/gi18n.h>

struct _LdStatusBar
{
  GtkBox parent_instance;

  GtkLabel *count;
  GtkWidget *totals;
  GtkLabel *removed;
  GtkLabel *added;
  GtkLabel *remarks;
  GtkWidget *progress;
  GtkLabel *work;
  GtkMenuButton *line;
  GtkEditable *entry;
  GtkButton *algorithms;

  LdSession *session;
  LdPanes *panes;
  GSettings *settings;
  gboolean narrow;
  gboolean slow;
};

G_DEFINE_FINAL_TYPE (LdStatusBar, ld_status_bar, GTK_TYPE_BOX)

const char *
ld_status_bar_describe_work (LdSession *session)
{
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    if (ld_session_get_document (session, side) != NULL &&
        ld_document_is_loading (ld_session_get_document (session, side)))
      return _ ("Reading…");
  return _ ("Comparing…");
}

/* Takes over @text. An unchanged label is left alone, since setting it costs a layout. */
static void
take_label (gpointer widget, char *text)
{
  g_autofree char *shown = NULL;

  g_object_get (widget, "label", &shown, NULL);
  if (g_strcmp0 (shown, text) != 0)
    g_object_set (widget, "label", text, NULL);
  g_free (text);
}

static char *
dup_count (LdStatusBar *self, const LdRows *rows)
{
  guint n = rows->blocks->len;
  int block = ld_panes_get_block (self->panes);

  if (n == 0)
    return g_strdup (_ ("No changes"));
  if (block < 0)
    return g_strdup_printf (ngettext ("%'u change", "%'u changes", n), n);
  return g_strdup_printf (_ ("Change %'u of %'u"), block + 1, n);
}

static char *
dup_remarks (LdStatusBar *self, const LdRows *rows)
{
  g_autofree char *ignored = ld_settings_describe_rules (self->settings);

  if (rows->blocks->len == 0 || ld_comparison_is_minimal (rows->comparison))
    return g_strdup (ignored != NULL ? ignored : "");
  return g_strjoin (" · ", _ ("May not be the shortest"), ignored, NULL);
}

static char *
dup_line (LdStatusBar *self, const LdRows *rows)
{
  LdHit caret = ld_panes_get_caret (self->panes);
  guint line = 0;

  if (caret.row < rows->n_rows)
    line = ld_rows_get_lines (rows, (LdRange){ caret.row, 1 }, caret.side).start;
  return g_strdup_printf (_ ("Line %u"), line + 1);
}

void
ld_status_bar_update (LdStatusBar *self, gboolean slow)
{
  const LdRows *rows = ld_panes_get_rows (self->panes);
  const char *algorithm = ld_algorithm_get_name (ld_session_get_algorithm (self->session));
  gboolean has_text = rows != NULL;

  self->slow = slow;
  gtk_widget_set_visible (self->progress, slow && rows != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->work), !self->narrow);
  gtk_widget_set_visible (self->totals, has_text && rows->blocks->len > 0 && !self->narrow);
  gtk_widget_set_visible (GTK_WIDGET (self->line), has_text && !(self->narrow && slow));
  take_label (self->work, g_strdup (ld_status_bar_describe_work (self->session)));
  take_label (self->algorithms, self->narrow ? g_strdup (algorithm)
                                             : g_strdup_printf (_ ("Algorithm: %s"), algorithm));
  take_label (self->count, has_text ? dup_count (self, rows) : g_strdup (""));
  take_label (self->remarks, has_text ? dup_remarks (self, rows) : g_strdup (""));
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->remarks), gtk_label_get_text (self->remarks));
  if (!has_text)
    return;

  take_label (self->removed, g_strdup_printf ("−%'u", rows->n_changed[LD_SIDE_OLD]));
  take_label (self->added, g_strdup_printf ("+%'u", rows->n_changed[LD_SIDE_NEW]));
  take_label (self->line, dup_line (self, rows));
}

void
ld_status_bar_set_narrow (LdStatusBar *self, gboolean narrow)
{
  self->narrow = narrow;
  ld_status_bar_update (self, self->slow);
}

void
ld_status_bar_ask_line (LdStatusBar *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self->line)))
    gtk_menu_button_popup (self->line);
}

static void
asked_cb (LdStatusBar *self)
{
  gtk_editable_set_text (self->entry, "");
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
}

static void
entry_changed_cb (LdStatusBar *self)
{
  gtk_widget_remove_css_class (GTK_WIDGET (self->entry), "error");
}

static void
entry_activate_cb (LdStatusBar *self)
{
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (self->entry)));
  guint64 number;

  if (!g_ascii_string_to_unsigned (text, 10, 1, G_MAXUINT64, &number, NULL))
    {
      gtk_widget_add_css_class (GTK_WIDGET (self->entry), "error");
      gtk_widget_error_bell (GTK_WIDGET (self->entry));
      return;
    }
  gtk_menu_button_popdown (self->line);
  ld_panes_go_to_line (self->panes, ld_panes_get_side (self->panes), MIN (number, G_MAXUINT) - 1);
}

void
ld_status_bar_set_up (LdStatusBar *self, LdSession *session, LdPanes *panes, GSettings *settings)
{
  self->session = session;
  self->panes = panes;
  self->settings = settings;
}

static void
ld_status_bar_class_init (LdStatusBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_css_name (widget_class, "statusbar");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/example/ListDiff/window/ld-status-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, LdStatusBar, count);
  gtk_widget_class_bind_template_child (widget_class, LdStatusBar, totals);
  gtk_widget_class_bind_template_child (widget_class, LdStatusBar, removed);
  gtk_widget_class_bind_template_child (widget_class, LdStatusBar, added);
  gtk_widget_class_bind_template_child (widget_class, LdStatusBar, remarks);
  gtk_widget_class_bind_template_child (widget_class, LdStatusBar, progress);
  gtk_widget_class_bind_template_child (widget_class, LdStatusBar, work);
  gtk_widget_class_bind_template_child (widget_class, LdStatusBar, line);
  gtk_widget_class_bind_template_child (widget_class, LdStatusBar, entry);
  gtk_widget_class_bind_template_child (widget_class, LdStatusBar, algorithms);
  gtk_widget_class_bind_template_callback (widget_class, asked_cb);
  gtk_widget_class_bind_template_callback (widget_class, entry_changed_cb);
  gtk_widget_class_bind_template_callback (widget_class, entry_activate_cb);
}

static void
ld_status_bar_init (LdStatusBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
