/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* LdListView, in a window. */

#include "test-stage.h"

typedef struct
{
  LdListView *view;
  GtkWindow *stage;
  TestMirror *mirror;
  GPtrArray *list;
  GArray *before; /* what was on screen before the last refresh */
  GArray *seen;
  guint clicked;
} Scene;

static void
look (Scene *scene)
{
  g_clear_pointer (&scene->before, g_array_unref);
  scene->before = scene->seen;
  scene->seen = test_stage_look (scene->stage);
}

static void
click (Scene *scene, guint nth)
{
  look (scene);
  scene->clicked = g_array_index (scene->seen, TestSeen, nth).id;
  test_stage_click (scene->stage, &g_array_index (scene->seen, TestSeen, nth));
  look (scene);
}

static void
scene_init (Scene *scene, gconstpointer data)
{
  scene->view = LD_LIST_VIEW (ld_list_view_new (TEST_TYPE_ROW, "id", test_factory_new ()));
  scene->mirror = test_mirror_new (ld_list_view_get_model (scene->view));
  scene->list = test_list_count (800);
  test_set_and_check (scene->mirror, scene->list);
  scene->stage = test_stage_new (g_object_ref (GTK_WIDGET (scene->view)));
  test_stage_scroll (scene->stage, 0.5);
  click (scene, 5);
}

static void
scene_clear (Scene *scene, gconstpointer data)
{
  gtk_window_destroy (scene->stage);
  g_ptr_array_unref (scene->list);
  g_array_unref (scene->before);
  g_array_unref (scene->seen);
  test_mirror_free (scene->mirror);
  g_assert_finalize_object (scene->view);
  g_assert_cmpuint (test_row_count_alive (), ==, 0);
}

static void
refresh (Scene *scene)
{
  test_set_and_check (scene->mirror, scene->list);
  test_stage_draw (scene->stage);
  look (scene);
}

static gboolean
holds_still (Scene *scene, guint nth)
{
  const TestSeen *before = &g_array_index (scene->before, TestSeen, nth);
  const TestSeen *now = test_seen_find (scene->seen, before->id);

  return now != NULL && ABS (now->y - before->y) <= 1;
}

static void
assert_clicked (Scene *scene)
{
  TestRow *selected = ld_list_view_get_selected_item (scene->view);

  g_assert_nonnull (selected);
  g_assert_cmpuint (selected->id, ==, scene->clicked);
  g_assert_cmpuint (test_stage_get_focus (scene->stage), ==, scene->clicked);
}

static void
move_by_id (Scene *scene, guint id, guint to)
{
  test_list_move (scene->list, test_list_find (scene->list, id), to);
}

static void
test_focused_row_moves (Scene *scene, gconstpointer data)
{
  static const guint places[] = { 2, 790, 0, 799 };

  for (guint i = 0; i < G_N_ELEMENTS (places); i++)
    {
      move_by_id (scene, scene->clicked, places[i]);
      refresh (scene);
      assert_clicked (scene);
      for (guint nth = 0; nth < 5; nth++)
        g_assert_true (holds_still (scene, nth));
    }

  /* The keyboard goes on from where the item is now. */
  g_assert_true (gtk_widget_child_focus (GTK_WIDGET (scene->stage), GTK_DIR_UP));
  test_stage_draw (scene->stage);
  look (scene);
  g_assert_cmpuint (test_stage_get_focus (scene->stage), ==, 799);
  g_assert_nonnull (test_seen_find (scene->seen, 799));
}

static void
test_focused_row_deleted (Scene *scene, gconstpointer data)
{
  g_ptr_array_remove_index (scene->list, test_list_find (scene->list, scene->clicked));
  g_ptr_array_remove_range (scene->list, 10, 100);
  refresh (scene);
  g_assert_null (ld_list_view_get_selected_item (scene->view));
  g_assert_cmpuint (test_stage_get_focus (scene->stage), ==, scene->clicked + 1);
  g_assert_true (holds_still (scene, 4));
}

static void
test_top_row_moves (Scene *scene, gconstpointer data)
{
  click (scene, 0);
  for (guint i = 0; i < 4; i++)
    {
      move_by_id (scene, g_array_index (scene->seen, TestSeen, 0).id, i % 2 == 0 ? 795 : 5);
      refresh (scene);
      assert_clicked (scene);
      for (guint nth = 1; nth + 1 < scene->before->len; nth++)
        g_assert_true (holds_still (scene, nth));
    }
}

static void
test_sorted_anew (Scene *scene, gconstpointer data)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (10);

  for (guint i = 0; i < 3; i++)
    {
      guint top = test_list_find (scene->list, g_array_index (scene->seen, TestSeen, 0).id);

      test_list_shuffle (scene->list, rand);
      refresh (scene);
      assert_clicked (scene);
      g_assert_cmpuint (test_list_find (scene->list, g_array_index (scene->seen, TestSeen, 0).id),
                        ==, top);
    }
}

static void
test_stays_at_top (Scene *scene, gconstpointer data)
{
  /* A long jump goes by guessed heights, and lands a little off. */
  test_stage_scroll (scene->stage, 0);
  test_stage_scroll (scene->stage, 0);
  move_by_id (scene, 700, 0);
  move_by_id (scene, scene->clicked, 600);
  refresh (scene);
  assert_clicked (scene);
  g_assert_cmpuint (g_array_index (scene->seen, TestSeen, 0).id, ==, 700);
  g_assert_cmpfloat (gtk_adjustment_get_value (test_stage_get_adjustment (scene->stage)), ==, 0);
}

static void
test_focus_elsewhere (Scene *scene, gconstpointer data)
{
  GtkWidget *entry = gtk_widget_get_first_child (gtk_window_get_child (scene->stage));

  gtk_widget_grab_focus (entry);
  move_by_id (scene, scene->clicked, 0);
  refresh (scene);
  g_assert_true (gtk_widget_is_ancestor (gtk_window_get_focus (scene->stage), entry));
  g_assert_true (holds_still (scene, 0));

  g_assert_true (gtk_widget_grab_focus (GTK_WIDGET (scene->view)));
  g_assert_cmpuint (test_stage_get_focus (scene->stage), !=, G_MAXUINT);
}

static void
make_child_focusable (GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_label_set_selectable (GTK_LABEL (gtk_list_item_get_child (item)), TRUE);
}

static void
test_focus_inside_row (Scene *scene, gconstpointer data)
{
  g_autoptr (GtkListItemFactory) factory = test_factory_new ();

  g_signal_connect (factory, "setup", G_CALLBACK (make_child_focusable), NULL);

  /* GTK 4.8 trips over a new factory while a row has the focus. */
  gtk_window_set_focus (scene->stage, NULL);
  ld_list_view_set_factory (scene->view, factory);
  test_stage_draw (scene->stage);
  click (scene, 5);
  gtk_window_set_focus (scene->stage,
                        gtk_widget_get_first_child (gtk_window_get_focus (scene->stage)));

  move_by_id (scene, scene->clicked, test_list_find (scene->list, scene->clicked) + 3);
  refresh (scene);
  assert_clicked (scene);
  g_assert_true (GTK_IS_LABEL (gtk_window_get_focus (scene->stage)));

  /* The neighbour gets the focus as a row, so that a key cannot press its buttons. */
  g_ptr_array_remove_index (scene->list, test_list_find (scene->list, scene->clicked));
  refresh (scene);
  g_assert_cmpuint (test_stage_get_focus (scene->stage), ==, scene->clicked + 4);
  g_assert_false (GTK_IS_LABEL (gtk_window_get_focus (scene->stage)));
}

static void
test_random (Scene *scene, gconstpointer data)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (11);

  for (guint step = 0; step < 24; step++)
    {
      guint n_still = 0;
      guint n_seen = 0;
      TestRow *row;

      if (step % 4 == 0)
        click (scene, g_rand_int_range (rand, 1, 9));

      /* Two updates may come between frames, and each hold another row still. */
      for (guint n = 0; n <= step % 2; n++)
        {
          guint at = test_list_find (scene->list, scene->clicked);

          row = g_ptr_array_steal_index (scene->list, at);
          row->edition += step % 3 == 0;
          test_list_edit (scene->list, rand, g_rand_int_range (rand, 0, 40));
          g_ptr_array_insert (scene->list, MIN (at, scene->list->len), row);
          if (step % 4 == 2)
            move_by_id (scene, scene->clicked, g_rand_int_range (rand, 0, scene->list->len));
          test_set_and_check (scene->mirror, scene->list);
        }
      refresh (scene);

      assert_clicked (scene);
      for (guint nth = 0; nth < scene->before->len; nth++)
        {
          n_still += holds_still (scene, nth);
          n_seen +=
              test_seen_find (scene->seen, g_array_index (scene->before, TestSeen, nth).id) != NULL;
        }
      g_assert_cmpuint (n_seen, >, scene->before->len / 2);
      g_assert_true (n_still > 0 || step % 2 == 1);
    }
}

static void
test_empty_and_full (Scene *scene, gconstpointer data)
{
  for (guint step = 0; step < 6; step++)
    {
      g_ptr_array_unref (scene->list);
      scene->list = test_list_count (step % 2 * 100);
      refresh (scene);
      g_assert_cmpint (scene->seen->len > 0, ==, step % 2);
    }
}

static void
note_item (gpointer *noted, gpointer item)
{
  *noted = item;
}

static void
test_interface (Scene *scene, gconstpointer data)
{
  g_autoptr (GObject) stranger = g_object_new (G_TYPE_OBJECT, NULL);
  g_autoptr (GPtrArray) selected = NULL;
  gpointer activated = NULL;
  guint n_notifies = 0;

  g_test_expect_message ("ListDiff", G_LOG_LEVEL_CRITICAL, "*is a GObject*is TestRow");
  ld_list_view_set_items (scene->view, (gpointer *) &stranger, 1);
  g_test_assert_expected_messages ();
  test_assert_holds (scene->mirror->model, scene->list);

  g_signal_connect_swapped (scene->view, "item-activated", G_CALLBACK (note_item), &activated);
  gtk_widget_activate (gtk_window_get_focus (scene->stage));
  g_assert_true (activated == ld_list_view_get_selected_item (scene->view));

  g_signal_connect_swapped (scene->view, "notify::selected-item", G_CALLBACK (test_count),
                            &n_notifies);
  ld_list_view_set_selection_mode (scene->view, GTK_SELECTION_MULTIPLE);
  gtk_widget_activate_action (GTK_WIDGET (ld_list_view_get_inner_view (scene->view)),
                              "list.select-all", NULL);
  g_ptr_array_set_size (scene->list, 3);
  ld_list_view_set_list (scene->view, scene->list);
  selected = ld_list_view_dup_selected_items (scene->view);
  g_assert_cmpuint (selected->len, ==, 3);
  g_assert_cmpuint (n_notifies, ==, 1);
}

static void
test_closed_in_handler (void)
{
  GtkWidget *view = ld_list_view_new (TEST_TYPE_ROW, "id", test_factory_new ());
  LdListModel *model = ld_list_view_get_model (LD_LIST_VIEW (view));
  GtkWindow *stage;

  test_set_letters (model, "abc");
  stage = test_stage_new (view);
  g_object_add_weak_pointer (G_OBJECT (view), (gpointer *) &view);
  g_signal_connect_object (model, "items-changed", G_CALLBACK (gtk_window_destroy), stage,
                           G_CONNECT_SWAPPED);
  test_set_letters (model, "xabcy");
  g_assert_null (view);
  g_assert_cmpuint (test_row_count_alive (), ==, 0);
}

static void
test_builder (void)
{
  static const char ui[] = "<interface>"
                           "  <object class='LdListView' id='view'>"
                           "    <property name='selection-mode'>browse</property>"
                           "    <property name='model'>"
                           "      <object class='LdListModel'>"
                           "        <property name='key-property'>id</property>"
                           "        <property name='item-type'>TestRow</property>"
                           "      </object>"
                           "    </property>"
                           "  </object>"
                           "  <object class='LdSelection' id='selection'>"
                           "    <property name='mode'>multiple</property>"
                           "    <property name='model'>"
                           "      <object class='LdListModel' id='follower'>"
                           "        <property name='item-type'>TestRow</property>"
                           "        <property name='key-property'>text</property>"
                           "        <property name='move-policy'>split</property>"
                           "        <property name='max-signals'>7</property>"
                           "        <property name='algorithm'>patience</property>"
                           "        <property name='source' bind-source='view'"
                           "                  bind-property='model' bind-flags='sync-create'/>"
                           "      </object>"
                           "    </property>"
                           "  </object>"
                           "</interface>";
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_string (ui, -1);
  LdListView *view = LD_LIST_VIEW (gtk_builder_get_object (builder, "view"));
  LdListModel *follower = LD_LIST_MODEL (gtk_builder_get_object (builder, "follower"));

  test_set_letters (ld_list_view_get_model (view), "ab");
  test_set_letters (ld_list_view_get_model (view), "ba");
  g_assert_cmpuint (ld_selection_get_selected (ld_list_view_get_selection (view)), ==, 1);

  while (g_main_context_iteration (NULL, FALSE))
    ;
  test_assert_letters (gtk_builder_get_object (builder, "selection"), "ba");
  g_assert_cmpstr (ld_list_model_get_key_property (follower), ==, "text");
  g_assert_cmpint (ld_list_model_get_move_policy (follower), ==, LD_MOVE_POLICY_SPLIT);
  g_assert_cmpuint (ld_list_model_get_max_signals (follower), ==, 7);
  g_assert_cmpint (ld_list_model_get_algorithm (follower), ==, LD_ALGORITHM_PATIENCE);
}

static void
add (const char *path, void (*test) (Scene *, gconstpointer))
{
  g_test_add (path, Scene, NULL, scene_init, test, scene_clear);
}

int
main (int argc, char **argv)
{
  gtk_test_init (&argc, &argv, NULL);
  g_type_ensure (LD_TYPE_LIST_VIEW);
  g_type_ensure (LD_TYPE_LIST_MODEL);
  g_type_ensure (LD_TYPE_SELECTION);
  g_type_ensure (TEST_TYPE_ROW);

  add ("/list-view/focused-row-moves", test_focused_row_moves);
  add ("/list-view/focused-row-deleted", test_focused_row_deleted);
  add ("/list-view/top-row-moves", test_top_row_moves);
  add ("/list-view/sorted-anew", test_sorted_anew);
  add ("/list-view/stays-at-top", test_stays_at_top);
  add ("/list-view/focus-elsewhere", test_focus_elsewhere);
  add ("/list-view/focus-inside-row", test_focus_inside_row);
  add ("/list-view/random", test_random);
  add ("/list-view/empty-and-full", test_empty_and_full);
  add ("/list-view/interface", test_interface);
  g_test_add_func ("/list-view/closed-in-handler", test_closed_in_handler);
  g_test_add_func ("/list-view/builder", test_builder);
  return g_test_run ();
}
