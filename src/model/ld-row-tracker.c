/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* During an update the selection is known for both lists, and is read as the model reads its
 * items: the new one up to the cursor, the old one after it. A signal costs nothing. */

#include "ld-tracker.h"

typedef struct
{
  LdTracker base;
  GtkBitset *rows;
  GtkBitset *new_rows; /* only during an update */
} RowTracker;

/* Where the update takes @old_rows. */
static GtkBitset *
carry (const LdUpdate *update, const GtkBitset *old_rows)
{
  GtkBitset *new_rows = gtk_bitset_new_empty ();
  guint lowest = gtk_bitset_get_minimum (old_rows);
  guint highest = gtk_bitset_get_maximum (old_rows);

  for (guint i = 0; lowest <= highest && i < update->runs->len; i++)
    {
      const LdRun *run = &g_array_index (update->runs, LdRun, i);
      guint first = MAX (lowest, run->old_start);
      guint last = MIN (highest, run->old_start + run->length - 1);
      guint shift = run->new_start - run->old_start;
      GtkBitsetIter iter;
      guint64 count;
      guint row;

      if (first > last)
        continue;

      count = first == last ? (guint64) gtk_bitset_contains (old_rows, first)
                            : gtk_bitset_get_size_in_range (old_rows, first, last);
      if (count == last - first + 1)
        gtk_bitset_add_range (new_rows, first + shift, count);
      else if (count > 0)
        {
          gtk_bitset_iter_init_at (&iter, old_rows, first, &row);
          for (; count > 0; count--, gtk_bitset_iter_next (&iter, &row))
            gtk_bitset_add (new_rows, row + shift);
        }
    }
  return new_rows;
}

static GtkBitset *
dup_before (const GtkBitset *rows, guint end)
{
  GtkBitset *head = gtk_bitset_new_range (0, end);

  gtk_bitset_intersect (head, rows);
  return head;
}

/* The rows from @start on, counted from @new_start instead. */
static GtkBitset *
dup_from (const GtkBitset *rows, guint start, guint new_start)
{
  GtkBitset *tail = gtk_bitset_copy (rows);

  gtk_bitset_splice (tail, 0, start, new_start);
  return tail;
}

static void
row_tracker_free (LdTracker *tracker)
{
  RowTracker *self = (RowTracker *) tracker;

  gtk_bitset_unref (self->rows);
  g_clear_pointer (&self->new_rows, gtk_bitset_unref);
  g_free (self);
}

static gboolean
row_tracker_contains (LdTracker *tracker, guint position)
{
  RowTracker *self = (RowTracker *) tracker;
  const LdUpdate *update = tracker->update;

  if (update == NULL)
    return gtk_bitset_contains (self->rows, position);
  if (position < update->new_done)
    return gtk_bitset_contains (self->new_rows, position);
  return position - update->new_done < update->n_old - update->old_done &&
         gtk_bitset_contains (self->rows, position - update->new_done + update->old_done);
}

static guint
row_tracker_get_first (LdTracker *tracker)
{
  RowTracker *self = (RowTracker *) tracker;
  const LdUpdate *update = tracker->update;
  GtkBitsetIter iter;
  guint row;

  if (update == NULL)
    return gtk_bitset_get_minimum (self->rows);
  if (gtk_bitset_get_minimum (self->new_rows) < update->new_done)
    return gtk_bitset_get_minimum (self->new_rows);
  if (gtk_bitset_iter_init_at (&iter, self->rows, update->old_done, &row))
    return row - update->old_done + update->new_done;
  return GTK_INVALID_LIST_POSITION;
}

static GtkBitset *
row_tracker_dup_positions (LdTracker *tracker)
{
  RowTracker *self = (RowTracker *) tracker;
  const LdUpdate *update = tracker->update;
  g_autoptr (GtkBitset) head = NULL;
  GtkBitset *positions;

  if (update == NULL)
    return gtk_bitset_copy (self->rows);

  head = dup_before (self->new_rows, update->new_done);
  positions = dup_from (self->rows, update->old_done, update->new_done);
  gtk_bitset_union (positions, head);
  return positions;
}

static void
row_tracker_clear (LdTracker *tracker)
{
  RowTracker *self = (RowTracker *) tracker;

  gtk_bitset_remove_all (self->rows);
  if (self->new_rows != NULL)
    gtk_bitset_remove_all (self->new_rows);
}

static void
row_tracker_change (LdTracker *tracker, const GtkBitset *positions, gboolean selected)
{
  void (*apply) (GtkBitset *, const GtkBitset *) =
      selected ? gtk_bitset_union : gtk_bitset_subtract;
  RowTracker *self = (RowTracker *) tracker;
  const LdUpdate *update = tracker->update;
  g_autoptr (GtkBitset) head = NULL;
  g_autoptr (GtkBitset) tail = NULL;
  g_autoptr (GtkBitset) carried = NULL;

  if (update == NULL)
    {
      apply (self->rows, positions);
      return;
    }

  head = dup_before (positions, update->new_done);
  tail = dup_from (positions, update->new_done, update->old_done);
  carried = carry (update, tail);
  apply (self->rows, tail);
  apply (self->new_rows, head);
  apply (self->new_rows, carried);
}

static void
row_tracker_join (LdTracker *tracker, LdUpdate *update)
{
  RowTracker *self = (RowTracker *) tracker;

  tracker->update = update;
  self->new_rows = carry (update, self->rows);
}

static void
row_tracker_splice (LdTracker *tracker, guint position, guint removed, guint added)
{
}

static void
row_tracker_settle (LdTracker *tracker, GtkBitset *unselected)
{
  RowTracker *self = (RowTracker *) tracker;

  if (g_steal_pointer (&tracker->update) == NULL)
    return;

  gtk_bitset_unref (self->rows);
  self->rows = g_steal_pointer (&self->new_rows);
}

LdTracker *
ld_row_tracker_new (void)
{
  RowTracker *self = g_new0 (RowTracker, 1);

  self->base = (LdTracker){
    .free = row_tracker_free,
    .contains = row_tracker_contains,
    .get_first = row_tracker_get_first,
    .dup_positions = row_tracker_dup_positions,
    .clear = row_tracker_clear,
    .change = row_tracker_change,
    .join = row_tracker_join,
    .splice = row_tracker_splice,
    .settle = row_tracker_settle,
  };
  self->rows = gtk_bitset_new_empty ();
  return &self->base;
}
