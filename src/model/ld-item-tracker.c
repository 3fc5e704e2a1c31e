/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-position-map.h"
#include "ld-tracker.h"

/* A selected item. The counts pass 1 only if the list holds the same object more than once. */
typedef struct
{
  GObject *item;
  guint n_selected; /* rows that the user selected */
  guint n_shown;    /* rows that show it selected now */
} Choice;

typedef struct
{
  LdTracker base;
  GListModel *model;
  LdPositionMap *rows;   /* position -> Choice */
  GHashTable *choices;   /* item -> Choice */
  GHashTable *unsettled; /* the Choices whose counts differ */
  gboolean replaced;     /* some row holds the successor of its Choice's item */
} ItemTracker;

static void
choice_free (gpointer data)
{
  Choice *choice = data;

  g_object_unref (choice->item);
  g_free (choice);
}

/* A tree makes a new GtkTreeListRow for an item that moves, so it is the item inside that counts.
 */
static GObject *
dup_item (ItemTracker *self, guint position)
{
  g_autoptr (GObject) item = g_list_model_get_item (self->model, position);

  if (GTK_IS_TREE_LIST_ROW (item))
    return gtk_tree_list_row_get_item (GTK_TREE_LIST_ROW (item));
  return g_steal_pointer (&item);
}

static Choice *
find_choice (ItemTracker *self, GObject *item)
{
  Choice *choice = g_hash_table_lookup (self->choices, item);

  if (choice == NULL && self->base.update != NULL)
    {
      choice =
          g_hash_table_lookup (self->choices, ld_update_get_predecessor (self->base.update, item));
      self->replaced |= choice != NULL;
    }
  return choice;
}

static void
counts_changed (ItemTracker *self, Choice *choice)
{
  if (choice->n_shown != choice->n_selected)
    {
      g_hash_table_add (self->unsettled, choice);
      return;
    }

  g_hash_table_remove (self->unsettled, choice);
  if (choice->n_shown == 0)
    g_hash_table_remove (self->choices, choice->item);
}

static void
select_row (ItemTracker *self, guint position)
{
  g_autoptr (GObject) item = dup_item (self, position);
  Choice *choice;

  if (item == NULL)
    return;

  choice = find_choice (self, item);
  if (choice == NULL)
    {
      choice = g_new0 (Choice, 1);
      choice->item = g_object_ref (item);
      g_hash_table_insert (self->choices, item, choice);
    }
  choice->n_selected++;
  choice->n_shown++;
  ld_position_map_insert (&self->rows, position, choice);
}

static void
unselect_row (ItemTracker *self, guint position, Choice *choice)
{
  ld_position_map_free (ld_position_map_splice (&self->rows, position, 1, 1));
  choice->n_selected -= choice->n_selected > 0;
  choice->n_shown--;
  counts_changed (self, choice);
}

static gboolean
item_tracker_contains (LdTracker *tracker, guint position)
{
  return ld_position_map_lookup (((ItemTracker *) tracker)->rows, position) != NULL;
}

static guint
item_tracker_get_first (LdTracker *tracker)
{
  return ld_position_map_get_first (((ItemTracker *) tracker)->rows);
}

static void
add_position (guint position, gpointer choice, gpointer positions)
{
  gtk_bitset_add (positions, position);
}

static GtkBitset *
item_tracker_dup_positions (LdTracker *tracker)
{
  GtkBitset *positions = gtk_bitset_new_empty ();

  ld_position_map_foreach (((ItemTracker *) tracker)->rows, add_position, positions);
  return positions;
}

static void
item_tracker_clear (LdTracker *tracker)
{
  ItemTracker *self = (ItemTracker *) tracker;

  g_clear_pointer (&self->rows, ld_position_map_free);
  g_hash_table_remove_all (self->unsettled);
  g_hash_table_remove_all (self->choices);
  self->replaced = FALSE;
}

static void
item_tracker_free (LdTracker *tracker)
{
  ItemTracker *self = (ItemTracker *) tracker;

  ld_position_map_free (self->rows);
  g_hash_table_unref (self->unsettled);
  g_hash_table_unref (self->choices);
  g_free (self);
}

static void
item_tracker_change (LdTracker *tracker, const GtkBitset *positions, gboolean selected)
{
  ItemTracker *self = (ItemTracker *) tracker;
  GtkBitsetIter iter;
  guint position;

  for (gboolean more = gtk_bitset_iter_init_first (&iter, positions, &position); more;
       more = gtk_bitset_iter_next (&iter, &position))
    {
      Choice *choice = ld_position_map_lookup (self->rows, position);

      if (selected && choice == NULL)
        select_row (self, position);
      else if (!selected && choice != NULL)
        unselect_row (self, position, choice);
    }
}

static void
item_tracker_join (LdTracker *tracker, LdUpdate *update)
{
  tracker->update = update;
}

static void
row_removed (guint position, gpointer data, gpointer self)
{
  Choice *choice = data;

  choice->n_shown--;
  counts_changed (self, choice);
}

static void
item_tracker_splice (LdTracker *tracker, guint position, guint removed, guint added)
{
  ItemTracker *self = (ItemTracker *) tracker;
  LdPositionMap *taken = ld_position_map_splice (&self->rows, position, removed, added);

  /* In an update, an item may arrive in its new place before it leaves the old one. */
  GHashTable *expected = tracker->update != NULL ? self->choices : self->unsettled;

  ld_position_map_foreach (taken, row_removed, self);
  ld_position_map_free (taken);

  for (guint i = position; i < position + added && g_hash_table_size (expected) > 0; i++)
    {
      g_autoptr (GObject) item = dup_item (self, i);
      Choice *choice = find_choice (self, item);

      if (choice == NULL || (tracker->update == NULL && choice->n_shown >= choice->n_selected))
        continue;

      ld_position_map_insert (&self->rows, i, choice);
      choice->n_shown++;
      counts_changed (self, choice);
    }
}

static void
find_surplus (guint position, gpointer data, gpointer surplus)
{
  Choice *choice = data;

  if (choice->n_selected > 0)
    choice->n_selected--;
  else
    gtk_bitset_add (surplus, position);
}

/* Starts afresh from the rows, of which each item keeps as many as the user had selected. */
static void
rebuild (ItemTracker *self, GtkBitset *unselected)
{
  g_autoptr (GtkBitset) positions = item_tracker_dup_positions (&self->base);

  ld_position_map_foreach (self->rows, find_surplus, unselected);
  gtk_bitset_subtract (positions, unselected);
  item_tracker_clear (&self->base);
  item_tracker_change (&self->base, positions, TRUE);
}

static void
item_tracker_settle (LdTracker *tracker, GtkBitset *unselected)
{
  ItemTracker *self = (ItemTracker *) tracker;
  gboolean any_surplus = FALSE;
  GHashTableIter iter;
  Choice *choice;

  tracker->update = NULL;
  g_hash_table_iter_init (&iter, self->unsettled);
  while (g_hash_table_iter_next (&iter, (gpointer *) &choice, NULL))
    {
      g_hash_table_iter_remove (&iter);
      any_surplus |= choice->n_shown > choice->n_selected;
      choice->n_selected = MIN (choice->n_selected, choice->n_shown);
      if (choice->n_shown == 0)
        g_hash_table_remove (self->choices, choice->item);
    }

  if (any_surplus || self->replaced)
    rebuild (self, unselected);
}

LdTracker *
ld_item_tracker_new (GListModel *model)
{
  ItemTracker *self = g_new0 (ItemTracker, 1);

  self->base = (LdTracker){
    .free = item_tracker_free,
    .contains = item_tracker_contains,
    .get_first = item_tracker_get_first,
    .dup_positions = item_tracker_dup_positions,
    .clear = item_tracker_clear,
    .change = item_tracker_change,
    .join = item_tracker_join,
    .splice = item_tracker_splice,
    .settle = item_tracker_settle,
  };
  self->model = model;
  self->choices = g_hash_table_new_full (NULL, NULL, NULL, choice_free);
  self->unsettled = g_hash_table_new (NULL, NULL);
  return &self->base;
}
