/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "test-stage.h"

static void
setup (GtkSignalListItemFactory *factory, GtkListItem *item)
{
  GtkWidget *label = gtk_label_new (NULL);
  GtkExpression *row = gtk_property_expression_new (GTK_TYPE_LIST_ITEM, NULL, "item");

  gtk_list_item_set_child (item, label);
  gtk_expression_bind (gtk_property_expression_new (TEST_TYPE_ROW, row, "text"), label, "label",
                       item);
}

static void
bind (GtkSignalListItemFactory *factory, GtkListItem *item)
{
  TestRow *row = gtk_list_item_get_item (item);

  gtk_widget_set_size_request (gtk_list_item_get_child (item), -1, row->id % 3 == 0 ? 30 : 22);
  g_object_set_data (G_OBJECT (gtk_list_item_get_child (item)), "row", row);
}

static void
unbind (GtkSignalListItemFactory *factory, GtkListItem *item)
{
  g_object_set_data (G_OBJECT (gtk_list_item_get_child (item)), "row", NULL);
}

GtkListItemFactory *
test_factory_new (void)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();

  g_signal_connect (factory, "setup", G_CALLBACK (setup), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (bind), NULL);
  g_signal_connect (factory, "unbind", G_CALLBACK (unbind), NULL);
  return factory;
}

static GtkWidget *
get_scroller (GtkWindow *stage)
{
  return gtk_widget_get_last_child (gtk_window_get_child (stage));
}

GtkWindow *
test_stage_new (GtkWidget *view)
{
  GtkWindow *stage = GTK_WINDOW (gtk_window_new ());
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);

  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
  gtk_box_append (GTK_BOX (box), gtk_entry_new ());
  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", view, "vexpand", TRUE, NULL));
  gtk_window_set_child (stage, box);
  gtk_window_set_default_size (stage, 240, 360);
  gtk_window_present (stage);
  while (gtk_widget_get_height (get_scroller (stage)) == 0)
    g_main_context_iteration (NULL, TRUE);
  test_stage_draw (stage);
  return stage;
}

void
test_stage_draw (GtkWindow *stage)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (stage));
  guint n_frames = 0;
  gulong handler =
      g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (test_count), &n_frames);

  /* After the first frame GTK moves a focus that has lost its widget, and may scroll for that. */
  for (guint wanted = 1; wanted <= 2; wanted++)
    {
      gtk_widget_queue_draw (GTK_WIDGET (stage));
      gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
      while (n_frames < wanted)
        g_main_context_iteration (NULL, TRUE);
    }
  g_signal_handler_disconnect (clock, handler);
}

GtkAdjustment *
test_stage_get_adjustment (GtkWindow *stage)
{
  return gtk_scrolled_window_get_vadjustment (GTK_SCROLLED_WINDOW (get_scroller (stage)));
}

void
test_stage_scroll (GtkWindow *stage, double fraction)
{
  GtkAdjustment *adjustment = test_stage_get_adjustment (stage);

  gtk_adjustment_set_value (adjustment, (int) (fraction * gtk_adjustment_get_upper (adjustment)));
  test_stage_draw (stage);
}

static void
collect (GtkWidget *widget, GtkWidget *scroller, GArray *seen)
{
  TestRow *item = g_object_get_data (G_OBJECT (widget), "row");
  GtkWidget *row = gtk_widget_get_parent (widget);
  graphene_rect_t bounds;

  if (!gtk_widget_get_mapped (widget))
    return;

  if (item != NULL && gtk_widget_compute_bounds (row, scroller, &bounds) &&
      bounds.origin.y + bounds.size.height > 0 &&
      bounds.origin.y < gtk_widget_get_height (scroller))
    {
      TestSeen found = { item->id, bounds.origin.y, row, gtk_label_get_text (GTK_LABEL (widget)) };

      /* In a column view the label is in a cell. */
      if (g_str_equal (gtk_widget_get_css_name (row), "cell"))
        found.row = gtk_widget_get_parent (row);
      g_array_append_val (seen, found);
    }

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    collect (child, scroller, seen);
}

GArray *
test_stage_look (GtkWindow *stage)
{
  GArray *seen = g_array_new (FALSE, FALSE, sizeof (TestSeen));

  collect (get_scroller (stage), get_scroller (stage), seen);
  return seen;
}

const TestSeen *
test_seen_find (GArray *seen, guint id)
{
  for (guint i = 0; i < seen->len; i++)
    {
      if (g_array_index (seen, TestSeen, i).id == id)
        return &g_array_index (seen, TestSeen, i);
    }
  return NULL;
}

void
test_stage_click (GtkWindow *stage, const TestSeen *seen)
{
  guint id = seen->id;

  g_assert_true (gtk_widget_activate_action (seen->row, "listitem.select", "(bb)", FALSE, FALSE));
  gtk_root_set_focus (GTK_ROOT (stage), seen->row);
  test_stage_draw (stage);
  g_assert_cmpuint (test_stage_get_focus (stage), ==, id);
}

guint
test_stage_get_focus (GtkWindow *stage)
{
  GtkWidget *widget = gtk_root_get_focus (GTK_ROOT (stage));

  if (widget == NULL || gtk_widget_get_root (widget) == NULL || GTK_IS_SCROLLABLE (widget))
    return G_MAXUINT;

  for (; widget != NULL; widget = gtk_widget_get_first_child (widget))
    {
      TestRow *item = g_object_get_data (G_OBJECT (widget), "row");

      if (item != NULL)
        return item->id;
    }
  return G_MAXUINT;
}
