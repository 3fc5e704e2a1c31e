/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-algorithms-view.h"

#include "ld-algorithm-table.h"
#include "ld-algorithms-resources.h"
#include "ld-change-list.h"
#include "ld-graph-panel.h"
#include "ld-panels.h"

#include <glib/gi18n-lib.h>

/* Together they fit a window of 1,100 pixels. */
#define TABLE_WIDTH 400
#define GRAPH_WIDTH 340
#define LIST_WIDTH 280

#define HANGING_INDENT 28

struct _LdAlgorithmsView
{
  AdwBin parent_instance;

  LdAlgorithmTable *table;
  LdGraphPanel *graph_panel;
  LdChangeList *lists[2]; /* in words, and as signals */
  GtkTextView *working;

  LdComparison *comparison;
  LdComparison *shown; /* falls behind while the view is not mapped */
  LdTrials *trials;
};

enum
{
  ALGORITHM_CHOSEN,
  CHANGE_CHOSEN,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (LdAlgorithmsView, ld_algorithms_view, ADW_TYPE_BIN)

/* Sentences wrap, but a table must not. Only its rows have these signs. */
static void
set_working (GtkTextBuffer *buffer, const char *text)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  GtkTextIter end;

  gtk_text_buffer_set_text (buffer, "", 0);
  gtk_text_buffer_get_end_iter (buffer, &end);
  for (char **line = lines; *line != NULL; line++)
    {
      gboolean in_table = strstr (*line, " | ") != NULL || strstr (*line, "-+-") != NULL;
      g_autofree char *whole = g_strconcat (*line, line[1] != NULL ? "\n" : "", NULL);

      gtk_text_buffer_insert_with_tags_by_name (buffer, &end, whole, -1, in_table ? "table" : NULL,
                                                NULL);
    }
  gtk_text_buffer_get_start_iter (buffer, &end);
  gtk_text_buffer_place_cursor (buffer, &end);
}

static void
update_working (LdAlgorithmsView *self)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (self->working);
  LdAlgorithm algorithm = ld_comparison_get_algorithm (self->shown);
  const LdIds *ids = ld_comparison_get_ids (self->shown);
  const LdTrace *trace = ld_trials_get_result (self->trials, algorithm)->trace;
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *before = NULL;

  if (trace != NULL)
    g_string_assign (text, trace->text->str);
  else
    g_string_printf (text, "%s\n\n", ld_algorithm_get_summary (algorithm));

  if (MAX (ids->n_old, ids->n_new) > LD_TRACE_MAX_ITEMS)
    g_string_append_printf (
        text,
        g_dngettext (GETTEXT_PACKAGE, "The working is shown for files of up to %u line.",
                     "The working is shown for files of up to %u lines.", LD_TRACE_MAX_ITEMS),
        LD_TRACE_MAX_ITEMS);

  /* Setting it again would lose the reader's place. */
  g_object_get (buffer, "text", &before, NULL);
  if (!g_str_equal (before, text->str))
    set_working (buffer, text->str);

  gtk_text_view_set_monospace (self->working, trace != NULL);
  gtk_text_view_set_indent (self->working, trace != NULL ? -HANGING_INDENT : 0);
}

static void
show_results (LdAlgorithmsView *self)
{
  ld_algorithm_table_update (self->table, self->shown, self->trials);
  ld_graph_panel_update (self->graph_panel, self->shown, self->trials);
  if (self->shown != NULL)
    update_working (self);
  else
    gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->working), "", 0);
}

static void
show_comparison (LdAlgorithmsView *self, LdComparison *comparison)
{
  /* The parts still point into these until they have been told. */
  g_autoptr (LdComparison) old_comparison = NULL;
  g_autoptr (LdTrials) old_trials = NULL;

  if (comparison == self->shown)
    return;

  old_comparison = g_steal_pointer (&self->shown);
  self->shown = comparison != NULL ? ld_comparison_ref (comparison) : NULL;

  if (self->trials != NULL && (comparison == NULL || !ld_trials_cover (self->trials, comparison)))
    old_trials = g_steal_pointer (&self->trials);
  if (self->trials == NULL && comparison != NULL)
    {
      self->trials = ld_trials_new (comparison);
      g_signal_connect_swapped (self->trials, "changed", G_CALLBACK (show_results), self);
    }

  for (guint i = 0; i < G_N_ELEMENTS (self->lists); i++)
    ld_change_list_set_comparison (self->lists[i], comparison);
  show_results (self);
}

static void
catch_up (LdAlgorithmsView *self)
{
  show_comparison (self, self->comparison);
  if (self->trials != NULL)
    ld_trials_set_running (self->trials, TRUE);
}

static void
on_algorithm_chosen (LdAlgorithmsView *self, LdAlgorithm algorithm)
{
  if (self->shown != NULL)
    g_signal_emit (self, signals[ALGORITHM_CHOSEN], 0, algorithm);
}

static void
on_change_chosen (LdAlgorithmsView *self, guint index)
{
  ld_edit_graph_show_change (ld_graph_panel_get_graph (self->graph_panel), index);
  g_signal_emit (self, signals[CHANGE_CHOSEN], 0, index);
}

static void
ld_algorithms_view_map (GtkWidget *widget)
{
  catch_up (LD_ALGORITHMS_VIEW (widget));

  GTK_WIDGET_CLASS (ld_algorithms_view_parent_class)->map (widget);
}

static void
ld_algorithms_view_unmap (GtkWidget *widget)
{
  LdAlgorithmsView *self = LD_ALGORITHMS_VIEW (widget);

  if (self->trials != NULL)
    ld_trials_set_running (self->trials, FALSE);

  GTK_WIDGET_CLASS (ld_algorithms_view_parent_class)->unmap (widget);
}

static void
ld_algorithms_view_dispose (GObject *object)
{
  LdAlgorithmsView *self = LD_ALGORITHMS_VIEW (object);

  show_comparison (self, NULL);
  g_clear_pointer (&self->comparison, ld_comparison_unref);

  G_OBJECT_CLASS (ld_algorithms_view_parent_class)->dispose (object);
}

static void
ld_algorithms_view_class_init (LdAlgorithmsViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  /* Called by name, since a linker drops the unreferenced parts of a static library. */
  ld_algorithms_register_resource ();

  G_OBJECT_CLASS (klass)->dispose = ld_algorithms_view_dispose;
  widget_class->map = ld_algorithms_view_map;
  widget_class->unmap = ld_algorithms_view_unmap;
  gtk_widget_class_set_css_name (widget_class, "algorithms");

  signals[ALGORITHM_CHOSEN] =
      g_signal_new ("algorithm-chosen", LD_TYPE_ALGORITHMS_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                    NULL, G_TYPE_NONE, 1, LD_TYPE_ALGORITHM);
  signals[CHANGE_CHOSEN] =
      g_signal_new ("change-chosen", LD_TYPE_ALGORITHMS_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                    NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
install_style (GdkDisplay *display)
{
  GtkCssProvider *provider;

  if (g_object_get_data (G_OBJECT (display), "ld-algorithms-style") != NULL)
    return;

  provider = gtk_css_provider_new ();
  gtk_css_provider_load_from_resource (provider, "/org/example/ListDiff/algorithms/algorithms.css");
  gtk_style_context_add_provider_for_display (display, GTK_STYLE_PROVIDER (provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  g_object_set_data_full (G_OBJECT (display), "ld-algorithms-style", provider, g_object_unref);
}

static GtkWidget *
create_working (LdAlgorithmsView *self)
{
  self->working = g_object_new (GTK_TYPE_TEXT_VIEW, "editable", FALSE, "accepts-tab", FALSE,
                                "left-margin", 12, "right-margin", 12, "top-margin", 8,
                                "bottom-margin", 8, "wrap-mode", GTK_WRAP_WORD_CHAR, NULL);
  gtk_text_buffer_create_tag (gtk_text_view_get_buffer (self->working), "table", "wrap-mode",
                              GTK_WRAP_NONE, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->working), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  C_ ("calculation steps", "Working"), -1);
  return g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->working, NULL);
}

static void
ld_algorithms_view_init (LdAlgorithmsView *self)
{
  LdPanels *panels = g_object_new (LD_TYPE_PANELS, NULL);

  install_style (gtk_widget_get_display (GTK_WIDGET (self)));
  gtk_widget_add_css_class (GTK_WIDGET (self), "view");

  self->table = g_object_new (LD_TYPE_ALGORITHM_TABLE, NULL);
  g_signal_connect_swapped (self->table, "algorithm-chosen", G_CALLBACK (on_algorithm_chosen),
                            self);
  ld_panels_append (panels, GTK_WIDGET (self->table), _ ("Table"), LD_PANEL_FIXED, TABLE_WIDTH);

  self->graph_panel = g_object_new (LD_TYPE_GRAPH_PANEL, NULL);
  g_signal_connect_swapped (ld_graph_panel_get_graph (self->graph_panel), "change-chosen",
                            G_CALLBACK (on_change_chosen), self);
  ld_panels_append (panels, GTK_WIDGET (self->graph_panel), _ ("Graph"), LD_PANEL_GROWING,
                    GRAPH_WIDTH);

  for (guint as_signals = 0; as_signals < G_N_ELEMENTS (self->lists); as_signals++)
    {
      GtkWidget *list = ld_change_list_new (as_signals);

      self->lists[as_signals] = LD_CHANGE_LIST (list);
      g_signal_connect_swapped (list, "change-chosen", G_CALLBACK (on_change_chosen), self);
      ld_panels_append (panels, list, as_signals ? _ ("Signals") : _ ("Changes"), LD_PANEL_TABBED,
                        LIST_WIDTH);
    }

  ld_panels_append (panels, create_working (self), C_ ("calculation steps", "Working"),
                    LD_PANEL_TABBED, LIST_WIDTH);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (panels));
}

void
ld_algorithms_view_set_comparison (LdAlgorithmsView *self, LdComparison *comparison)
{
  g_return_if_fail (LD_IS_ALGORITHMS_VIEW (self));

  if (comparison != NULL)
    ld_comparison_ref (comparison);
  g_clear_pointer (&self->comparison, ld_comparison_unref);
  self->comparison = comparison;

  /* A hidden view does no work, and keeps no outdated texts in memory. */
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    catch_up (self);
  else if (comparison != self->shown)
    show_comparison (self, NULL);
}
