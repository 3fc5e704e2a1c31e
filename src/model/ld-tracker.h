/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* What LdSelection keeps its selection in. Between a change and settle(), a selected item may be
 * absent for a while, or be there twice, and is selected wherever it shows up. */

#include "ld-update.h"

#include <gtk/gtk.h>

typedef struct _LdTracker LdTracker;

struct _LdTracker
{
  /* The update whose signals are arriving, set by join() and cleared by settle(). */
  LdUpdate *update;

  void (*free) (LdTracker *self);
  gboolean (*contains) (LdTracker *self, guint position);
  guint (*get_first) (LdTracker *self);
  GtkBitset *(*dup_positions) (LdTracker *self);

  void (*clear) (LdTracker *self);
  void (*change) (LdTracker *self, const GtkBitset *positions, gboolean selected);

  void (*join) (LdTracker *self, LdUpdate *update);
  void (*splice) (LdTracker *self, guint position, guint removed, guint added);

  /* Forgets the items that did not come back. Adds to @unselected the rows that lose their
   * selection by this. */
  void (*settle) (LdTracker *self, GtkBitset *unselected);
};

/* For a selection directly on an LdListModel. It holds no items, but asks each update where the
 * rows go. */
LdTracker *ld_row_tracker_new (void);

/* For any other model. It holds the selected items and recognises them when they return. */
LdTracker *ld_item_tracker_new (GListModel *model);
