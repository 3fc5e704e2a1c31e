/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-list-model.h"

typedef struct _LdUpdate LdUpdate;
typedef struct _LdRequest LdRequest;
typedef struct _LdWrappers LdWrappers;

typedef enum
{
  LD_STORAGE_OBJECTS,
  LD_STORAGE_DATA,
  LD_STORAGE_STRINGS,
} LdStorage;

/* A caller's functions and their data. Counted, since an update outlasts a change of them. */
typedef struct
{
  LdHashFunc hash;
  LdEqualFunc equal;
  LdKeyFunc key;
  LdUpdateFunc update;
  gpointer user_data;
  GDestroyNotify destroy;
} LdFuncs;

LdFuncs *ld_funcs_new (LdFuncs funcs);
void ld_funcs_unref (LdFuncs *funcs);

/* Whose turn it is; see ld-queue.c. */
typedef struct
{
  gboolean busy;       /* an update is on the stack, so the caller is one of its handlers */
  LdUpdate *waiting;   /* the list that a handler set */
  LdRequest *latest;   /* the asynchronous list that will win, while it can still be dropped */
  LdRequest *applying; /* the one that has begun to change items, and will finish */
  guint n_workers;
  GQueue unreleased; /* LdUpdates that are over, but whose old list a worker may be reading */
} LdQueue;

struct _LdListModel
{
  GObject parent_instance;

  GType item_type;
  LdStorage storage;
  GBoxedCopyFunc copy_func;
  GDestroyNotify free_func;

  GParamSpec *key_property;
  LdFuncs *identity;
  LdFuncs *updater;
  LdAlgorithm algorithm;
  LdMovePolicy move_policy;
  guint max_signals;

  /* The old list for as long as an update is being announced. */
  gpointer *items;
  guint n_items;
  LdUpdate *announcing;
  LdWrappers *wrappers; /* NULL for objects */
  LdQueue queue;
  GArray *watches;

  GListModel *source;
  GSource *source_idle;
};

/* Tells observers that an update is over. */
void ld_list_model_emit_updated (LdListModel *self, gboolean length_changed);

/* Calls @func before the first signal of each update that has any. */
typedef void (*LdWatchFunc) (gpointer data, LdUpdate *update);
void ld_list_model_add_watch (LdListModel *self, LdWatchFunc func, gpointer data);
void ld_list_model_remove_watch (LdListModel *self, gpointer data);

/* Stops following the source, and tells nobody. */
void ld_list_model_drop_source (LdListModel *self);

/* These take items that have been checked. */
void ld_queue_set (LdListModel *model, gpointer const *items, guint n_items);
void ld_queue_set_async (LdListModel *model, gpointer const *items, guint n_items, GTask *task);
