/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-row-probe.h"

struct _LdRowProbe
{
  GObject parent_instance;

  GtkSelectionModel *selection;
  GArray *asked; /* while probing */
};

static GType
ld_row_probe_get_item_type (GListModel *list)
{
  return G_TYPE_OBJECT;
}

static guint
ld_row_probe_get_n_items (GListModel *list)
{
  return g_list_model_get_n_items (G_LIST_MODEL (LD_ROW_PROBE (list)->selection));
}

static gpointer
ld_row_probe_get_item (GListModel *list, guint position)
{
  return g_list_model_get_item (G_LIST_MODEL (LD_ROW_PROBE (list)->selection), position);
}

static void
list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = ld_row_probe_get_item_type;
  iface->get_n_items = ld_row_probe_get_n_items;
  iface->get_item = ld_row_probe_get_item;
}

static gboolean
ld_row_probe_is_selected (GtkSelectionModel *model, guint position)
{
  LdRowProbe *self = LD_ROW_PROBE (model);
  LdProbedRow row = { position, NULL };

  if (self->asked != NULL)
    g_array_append_val (self->asked, row);
  return gtk_selection_model_is_selected (self->selection, position);
}

static GtkBitset *
ld_row_probe_get_selection_in_range (GtkSelectionModel *model, guint position, guint n_items)
{
  return gtk_selection_model_get_selection_in_range (LD_ROW_PROBE (model)->selection, position,
                                                     n_items);
}

static gboolean
ld_row_probe_set_selection (GtkSelectionModel *model, GtkBitset *selected, GtkBitset *mask)
{
  return gtk_selection_model_set_selection (LD_ROW_PROBE (model)->selection, selected, mask);
}

static void
selection_model_init (GtkSelectionModelInterface *iface)
{
  iface->is_selected = ld_row_probe_is_selected;
  iface->get_selection_in_range = ld_row_probe_get_selection_in_range;
  iface->set_selection = ld_row_probe_set_selection;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (LdRowProbe,
                               ld_row_probe,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init)
                                   G_IMPLEMENT_INTERFACE (GTK_TYPE_SELECTION_MODEL,
                                                          selection_model_init))

static void
ld_row_probe_finalize (GObject *object)
{
  LdRowProbe *self = LD_ROW_PROBE (object);

  g_signal_handlers_disconnect_by_data (self->selection, self);
  g_object_unref (self->selection);

  G_OBJECT_CLASS (ld_row_probe_parent_class)->finalize (object);
}

static void
ld_row_probe_class_init (LdRowProbeClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ld_row_probe_finalize;
}

static void
ld_row_probe_init (LdRowProbe *self)
{
}

LdRowProbe *
ld_row_probe_new (GtkSelectionModel *selection)
{
  LdRowProbe *self = g_object_new (LD_TYPE_ROW_PROBE, NULL);

  self->selection = g_object_ref (selection);
  g_signal_connect_swapped (selection, "items-changed", G_CALLBACK (g_list_model_items_changed),
                            self);
  g_signal_connect_swapped (selection, "selection-changed",
                            G_CALLBACK (gtk_selection_model_selection_changed), self);
  return self;
}

GArray *
ld_row_probe_list_rows (LdRowProbe *self, GtkWidget *view)
{
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (LdProbedRow));
  guint n_items = ld_row_probe_get_n_items (G_LIST_MODEL (self));
  guint n_widgets = 0;

  /* Told that any row may have changed, the view asks about each that has a widget, in order. */
  self->asked = rows;
  if (n_items > 0)
    gtk_selection_model_selection_changed (GTK_SELECTION_MODEL (self), 0, n_items);
  self->asked = NULL;

  for (GtkWidget *child = gtk_widget_get_first_child (view); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      if (!g_str_equal (gtk_widget_get_css_name (child), "row"))
        continue;
      if (n_widgets < rows->len)
        g_array_index (rows, LdProbedRow, n_widgets).widget = child;
      n_widgets++;
    }

  /* Should a GTK answer otherwise, knowing no rows is safer than knowing wrong ones. */
  if (n_widgets != rows->len)
    g_array_set_size (rows, 0);
  return rows;
}
