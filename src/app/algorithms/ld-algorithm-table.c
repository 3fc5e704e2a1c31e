/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A list box rather than a column view, so that a refusal can span the figures and a screen reader
 * hears each row as one sentence. */

#include "config.h"

#include "ld-algorithm-table.h"

#include <glib/gi18n-lib.h>

enum
{
  REMOVED,
  ADDED,
  CHANGES,
  EXCESS,
  TIME,
  N_FIGURES,
};

static const struct
{
  const char *title;
  const char *meaning;
} columns[N_FIGURES] = {
  [REMOVED] = { N_ ("Removed"), N_ ("Lines removed") },
  [ADDED] = { N_ ("Added"), N_ ("Lines added") },
  [CHANGES] = { N_ ("Changes"), N_ ("Number of changes") },
  [EXCESS] = { N_ ("Excess"), N_ ("Lines more than in the shortest script") },
  [TIME] = { N_ ("Time"), N_ ("Time taken by the algorithm alone") },
};

typedef struct
{
  GtkWidget *row;
  GtkWidget *figures[N_FIGURES];
  GtkWidget *note;
} Row;

struct _LdAlgorithmTable
{
  AdwBin parent_instance;

  Row rows[LD_N_ALGORITHMS];
};

static guint chosen_signal;

G_DEFINE_FINAL_TYPE (LdAlgorithmTable, ld_algorithm_table, ADW_TYPE_BIN)

static void
on_row_activated (LdAlgorithmTable *self, GtkListBoxRow *row)
{
  g_signal_emit (self, chosen_signal, 0, (LdAlgorithm) gtk_list_box_row_get_index (row));
}

static GtkWidget *
add_cell (GtkWidget *box, const char *text, GtkSizeGroup *column)
{
  gboolean is_figure = gtk_widget_get_first_child (box) != NULL;
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", is_figure ? 1.0 : 0.0,
                                   "hexpand", is_figure, NULL);

  if (column != NULL)
    gtk_size_group_add_widget (column, label);
  gtk_box_append (GTK_BOX (box), label);
  return label;
}

static GtkWidget *
create_header (GtkSizeGroup *names, GtkSizeGroup **groups)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);

  gtk_widget_add_css_class (box, "titles");
  add_cell (box, _ ("Algorithm"), names);
  for (guint i = 0; i < N_FIGURES; i++)
    gtk_widget_set_tooltip_text (add_cell (box, _ (columns[i].title), groups[i]),
                                 _ (columns[i].meaning));

  return box;
}

static void
create_row (Row *row, LdAlgorithm algorithm, GtkSizeGroup *names, GtkSizeGroup **groups)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);

  gtk_widget_add_css_class (add_cell (box, ld_algorithm_get_name (algorithm), names), "name");
  for (guint i = 0; i < N_FIGURES; i++)
    row->figures[i] = add_cell (box, "", groups[i]);

  row->note = add_cell (box, "", NULL);
  gtk_label_set_ellipsize (GTK_LABEL (row->note), PANGO_ELLIPSIZE_END);
  gtk_label_set_max_width_chars (GTK_LABEL (row->note), 1);
  gtk_widget_add_css_class (row->note, "dim-label");
  row->row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
}

static void
ld_algorithm_table_class_init (LdAlgorithmTableClass *klass)
{
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "algorithmtable");

  chosen_signal = g_signal_new ("algorithm-chosen", LD_TYPE_ALGORITHM_TABLE, G_SIGNAL_RUN_LAST, 0,
                                NULL, NULL, NULL, G_TYPE_NONE, 1, LD_TYPE_ALGORITHM);
}

static GtkWidget *
create_scroller (GtkWidget *child, GtkPolicyType across, GtkPolicyType down)
{
  GtkWidget *viewport =
      g_object_new (GTK_TYPE_VIEWPORT, "child", child, "scroll-to-focus", TRUE, NULL);

  return g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "hscrollbar-policy", across,
                       "vscrollbar-policy", down, "propagate-natural-width", TRUE, "vexpand", TRUE,
                       "focusable", FALSE, NULL);
}

static void
ld_algorithm_table_init (LdAlgorithmTable *self)
{
  g_autoptr (GtkSizeGroup) names = gtk_size_group_new (GTK_SIZE_GROUP_HORIZONTAL);
  GtkSizeGroup *groups[N_FIGURES];
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);

  for (guint i = 0; i < N_FIGURES; i++)
    groups[i] = gtk_size_group_new (GTK_SIZE_GROUP_HORIZONTAL);

  for (guint i = 0; i < LD_N_ALGORITHMS; i++)
    {
      create_row (&self->rows[i], i, names, groups);
      gtk_list_box_append (GTK_LIST_BOX (list), self->rows[i].row);
    }
  gtk_accessible_update_property (GTK_ACCESSIBLE (list), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Algorithms"), -1);
  g_signal_connect_swapped (list, "row-activated", G_CALLBACK (on_row_activated), self);

  /* The titles move sideways with the figures, but stay on top. */
  gtk_box_append (GTK_BOX (box), create_header (names, groups));
  gtk_box_append (GTK_BOX (box), create_scroller (list, GTK_POLICY_NEVER, GTK_POLICY_AUTOMATIC));
  adw_bin_set_child (ADW_BIN (self), create_scroller (box, GTK_POLICY_AUTOMATIC, GTK_POLICY_NEVER));

  for (guint i = 0; i < N_FIGURES; i++)
    g_object_unref (groups[i]);
  ld_algorithm_table_update (self, NULL, NULL);
}

static char *
format_time (gint64 microseconds)
{
  double milliseconds = (double) microseconds / G_TIME_SPAN_MILLISECOND;

  if (microseconds == 0)
    return g_strdup (_ ("< 1 µs"));
  if (milliseconds < 1)
    return g_strdup_printf (_ ("%u µs"), (guint) microseconds);
  if (milliseconds < 999.5)
    return g_strdup_printf (_ ("%.*f ms"), milliseconds < 9.95 ? 1 : 0, milliseconds);
  return g_strdup_printf (_ ("%.1f s"), milliseconds / 1000);
}

/* Returns what a screen reader says of them. */
static char *
show_figures (Row *row, LdTrials *trials, const LdResult *result)
{
  gboolean proven;
  guint excess = result->removed + result->added - ld_trials_get_shortest (trials, &proven);
  GString *spoken = g_string_new (NULL);
  char *texts[N_FIGURES] = {
    [REMOVED] = g_strdup_printf ("%'u", result->removed),
    [ADDED] = g_strdup_printf ("%'u", result->added),
    [CHANGES] = g_strdup_printf ("%'u", result->changes->len),
    [EXCESS] = g_strdup_printf ("%s%'u",
                                !proven      ? "≥ "
                                : excess > 0 ? "+"
                                             : "",
                                excess),
    [TIME] = format_time (result->microseconds),
  };

  for (guint i = 0; i < N_FIGURES; i++)
    {
      gtk_label_set_text (GTK_LABEL (row->figures[i]), texts[i]);
      g_string_append_printf (spoken, "%s%s: %s", i > 0 ? ", " : "", _ (columns[i].title),
                              texts[i]);
      g_free (texts[i]);
    }

  gtk_widget_set_css_classes (row->figures[EXCESS],
                              (const char *[]){ excess > 0 ? "warning" : "dim-label", NULL });
  return g_string_free (spoken, FALSE);
}

static const char *
get_note (const LdResult *result)
{
  if (result == NULL || result->state == LD_RESULT_DONE)
    return "";
  if (result->state == LD_RESULT_WAITING)
    return _ ("Calculating…");
  return result->state == LD_RESULT_REFUSED ? _ ("Files too large") : _ ("Too slow; stopped");
}

static void
update_row (Row *row, LdAlgorithm algorithm, LdTrials *trials, gboolean chosen)
{
  const LdResult *result = trials != NULL ? ld_trials_get_result (trials, algorithm) : NULL;
  gboolean done = result != NULL && result->state == LD_RESULT_DONE;
  const char *details = result != NULL && result->refusal != NULL
                            ? result->refusal
                            : ld_algorithm_get_summary (algorithm);
  g_autofree char *figures = done ? show_figures (row, trials, result) : NULL;
  g_autofree char *spoken =
      g_strdup_printf (chosen ? _ ("%s, in use. %s") : "%s. %s", ld_algorithm_get_name (algorithm),
                       done ? figures : get_note (result));

  for (guint i = 0; i < N_FIGURES; i++)
    gtk_widget_set_visible (row->figures[i], done);
  gtk_widget_set_visible (row->note, !done);
  gtk_label_set_text (GTK_LABEL (row->note), get_note (result));

  if (chosen)
    gtk_widget_add_css_class (row->row, "chosen");
  else
    gtk_widget_remove_css_class (row->row, "chosen");

  gtk_widget_set_tooltip_text (row->row, details);
  gtk_accessible_update_property (GTK_ACCESSIBLE (row->row), GTK_ACCESSIBLE_PROPERTY_LABEL, spoken,
                                  GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, details, -1);
}

void
ld_algorithm_table_update (LdAlgorithmTable *self, LdComparison *comparison, LdTrials *trials)
{
  for (guint i = 0; i < LD_N_ALGORITHMS; i++)
    update_row (&self->rows[i], i, trials,
                comparison != NULL && ld_comparison_get_algorithm (comparison) == i);
}
