/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* One new list on its way into a model. The steps are listed in their order. Those with a
 * deadline (in monotonic time) return FALSE when it has passed, and are then called again. */

#include "ld-keys.h"
#include "ld-list-model-private.h"
#include "ld-pairing.h"
#include "ld-properties.h"

#define LD_NO_DEADLINE G_MAXINT64

struct _LdUpdate
{
  LdListModel *model;

  /* The caller's list. An item that the model takes over from an owned list becomes NULL. */
  gpointer *given;
  guint n_new;
  gboolean owns_given;

  /* The model as it was at the beginning. */
  gpointer *old_items;
  guint n_old;
  GParamSpec *key_property;
  LdFuncs *identity;
  LdFuncs *updater;
  LdAlgorithm algorithm;

  LdKeys *keys;
  guint n_keys_read;

  GArray *runs;
  GHashTable *aliases;

  gpointer *new_items; /* what the model will hold; the old array itself if nothing changes */
  guint n_filled;
  guint n_runs_filled;
  guint8 *handed_on; /* 1 for each old item that has a new owner; NULL if none needs freeing */
  GArray *replaced;  /* new positions at which another object stands under an old key */
  LdCopier *copier;

  /* The signals so far have turned this many old items into this many new ones. */
  guint old_done;
  guint new_done;
  GHashTable *predecessors;
  GArray *listeners;
  GPtrArray *orphans; /* wrappers that now own an old item */

  guint n_old_released;
  guint n_given_released;
};

/* Borrows @items, until ld_update_own() or ld_update_fill(). */
LdUpdate *ld_update_new (LdListModel *model, gpointer const *items, guint n_items);
void ld_update_own (LdUpdate *self);

void ld_update_begin (LdUpdate *self);
gboolean ld_update_read_keys (LdUpdate *self, gint64 deadline);

/* The only step that may run on another thread. */
void ld_update_pair (LdUpdate *self, GCancellable *cancellable);

/* Brings kept items up to date and builds the new array. From here on there is no way back. */
gboolean ld_update_fill (LdUpdate *self, gint64 deadline);
void ld_update_announce (LdUpdate *self);

/* Frees the items that are not needed. May follow any step before ld_update_fill(), too. */
gboolean ld_update_release (LdUpdate *self, gint64 deadline);
void ld_update_free (LdUpdate *self);

/* For those who receive the signals, through whatever models lie in between: */

/* The update whose signal is being emitted on this thread, if any. */
LdUpdate *ld_update_get_current (void);

/* Calls @func after the last signal, and keeps @object alive until then. */
typedef void (*LdUpdateDoneFunc) (gpointer object);
void ld_update_call_when_done (LdUpdate *self, LdUpdateDoneFunc func, gpointer object);

/* The object that @item replaces under the same key, or NULL. */
gpointer ld_update_get_predecessor (LdUpdate *self, gpointer item);
