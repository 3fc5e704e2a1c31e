/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* LdListModel under GTK's own views and selections, in a window. */

#include "test-stage.h"

typedef enum
{
  SELECTION_SINGLE,
  SELECTION_MULTI,
  SELECTION_LD,
  N_SELECTIONS
} SelectionKind;

typedef enum
{
  VIEW_LIST,
  VIEW_FILTERED_AND_SORTED,
  VIEW_COLUMNS,
  VIEW_GRID,
  N_VIEWS
} ViewKind;

typedef struct
{
  LdListModel *model;
  GtkSelectionModel *selection;
  GtkWindow *stage;
  TestMirror *mirror;
  GPtrArray *list;
  guint clicked; /* the id of the selected, focused row */
  int clicked_y;
} Scene;

static gboolean
is_shown (gpointer row, gpointer user_data)
{
  return TEST_ROW (row)->id % 50 != 49;
}

/* Sorting is stable, so this leaves most rows in the order of the list. */
static int
compare_rows (gconstpointer a, gconstpointer b, gpointer user_data)
{
  return (((const TestRow *) a)->id % 40 == 0) - (((const TestRow *) b)->id % 40 == 0);
}

static GtkWidget *
view_new (ViewKind kind, GtkSelectionModel *selection)
{
  if (kind == VIEW_GRID)
    return g_object_new (GTK_TYPE_GRID_VIEW, "model", selection, "max-columns", 2, NULL);
  if (kind != VIEW_COLUMNS)
    return g_object_new (GTK_TYPE_LIST_VIEW, "model", selection, NULL);

  return g_object_new (GTK_TYPE_COLUMN_VIEW, "model", selection, NULL);
}

static void
click_middle (Scene *scene)
{
  g_autoptr (GArray) seen = test_stage_look (scene->stage);
  const TestSeen *middle = &g_array_index (seen, TestSeen, seen->len / 2);

  g_assert_cmpuint (seen->len, >, 8);
  scene->clicked = middle->id;
  scene->clicked_y = middle->y;
  test_stage_click (scene->stage, middle);
}

static void
scene_init (Scene *scene, ViewKind view_kind, SelectionKind selection_kind, LdMovePolicy policy)
{
  g_autoptr (GtkListItemFactory) factory = test_factory_new ();
  GListModel *top;
  GtkWidget *view;

  scene->model = ld_list_model_new (TEST_TYPE_ROW, "id");
  scene->mirror = test_mirror_new (scene->model);
  scene->list = test_list_count (500);
  ld_list_model_set_move_policy (scene->model, policy);
  test_set_and_check (scene->mirror, scene->list);

  top = g_object_ref (G_LIST_MODEL (scene->model));
  if (view_kind == VIEW_FILTERED_AND_SORTED)
    {
      top = G_LIST_MODEL (gtk_sort_list_model_new (
          top, GTK_SORTER (gtk_custom_sorter_new (compare_rows, NULL, NULL))));
      top = G_LIST_MODEL (gtk_filter_list_model_new (
          top, GTK_FILTER (gtk_custom_filter_new (is_shown, NULL, NULL))));
    }
  if (selection_kind == SELECTION_SINGLE)
    scene->selection = GTK_SELECTION_MODEL (gtk_single_selection_new (top));
  else if (selection_kind == SELECTION_MULTI)
    scene->selection = GTK_SELECTION_MODEL (gtk_multi_selection_new (top));
  else
    scene->selection = GTK_SELECTION_MODEL (ld_selection_new (top, GTK_SELECTION_MULTIPLE));

  view = view_new (view_kind, scene->selection);
  if (view_kind == VIEW_COLUMNS)
    {
      g_autoptr (GtkColumnViewColumn) column =
          gtk_column_view_column_new ("Text", g_steal_pointer (&factory));

      gtk_column_view_append_column (GTK_COLUMN_VIEW (view), column);
    }
  else
    g_object_set (view, "factory", factory, NULL);

  scene->stage = test_stage_new (view);
  test_stage_scroll (scene->stage, 0.5);
  click_middle (scene);
}

static void
scene_clear (Scene *scene)
{
  gtk_window_destroy (scene->stage);
  g_object_unref (scene->selection);
  g_ptr_array_unref (scene->list);
  test_mirror_free (scene->mirror);
  g_object_unref (scene->model);
}

static void
refresh (Scene *scene)
{
  test_set_and_check (scene->mirror, scene->list);
  test_stage_draw (scene->stage);
}

static void
assert_selected (Scene *scene)
{
  g_autoptr (GtkBitset) selected = gtk_selection_model_get_selection (scene->selection);

  g_assert_cmpuint (gtk_bitset_get_size (selected), ==, 1);
  g_assert_cmpuint (test_peek (scene->selection, gtk_bitset_get_minimum (selected))->id, ==,
                    scene->clicked);
}

static void
assert_undisturbed (Scene *scene)
{
  g_autoptr (GArray) seen = test_stage_look (scene->stage);
  const TestSeen *row = test_seen_find (seen, scene->clicked);
  const TestRow *item = scene->list->pdata[test_list_find (scene->list, scene->clicked)];

  assert_selected (scene);
  g_assert_cmpuint (test_stage_get_focus (scene->stage), ==, scene->clicked);
  g_assert_nonnull (row);
  g_assert_cmpint (ABS (row->y - scene->clicked_y), <=, 1);
  g_assert_cmpstr (row->text, ==, item->text);
  g_assert_true (gtk_widget_get_state_flags (row->row) & GTK_STATE_FLAG_SELECTED);
}

/* Edits the rows before the clicked one and those after it, each among themselves. */
static void
edit_around (Scene *scene, GRand *rand)
{
  guint at = test_list_find (scene->list, scene->clicked);
  GPtrArray *after = test_list_new ();
  TestRow *row;

  while (scene->list->len > at + 1)
    g_ptr_array_add (after, g_ptr_array_steal_index (scene->list, at + 1));
  row = g_ptr_array_steal_index (scene->list, at);
  test_list_edit (scene->list, rand, g_rand_int_range (rand, 0, 15));
  test_list_edit (after, rand, g_rand_int_range (rand, 0, 15));

  g_free (row->text);
  row->text = g_strdup_printf ("Clicked %d", g_rand_int_range (rand, 0, 1000));
  g_ptr_array_add (scene->list, row);
  g_ptr_array_extend_and_steal (scene->list, after);
}

static void
test_random (gconstpointer data)
{
  SelectionKind kind = GPOINTER_TO_UINT (data) % N_SELECTIONS;
  LdMovePolicy policy = GPOINTER_TO_UINT (data) / N_SELECTIONS;
  g_autoptr (GRand) rand = g_rand_new_with_seed (GPOINTER_TO_UINT (data));
  Scene scene;

  scene_init (&scene, VIEW_LIST, kind, policy);
  for (guint step = 0; step < 10; step++)
    {
      edit_around (&scene, rand);

      if (step % 2 == 1)
        test_list_move (scene.list, g_rand_int_range (rand, 0, 50), scene.list->len - 1);
      if (step % 4 == 3)
        test_list_move (scene.list, scene.list->len - 2, g_rand_int_range (rand, 0, 50));
      refresh (&scene);
      assert_undisturbed (&scene);
    }

  /* Of split moves, only LdSelection keeps track. GTK 4.8 may leave the focus behind when its row
   * moves, even in one signal; that takes LdListView. */
  test_list_shuffle (scene.list, rand);
  refresh (&scene);
  if (policy == LD_MOVE_POLICY_SPAN || kind == SELECTION_LD)
    assert_selected (&scene);
  scene_clear (&scene);
}

static void
test_view (gconstpointer data)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (8);
  g_autoptr (GArray) before = NULL;
  g_autoptr (GArray) after = NULL;
  Scene scene;

  scene_init (&scene, GPOINTER_TO_UINT (data), SELECTION_SINGLE, LD_MOVE_POLICY_SPAN);
  before = test_stage_look (scene.stage);

  /* Two, so that a grid keeps its columns. */
  g_ptr_array_insert (scene.list, 0, test_row_new (1001, "On top", 0));
  g_ptr_array_insert (scene.list, 0, test_row_new (1002, "On top", 0));
  refresh (&scene);
  assert_undisturbed (&scene);
  after = test_stage_look (scene.stage);
  for (guint i = 2; i + 2 < before->len; i++)
    g_assert_nonnull (test_seen_find (after, g_array_index (before, TestSeen, i).id));

  for (guint step = 0; step < 4; step++)
    {
      edit_around (&scene, rand);
      refresh (&scene);
      assert_undisturbed (&scene);
    }

  for (guint step = 0; step < 4; step++)
    {
      g_autoptr (GArray) seen = NULL;

      g_ptr_array_unref (scene.list);
      scene.list = test_list_count (step % 2 * 100);
      refresh (&scene);
      seen = test_stage_look (scene.stage);
      g_assert_cmpint (seen->len > 0, ==, step % 2);
    }
  scene_clear (&scene);
}

static void
test_focused_row_goes (gconstpointer data)
{
  gboolean moves = GPOINTER_TO_UINT (data) % 2;
  g_autoptr (GArray) seen = NULL;
  Scene scene;
  guint at;

  scene_init (&scene, GPOINTER_TO_UINT (data) / 2, SELECTION_LD,
              moves ? LD_MOVE_POLICY_SPLIT : LD_MOVE_POLICY_SPAN);
  at = test_list_find (scene.list, scene.clicked);
  if (moves)
    test_list_move (scene.list, at, 3);
  else
    g_ptr_array_remove_index (scene.list, at);
  refresh (&scene);

  seen = test_stage_look (scene.stage);
  g_assert_nonnull (test_seen_find (seen, scene.clicked - 1));
  g_assert_nonnull (test_seen_find (seen, scene.clicked + 1));
  g_assert_cmpuint (test_stage_get_focus (scene.stage), ==, scene.clicked + 1);
  if (moves)
    assert_selected (&scene);
  else
    g_assert_null (ld_selection_get_selected_item (LD_SELECTION (scene.selection)));
  scene_clear (&scene);
}

static GtkWidget *
create_label (gpointer row, gpointer user_data)
{
  GtkWidget *label = gtk_label_new (NULL);

  g_object_bind_property (row, "text", label, "label", G_BINDING_SYNC_CREATE);
  return label;
}

static void
test_list_box (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (9);
  GtkListBox *box = GTK_LIST_BOX (gtk_list_box_new ());
  Scene scene = { .model = ld_list_model_new (TEST_TYPE_ROW, "id"), .clicked = 20 };
  GtkListBoxRow *selected;

  scene.mirror = test_mirror_new (scene.model);
  scene.list = test_list_count (40);
  gtk_list_box_bind_model (box, G_LIST_MODEL (scene.model), create_label, NULL, NULL);
  scene.stage = test_stage_new (GTK_WIDGET (box));
  refresh (&scene);
  selected = gtk_list_box_get_row_at_index (box, 20);
  gtk_list_box_select_row (box, selected);
  gtk_widget_grab_focus (GTK_WIDGET (selected));

  for (guint step = 0; step < 6; step++)
    {
      edit_around (&scene, rand);
      refresh (&scene);
      g_assert_true (gtk_list_box_get_selected_row (box) == selected);
      g_assert_true (gtk_window_get_focus (scene.stage) == GTK_WIDGET (selected));
      for (guint i = 0; i < scene.list->len; i++)
        {
          GtkWidget *label = gtk_list_box_row_get_child (gtk_list_box_get_row_at_index (box, i));

          g_assert_cmpstr (gtk_label_get_text (GTK_LABEL (label)), ==,
                           TEST_ROW (scene.list->pdata[i])->text);
        }
    }
  gtk_window_destroy (scene.stage);
  g_ptr_array_unref (scene.list);
  test_mirror_free (scene.mirror);
  g_object_unref (scene.model);
}

int
main (int argc, char **argv)
{
  static const char *const selections[] = { "single", "multi", "ld" };
  static const char *const views[] = { "list", "filtered-and-sorted", "columns", "grid" };

  gtk_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < 2 * N_SELECTIONS; i++)
    {
      g_autofree char *path = g_strdup_printf (
          "/stock/random/%s/%s", i < N_SELECTIONS ? "span" : "split", selections[i % N_SELECTIONS]);

      g_test_add_data_func (path, GUINT_TO_POINTER (i), test_random);
    }
  for (guint i = 0; i < N_VIEWS; i++)
    {
      g_autofree char *path = g_strconcat ("/stock/view/", views[i], NULL);

      g_test_add_data_func (path, GUINT_TO_POINTER (i), test_view);
    }
  g_test_add_func ("/stock/view/list-box", test_list_box);
  for (guint i = 0; i < 2 * N_VIEWS; i++)
    {
      g_autofree char *path = g_strdup_printf ("/stock/focused-row/%s/%s",
                                               i % 2 == 1 ? "moved" : "deleted", views[i / 2]);

      g_test_add_data_func (path, GUINT_TO_POINTER (i), test_focused_row_goes);
    }
  return g_test_run ();
}
