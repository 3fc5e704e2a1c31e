/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-graph-panel.h"

#include <glib/gi18n-lib.h>

struct _LdGraphPanel
{
  GtkBox parent_instance;

  LdEditGraph *graph;
  GtkLabel *chosen_label;
  GtkDropDown *second_choice; /* the algorithms in order, then "None" */
  GtkLabel *legend_label;
  GtkLabel *status_label;

  LdComparison *comparison;
  LdTrials *trials;
  const LdResult *second;
  gboolean user_has_picked;
  gboolean suggesting;
  int parting; /* the one that the tour is at, or -1 */
};

G_DEFINE_FINAL_TYPE (LdGraphPanel, ld_graph_panel, GTK_TYPE_BOX)

/* Two equal paths show nothing, so the first algorithm that goes another way is offered. */
static LdAlgorithm
suggest_second (LdGraphPanel *self)
{
  LdEditPath chosen = ld_edit_path_for (self->comparison, NULL);

  for (guint i = 0; i < LD_N_ALGORITHMS; i++)
    {
      const LdResult *result = ld_trials_get_result (self->trials, i);
      LdEditPath path;

      if (result->state != LD_RESULT_DONE)
        continue;

      path = ld_edit_path_for (self->comparison, result);
      if (!ld_edit_path_equal (&chosen, &path))
        return i;
    }

  return ld_comparison_get_algorithm (self->comparison) == LD_ALGORITHM_AUTO ? LD_ALGORITHM_MYERS
                                                                             : LD_ALGORITHM_AUTO;
}

static char *
describe_partings (LdGraphPanel *self)
{
  guint second = gtk_drop_down_get_selected (self->second_choice);
  GArray *partings = ld_edit_graph_get_partings (self->graph);
  const LdArea *area;

  if (self->trials == NULL || second >= LD_N_ALGORITHMS)
    return g_strdup ("");

  if (partings == NULL)
    return g_strdup_printf (ld_trials_get_result (self->trials, second)->state == LD_RESULT_WAITING
                                ? _ ("Waiting for %s…")
                                : _ ("The files are too large for %s"),
                            ld_algorithm_get_name (second));

  if (partings->len == 0)
    return g_strdup (_ ("Both take the same path"));

  if (self->parting < 0)
    return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "The paths part in %u place",
                                         "The paths part in %u places", partings->len),
                            partings->len);

  area = &g_array_index (partings, LdArea, self->parting);
  return g_strdup_printf (_ ("Place %u of %u, from old line %u"), self->parting + 1, partings->len,
                          (guint) area->start.x + 1);
}

static void
update_controls (LdGraphPanel *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GArray *partings = ld_edit_graph_get_partings (self->graph);
  g_autofree char *status = describe_partings (self);
  g_autofree char *spoken = g_strdup_printf (_ ("Edit graph. %s"), status);

  gtk_label_set_text (self->status_label, status);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->graph), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  spoken, -1);
  gtk_widget_action_set_enabled (widget, "graph.step", partings != NULL && partings->len > 0);
  gtk_widget_action_set_enabled (widget, "graph.zoom-in",
                                 ld_edit_graph_can_zoom (self->graph, TRUE));
  gtk_widget_action_set_enabled (widget, "graph.zoom-out",
                                 ld_edit_graph_can_zoom (self->graph, FALSE));
  gtk_widget_action_set_enabled (widget, "graph.zoom-fit",
                                 ld_edit_graph_can_zoom (self->graph, FALSE));
}

static void
update_graph (LdGraphPanel *self)
{
  guint picked = gtk_drop_down_get_selected (self->second_choice);
  const LdResult *second = NULL;
  const LdTrace *trace = NULL;
  gboolean has_numbers;

  if (self->comparison != NULL)
    {
      LdAlgorithm chosen = ld_comparison_get_algorithm (self->comparison);

      gtk_label_set_text (self->chosen_label, ld_algorithm_get_name (chosen));
      trace = ld_trials_get_result (self->trials, chosen)->trace;
      if (picked < LD_N_ALGORITHMS &&
          ld_trials_get_result (self->trials, picked)->state == LD_RESULT_DONE)
        second = ld_trials_get_result (self->trials, picked);
    }

  has_numbers = trace != NULL && trace->points->len > 0;
  gtk_widget_set_visible (GTK_WIDGET (self->legend_label), has_numbers);
  gtk_label_set_text (self->legend_label, has_numbers ? trace->legend : "");

  if (second != self->second)
    self->parting = -1;
  self->second = second;
  ld_edit_graph_set_content (self->graph, self->comparison, second, trace);
}

static void
on_second_changed (LdGraphPanel *self)
{
  if (self->suggesting)
    return;

  self->user_has_picked = TRUE;
  update_graph (self);
}

static void
on_zoom (GtkWidget *widget, const char *action, GVariant *parameter)
{
  double factor = g_str_equal (action, "graph.zoom-in")    ? 2
                  : g_str_equal (action, "graph.zoom-out") ? 0.5
                                                           : 0;

  ld_edit_graph_zoom (LD_GRAPH_PANEL (widget)->graph, factor);
}

static void
on_step (GtkWidget *widget, const char *action, GVariant *parameter)
{
  LdGraphPanel *self = LD_GRAPH_PANEL (widget);
  int n_partings = ld_edit_graph_get_partings (self->graph)->len;

  if (g_variant_get_int32 (parameter) > 0)
    self->parting = (self->parting + 1) % n_partings;
  else
    self->parting = (self->parting > 0 ? self->parting : n_partings) - 1;

  ld_edit_graph_show_parting (self->graph, self->parting);
}

static void
ld_graph_panel_class_init (LdGraphPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (LD_TYPE_EDIT_GRAPH);
  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/example/ListDiff/algorithms/ld-graph-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, LdGraphPanel, graph);
  gtk_widget_class_bind_template_child (widget_class, LdGraphPanel, chosen_label);
  gtk_widget_class_bind_template_child (widget_class, LdGraphPanel, second_choice);
  gtk_widget_class_bind_template_child (widget_class, LdGraphPanel, legend_label);
  gtk_widget_class_bind_template_child (widget_class, LdGraphPanel, status_label);
  gtk_widget_class_bind_template_callback (widget_class, update_controls);

  gtk_widget_class_install_action (widget_class, "graph.zoom-in", NULL, on_zoom);
  gtk_widget_class_install_action (widget_class, "graph.zoom-out", NULL, on_zoom);
  gtk_widget_class_install_action (widget_class, "graph.zoom-fit", NULL, on_zoom);
  gtk_widget_class_install_action (widget_class, "graph.step", "i", on_step);
}

static void
ld_graph_panel_init (LdGraphPanel *self)
{
  g_autoptr (GtkStringList) names = gtk_string_list_new (NULL);

  self->parting = -1;
  gtk_widget_init_template (GTK_WIDGET (self));

  for (guint i = 0; i < LD_N_ALGORITHMS; i++)
    gtk_string_list_append (names, ld_algorithm_get_name (i));
  gtk_string_list_append (names, C_ ("second algorithm", "None"));
  gtk_drop_down_set_model (self->second_choice, G_LIST_MODEL (names));
  g_signal_connect_object (self->second_choice, "notify::selected", G_CALLBACK (on_second_changed),
                           self, G_CONNECT_SWAPPED);
  update_controls (self);
}

void
ld_graph_panel_update (LdGraphPanel *self, LdComparison *comparison, LdTrials *trials)
{
  if (comparison != self->comparison)
    self->parting = -1;
  self->comparison = comparison;
  self->trials = trials;

  /* Not under the eyes of somebody who is touring the partings. */
  if (comparison != NULL && !self->user_has_picked && self->parting < 0)
    {
      self->suggesting = TRUE;
      gtk_drop_down_set_selected (self->second_choice, suggest_second (self));
      self->suggesting = FALSE;
    }

  update_graph (self);
}

LdEditGraph *
ld_graph_panel_get_graph (LdGraphPanel *self)
{
  return self->graph;
}
