/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-algorithms-view.h"
#include "ld-edit-graph.h"
#include "pairs.h"

typedef struct
{
  GtkWidget *window;
  GtkWidget *view;
  int chosen;
} Fixture;

typedef gboolean (*Match) (GtkWidget *widget, gconstpointer data);

/* Only what is on screen counts. */
static GtkWidget *
find (GtkWidget *widget, Match match, gconstpointer data)
{
  GtkWidget *found = NULL;

  if (!gtk_widget_get_mapped (widget))
    return NULL;
  if (match (widget, data))
    return widget;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find (child, match, data);
  return found;
}

static gboolean
has_text (GtkWidget *widget, gconstpointer pattern)
{
  return GTK_IS_LABEL (widget) &&
         g_pattern_match_simple (pattern, gtk_label_get_text (GTK_LABEL (widget)));
}

static gboolean
has_type (GtkWidget *widget, gconstpointer type)
{
  return g_type_is_a (G_OBJECT_TYPE (widget), GPOINTER_TO_SIZE (type));
}

#define FIND_TEXT(fixture, pattern) find ((fixture)->view, has_text, (pattern))
#define FIND_TYPE(fixture, type)                                                                   \
  ((gpointer) find ((fixture)->view, has_type, GSIZE_TO_POINTER (type)))

static void
set_flag (gboolean *flag)
{
  *flag = TRUE;
}

static void
wait_for_frame (Fixture *fixture)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (fixture->window);
  gboolean painted = FALSE;
  gulong handler = g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (set_flag), &painted);

  gtk_widget_queue_draw (fixture->window);
  WAIT_UNTIL (painted);
  g_signal_handler_disconnect (clock, handler);
}

static void
show (Fixture *fixture, LdComparison *comparison)
{
  ld_algorithms_view_set_comparison (LD_ALGORITHMS_VIEW (fixture->view), comparison);
  wait_for_frame (fixture);
  WAIT_UNTIL (FIND_TEXT (fixture, "Calculating…") == NULL);
  wait_for_frame (fixture);
}

static void
open_tab (Fixture *fixture, const char *title)
{
  GtkWidget *panels = adw_bin_get_child (ADW_BIN (fixture->view));

  for (GtkWidget *tab = gtk_widget_get_first_child (panels); tab != NULL;
       tab = gtk_widget_get_next_sibling (tab))
    if (GTK_IS_BUTTON (tab) && find (tab, has_text, title) != NULL)
      {
        g_signal_emit_by_name (tab, "clicked");
        wait_for_frame (fixture);
        return;
      }

  g_assert_not_reached ();
}

static void
on_chosen (Fixture *fixture, guint what)
{
  fixture->chosen = what;
}

static void
set_up (Fixture *fixture, gconstpointer width)
{
  fixture->chosen = -1;
  fixture->window = adw_window_new ();
  fixture->view = g_object_ref_sink (g_object_new (LD_TYPE_ALGORITHMS_VIEW, NULL));
  g_signal_connect_swapped (fixture->view, "algorithm-chosen", G_CALLBACK (on_chosen), fixture);
  g_signal_connect_swapped (fixture->view, "change-chosen", G_CALLBACK (on_chosen), fixture);

  adw_window_set_content (ADW_WINDOW (fixture->window), fixture->view);
  gtk_window_set_default_size (GTK_WINDOW (fixture->window), GPOINTER_TO_INT (width), 320);
  gtk_window_present (GTK_WINDOW (fixture->window));
  wait_for_frame (fixture);
}

static void
tear_down (Fixture *fixture, gconstpointer width)
{
  gtk_window_set_focus (GTK_WINDOW (fixture->window), NULL);
  adw_window_set_content (ADW_WINDOW (fixture->window), NULL);
  gtk_window_destroy (GTK_WINDOW (fixture->window));
  g_assert_finalize_object (fixture->view);
}

/* patience anchors on u, the one unique line, and so gives up the three a. */
static LdComparison *
compare_example (LdAlgorithm algorithm)
{
  return compare (text_from_words ("u a a a"), text_from_words ("a a a u <b>&amp;"), algorithm);
}

static void
assert_row (Fixture *fixture, const char *name, const char *pattern)
{
  GString *text = g_string_new (NULL);
  g_autofree char *shown = NULL;

  for (GtkWidget *cell = FIND_TEXT (fixture, name); cell != NULL;
       cell = gtk_widget_get_next_sibling (cell))
    if (gtk_widget_get_mapped (cell))
      g_string_append_printf (text, "%s|", gtk_label_get_text (GTK_LABEL (cell)));

  shown = g_string_free (text, FALSE);
  if (!g_pattern_match_simple (pattern, shown))
    g_error ("The row reads “%s”, not “%s”", shown, pattern);
}

static void
test_table (Fixture *fixture, gconstpointer width)
{
  g_autoptr (LdComparison) comparison = compare_example (LD_ALGORITHM_AUTO);
  g_autoptr (LdComparison) patient = compare_again (comparison, LD_ALGORITHM_PATIENCE);
  GtkWidget *row;

  ld_algorithms_view_set_comparison (LD_ALGORITHMS_VIEW (fixture->view), comparison);
  assert_row (fixture, "patience", "patience|Calculating…|");
  show (fixture, comparison);
  assert_row (fixture, "myers", "myers|1|2|2|0|*s|");
  assert_row (fixture, "patience", "patience|3|4|2|+4|*s|");

  /* The mark follows the comparison, not the click: the window may refuse. */
  row = gtk_widget_get_ancestor (FIND_TEXT (fixture, "patience"), GTK_TYPE_LIST_BOX_ROW);
  gtk_widget_activate (row);
  g_assert_cmpint (fixture->chosen, ==, LD_ALGORITHM_PATIENCE);
  g_assert_false (gtk_widget_has_css_class (row, "chosen"));

  ld_algorithms_view_set_comparison (LD_ALGORITHMS_VIEW (fixture->view), patient);
  g_assert_true (gtk_widget_has_css_class (row, "chosen"));
  g_assert_null (FIND_TEXT (fixture, "Calculating…"));
  gtk_test_accessible_assert_property (row, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                       ld_algorithm_get_summary (LD_ALGORITHM_PATIENCE));

  show (fixture, NULL);
  assert_row (fixture, "myers", "myers||");
}

static void
test_lists (Fixture *fixture, gconstpointer width)
{
  g_autoptr (LdComparison) comparison = compare_example (LD_ALGORITHM_LCS);
  g_autoptr (LdTrace) trace = ld_trace_new ();
  g_auto (LdMarks) marks = { 0 };
  g_autofree char *working = NULL;
  GtkWidget *row;

  show (fixture, comparison);
  open_tab (fixture, "Changes");
  g_assert_nonnull (FIND_TEXT (fixture, "Delete 1"));
  g_assert_nonnull (FIND_TEXT (fixture, "Insert 4–5"));
  row = gtk_widget_get_parent (gtk_widget_get_parent (FIND_TEXT (fixture, "Insert 4–5")));
  gtk_test_accessible_assert_property (row, GTK_ACCESSIBLE_PROPERTY_LABEL, "Insert 4–5 u");
  gtk_widget_activate (row);
  g_assert_cmpint (fixture->chosen, ==, 1);

  open_tab (fixture, "Signals");
  g_assert_null (FIND_TEXT (fixture, "Delete 1"));
  g_assert_nonnull (FIND_TEXT (fixture, "items-changed (3, 0, 2)"));
  row = FIND_TEXT (fixture, "items-changed (0, 1, 0)");
  gtk_widget_activate (gtk_widget_get_parent (gtk_widget_get_parent (row)));
  g_assert_cmpint (fixture->chosen, ==, 0);

  open_tab (fixture, "Working");
  ld_engine_mark (ld_comparison_get_ids (comparison), LD_ALGORITHM_LCS, trace, &marks, NULL, NULL);
  g_object_get (gtk_text_view_get_buffer (FIND_TYPE (fixture, GTK_TYPE_TEXT_VIEW)), "text",
                &working, NULL);
  g_assert_cmpstr (working, ==, trace->text->str);
  g_assert_cmpint (gtk_widget_get_width (fixture->view), <=, GPOINTER_TO_INT (width));
}

static gboolean
wraps (GtkTextView *view, const char *start_of_line)
{
  GtkTextIter start, end;

  gtk_text_buffer_get_start_iter (gtk_text_view_get_buffer (view), &start);
  g_assert_true (gtk_text_iter_forward_search (&start, start_of_line, 0, &start, NULL, NULL));
  end = start;
  gtk_text_view_forward_display_line_end (view, &end);
  return !gtk_text_iter_ends_line (&end);
}

static void
test_working_wraps (Fixture *fixture, gconstpointer width)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);
  g_autoptr (LdComparison) comparison =
      compare (random_text (rand, 30, 9), random_text (rand, 5, 9), LD_ALGORITHM_LCS);

  show (fixture, comparison);
  open_tab (fixture, "Working");
  g_assert_true (wraps (FIND_TYPE (fixture, GTK_TYPE_TEXT_VIEW), "Items in common"));
  g_assert_false (wraps (FIND_TYPE (fixture, GTK_TYPE_TEXT_VIEW), "2 | "));
  g_assert_false (wraps (FIND_TYPE (fixture, GTK_TYPE_TEXT_VIEW), "----"));
}

static void
test_lines_stay_text (Fixture *fixture, gconstpointer width)
{
  g_autoptr (LdComparison) comparison =
      compare (text_from_words ("é k"), text_from_words ("é <b>&amp;</b> k \xff\x1b"), 0);

  show (fixture, comparison);
  g_assert_nonnull (FIND_TEXT (fixture, "<b>&amp;</b>"));
  g_assert_nonnull (FIND_TEXT (fixture, "Insert 4"));
}

/* How many pixels of the graph have just this colour. */
static guint
count_pixels (LdEditGraph *graph, guint32 rgb)
{
  GtkWidget *widget = GTK_WIDGET (graph);
  int n_pixels = gtk_widget_get_width (widget) * gtk_widget_get_height (widget);
  cairo_surface_t *surface = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, gtk_widget_get_width (widget), gtk_widget_get_height (widget));
  cairo_t *cr = cairo_create (surface);
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  g_autoptr (GskRenderNode) node = NULL;
  guint count = 0;

  GTK_WIDGET_GET_CLASS (widget)->snapshot (widget, snapshot);
  node = gtk_snapshot_free_to_node (snapshot);
  gsk_render_node_draw (node, cr);
  cairo_surface_flush (surface);
  for (int i = 0; i < n_pixels; i++)
    count += ((guint32 *) cairo_image_surface_get_data (surface))[i] == (0xff000000 | rgb);

  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  return count;
}

#define BLUE 0x3584e4
#define ORANGE 0xff7800

static gboolean
press (LdEditGraph *graph, guint key)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (GTK_WIDGET (graph));
  gboolean handled = FALSE;

  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_EVENT_CONTROLLER_KEY (controller))
        g_signal_emit_by_name (controller, "key-pressed", key, 0, 0, &handled);
    }
  return handled;
}

/* The example, twice, among 100,000 lines. */
static LdText *
long_text (const char *example)
{
  GString *content = g_string_new (NULL);

  for (guint i = 1; i <= 100000; i++)
    g_string_append_printf (content, i == 30000 || i == 90000 ? example : "%u\n", i);
  return text_from (content);
}

static void
test_long_graph (Fixture *fixture, gconstpointer width)
{
  g_autoptr (LdComparison) comparison =
      compare (long_text ("u%u\na\na\na\n"), long_text ("a\na\na\nu%u\n"), LD_ALGORITHM_AUTO);
  LdEditGraph *graph;
  LdArea view;

  show (fixture, comparison);
  assert_row (fixture, "lcs", "lcs|Files too large|");
  graph = FIND_TYPE (fixture, LD_TYPE_EDIT_GRAPH);

  gtk_drop_down_set_selected (FIND_TYPE (fixture, GTK_TYPE_DROP_DOWN), LD_ALGORITHM_LCS);
  g_assert_nonnull (FIND_TEXT (fixture, "The files are too large for lcs"));
  g_assert_cmpuint (count_pixels (graph, ORANGE), ==, 0);
  gtk_drop_down_set_selected (FIND_TYPE (fixture, GTK_TYPE_DROP_DOWN), LD_ALGORITHM_PATIENCE);
  g_assert_nonnull (FIND_TEXT (fixture, "The paths part in 2 places"));

  gtk_widget_activate_action (GTK_WIDGET (graph), "graph.step", "i", -1);
  g_assert_nonnull (FIND_TEXT (fixture, "Place 2 of 2, from old line 90003"));
  view = ld_edit_graph_get_view (graph);
  g_assert_true (ld_area_contains (&view, (LdPoint){ 90004, 90004 }));
  g_assert_cmpfloat (ld_area_get_size (&view).x, <, 20);
  g_assert_cmpuint (count_pixels (graph, BLUE), >, 100);
  g_assert_cmpuint (count_pixels (graph, ORANGE), >, 50);

  g_assert_true (press (graph, GDK_KEY_Return));
  g_assert_cmpint (fixture->chosen, >=, 2);
  press (graph, GDK_KEY_Right);
  g_assert_cmpfloat (ld_edit_graph_get_view (graph).start.x, >, view.start.x);
  press (graph, GDK_KEY_0);
  g_assert_cmpfloat (ld_edit_graph_get_view (graph).end.x, ==, 100006);
  g_assert_false (press (graph, GDK_KEY_Tab));

  /* However far in, the path stays in sight. */
  while (ld_edit_graph_can_zoom (graph, TRUE))
    {
      press (graph, GDK_KEY_plus);
      press (graph, GDK_KEY_Left);
      g_assert_cmpuint (count_pixels (graph, BLUE), >, 50);
    }
}

static void
test_odd_shapes (Fixture *fixture, gconstpointer width)
{
  static const guint sizes[][2] = { { 0, 0 },    { 0, 3 },   { 3, 0 },
                                    { 1, 5000 }, { 40, 40 }, { 900, 2 } };
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
    {
      g_autoptr (LdComparison) comparison =
          compare (random_text (rand, sizes[i][0], 9), random_text (rand, sizes[i][1], 9), i);
      LdEditGraph *graph;

      show (fixture, comparison);
      graph = FIND_TYPE (fixture, LD_TYPE_EDIT_GRAPH);
      g_assert_cmpint (count_pixels (graph, BLUE) > 0, ==, i > 0);
      g_assert_cmpint (FIND_TEXT (fixture, "No changes") != NULL, ==, i == 0);
      press (graph, GDK_KEY_plus);
      press (graph, GDK_KEY_Down);
      press (graph, GDK_KEY_Return);
      wait_for_frame (fixture);
      press (graph, GDK_KEY_0);
    }
}

static void
test_hidden (Fixture *fixture, gconstpointer width)
{
  g_autoptr (LdComparison) comparison = compare_example (LD_ALGORITHM_AUTO);

  gtk_widget_set_visible (fixture->view, FALSE);
  ld_algorithms_view_set_comparison (LD_ALGORITHMS_VIEW (fixture->view), comparison);
  for (guint i = 0; i < 5; i++)
    wait_for_frame (fixture);

  gtk_widget_set_visible (fixture->view, TRUE);
  assert_row (fixture, "auto", "auto|Calculating…|");
  WAIT_UNTIL (FIND_TEXT (fixture, "The paths part in 1 place") != NULL);
}

int
main (int argc, char **argv)
{
  gconstpointer wide = GINT_TO_POINTER (1100);
  gconstpointer narrow = GINT_TO_POINTER (360);

  gtk_test_init (&argc, &argv, NULL);
  adw_init ();

  g_test_add ("/algorithms/table", Fixture, wide, set_up, test_table, tear_down);
  g_test_add ("/algorithms/table/narrow", Fixture, narrow, set_up, test_table, tear_down);
  g_test_add ("/algorithms/lists", Fixture, wide, set_up, test_lists, tear_down);
  g_test_add ("/algorithms/lists/narrow", Fixture, narrow, set_up, test_lists, tear_down);
  g_test_add ("/algorithms/working-wraps", Fixture, narrow, set_up, test_working_wraps, tear_down);
  g_test_add ("/algorithms/text", Fixture, wide, set_up, test_lines_stay_text, tear_down);
  g_test_add ("/algorithms/long-graph", Fixture, wide, set_up, test_long_graph, tear_down);
  g_test_add ("/algorithms/odd-shapes", Fixture, wide, set_up, test_odd_shapes, tear_down);
  g_test_add ("/algorithms/hidden", Fixture, wide, set_up, test_hidden, tear_down);
  return g_test_run ();
}
