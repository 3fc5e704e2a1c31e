/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-change-list.h"

#include "ld-sample.h"

#include <glib/gi18n-lib.h>

/* A model that only has a length: a row's position says all, and there can be millions. */
#define LD_TYPE_POSITIONS (ld_positions_get_type ())
G_DECLARE_FINAL_TYPE (LdPositions, ld_positions, LD, POSITIONS, GObject)

struct _LdPositions
{
  GObject parent_instance;

  guint length;
};

static GType
ld_positions_get_item_type (GListModel *model)
{
  return G_TYPE_OBJECT;
}

static guint
ld_positions_get_n_items (GListModel *model)
{
  return LD_POSITIONS (model)->length;
}

static gpointer
ld_positions_get_item (GListModel *model, guint position)
{
  return position < LD_POSITIONS (model)->length ? g_object_new (G_TYPE_OBJECT, NULL) : NULL;
}

static void
ld_positions_model_init (GListModelInterface *iface)
{
  iface->get_item_type = ld_positions_get_item_type;
  iface->get_n_items = ld_positions_get_n_items;
  iface->get_item = ld_positions_get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (LdPositions,
                               ld_positions,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, ld_positions_model_init))

static void
ld_positions_class_init (LdPositionsClass *klass)
{
}

static void
ld_positions_init (LdPositions *self)
{
}

struct _LdChangeList
{
  AdwBin parent_instance;

  gboolean as_signals;
  LdComparison *comparison;
  LdPositions *positions; /* the list view's */
  GtkStack *stack;
};

static guint chosen_signal;

G_DEFINE_FINAL_TYPE (LdChangeList, ld_change_list, ADW_TYPE_BIN)

static char *
format_lines (guint start, guint count)
{
  return count == 1 ? g_strdup_printf ("%u", start + 1)
                    : g_strdup_printf ("%u–%u", start + 1, start + count);
}

static char *
describe_change (const LdChange *change)
{
  g_autofree char *old_lines = format_lines (change->old_start, change->removed);
  g_autofree char *new_lines = format_lines (change->new_start, change->added);

  /* Translators: in these three, %s is a line number or a range such as "4–7". */
  if (change->kind == LD_CHANGE_KIND_INSERT)
    return g_strdup_printf (_ ("Insert %s"), new_lines);
  if (change->kind == LD_CHANGE_KIND_DELETE)
    return g_strdup_printf (_ ("Delete %s"), old_lines);
  return g_strdup_printf (_ ("Replace %s with %s"), old_lines, new_lines);
}

/* The first line that says something, among the first few. */
static char *
dup_sample (LdComparison *comparison, const LdChange *change)
{
  gboolean adds = change->added > 0;
  const LdText *text = ld_comparison_get_text (comparison, adds ? LD_SIDE_NEW : LD_SIDE_OLD);
  guint line = adds ? change->new_start : change->old_start;
  guint end = line + MIN (adds ? change->added : change->removed, 4);
  char *sample = ld_text_dup_sample (text, line);

  while (*sample == '\0' && ++line < end)
    {
      g_free (sample);
      sample = ld_text_dup_sample (text, line);
    }

  return sample;
}

static char *
dup_remark (LdChangeList *self, guint index, const LdChange *change)
{
  if (ld_comparison_is_change_ignored (self->comparison, index))
    return g_strdup (_ ("(ignored)"));
  return self->as_signals ? g_strdup ("") : dup_sample (self->comparison, change);
}

static void
on_setup (LdChangeList *self, GtkListItem *item)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);

  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_LABEL, "visible", !self->as_signals, "accessible-role",
                                GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  gtk_box_append (GTK_BOX (box), gtk_label_new (NULL));
  gtk_box_append (GTK_BOX (box), g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END,
                                               "hexpand", TRUE, "xalign", 0.0, NULL));
  gtk_widget_add_css_class (gtk_widget_get_last_child (box), "sample");
  gtk_list_item_set_child (item, box);
}

static void
on_bind (LdChangeList *self, GtkListItem *item)
{
  static const char *const signs[] = { "+", "−", "±" };
  static const char *const styles[] = { "success", "error", "accent" };
  GtkWidget *box = gtk_list_item_get_child (item);
  GtkWidget *sign = gtk_widget_get_first_child (box);
  guint index = gtk_list_item_get_position (item);
  guint n_changes;
  const LdChange *change = &ld_comparison_get_changes (self->comparison, &n_changes)[index];
  g_autofree char *title = self->as_signals
                               ? g_strdup_printf ("items-changed (%u, %u, %u)", change->new_start,
                                                  change->removed, change->added)
                               : describe_change (change);
  g_autofree char *sample = dup_remark (self, index, change);
  g_autofree char *spoken = g_strconcat (title, " ", sample, NULL);

  gtk_label_set_text (GTK_LABEL (sign), signs[change->kind]);
  gtk_widget_set_css_classes (sign, (const char *[]){ "sign", styles[change->kind], NULL });
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_next_sibling (sign)), title);
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_last_child (box)), sample);

  /* The row around the box has the focus. Before GTK 4.12 a list item cannot name it. */
  if (gtk_widget_get_parent (box) != NULL)
    gtk_accessible_update_property (GTK_ACCESSIBLE (gtk_widget_get_parent (box)),
                                    GTK_ACCESSIBLE_PROPERTY_LABEL, spoken, -1);
}

static void
on_activate (LdChangeList *self, guint position)
{
  g_signal_emit (self, chosen_signal, 0, position);
}

static void
ld_change_list_class_init (LdChangeListClass *klass)
{
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "changelist");

  chosen_signal = g_signal_new ("change-chosen", LD_TYPE_CHANGE_LIST, G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
ld_change_list_init (LdChangeList *self)
{
}

static GtkWidget *
create_list (LdChangeList *self)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  GtkWidget *list;

  self->positions = g_object_new (LD_TYPE_POSITIONS, NULL);
  g_signal_connect_swapped (factory, "setup", G_CALLBACK (on_setup), self);
  g_signal_connect_swapped (factory, "bind", G_CALLBACK (on_bind), self);

  list = gtk_list_view_new (
      GTK_SELECTION_MODEL (gtk_no_selection_new (G_LIST_MODEL (self->positions))), factory);
  gtk_list_view_set_single_click_activate (GTK_LIST_VIEW (list), TRUE);
  gtk_accessible_update_property (GTK_ACCESSIBLE (list), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  self->as_signals ? _ ("Signals") : _ ("Changes"), -1);
  if (self->as_signals)
    gtk_widget_add_css_class (list, "monospace");
  g_signal_connect_swapped (list, "activate", G_CALLBACK (on_activate), self);

  return g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", list, "vexpand", TRUE, NULL);
}

GtkWidget *
ld_change_list_new (gboolean as_signals)
{
  LdChangeList *self = g_object_new (LD_TYPE_CHANGE_LIST, NULL);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *empty = gtk_label_new (as_signals ? _ ("No signals") : _ ("No changes"));
  const char *legend = as_signals ? _ ("Position from 0, removed, added") : _ ("By line number");

  self->as_signals = as_signals;
  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_LABEL, "label", legend, "ellipsize", PANGO_ELLIPSIZE_END,
                                "xalign", 0.0, "css-classes",
                                (const char *[]){ "caption", "dim-label", "legend", NULL }, NULL));
  gtk_box_append (GTK_BOX (box), create_list (self));
  gtk_widget_add_css_class (empty, "dim-label");

  self->stack = GTK_STACK (gtk_stack_new ());
  gtk_stack_add_named (self->stack, empty, "empty");
  gtk_stack_add_named (self->stack, box, "list");
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->stack));
  return GTK_WIDGET (self);
}

void
ld_change_list_set_comparison (LdChangeList *self, LdComparison *comparison)
{
  guint before = self->positions->length;
  guint length = 0;

  if (comparison != NULL)
    ld_comparison_get_changes (comparison, &length);

  self->comparison = comparison;
  self->positions->length = length;
  g_list_model_items_changed (G_LIST_MODEL (self->positions), 0, before, length);
  gtk_stack_set_visible_child_name (self->stack, length > 0 ? "list" : "empty");
}
