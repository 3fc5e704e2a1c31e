/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The model as an object: its properties, and reading it. ld-list-model-input.c feeds it. */

#include "ld-data-item.h"
#include "ld-wrappers.h"

#include <gtk/gtk.h>

/**
 * LdListModel:
 *
 * A list model that is given whole lists, and announces only what differs.
 *
 * ```c
 * LdListModel *model = ld_list_model_new (MY_TYPE_ROW, "id");
 * ld_list_model_set_list (model, rows);
 * ```
 *
 * An item whose key stays keeps its object, also when it moves, and gets the content of the
 * fresh one. Selection, focus and scroll position therefore survive a refresh.
 *
 * Use a model from one thread only.
 */

/* GtkListView spends tens of microseconds on a signal; past this many, wider ones are cheaper. */
#define DEFAULT_MAX_SIGNALS 1000

/* How far ahead objects are fetched into the cache. */
#define LOOKAHEAD 8

enum
{
  PROP_ALGORITHM = 1,
  PROP_ITEM_TYPE,
  PROP_KEY_PROPERTY,
  PROP_MAX_SIGNALS,
  PROP_MOVE_POLICY,
  PROP_N_ITEMS,
  PROP_SOURCE,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];
static guint updated_signal;

G_DEFINE_ENUM_TYPE (LdMovePolicy,
                    ld_move_policy,
                    G_DEFINE_ENUM_VALUE (LD_MOVE_POLICY_SPAN, "span"),
                    G_DEFINE_ENUM_VALUE (LD_MOVE_POLICY_SPLIT, "split"))

static guint
count_items (const LdListModel *self)
{
  const LdUpdate *update = self->announcing;

  return update != NULL ? update->new_done + (self->n_items - update->old_done) : self->n_items;
}

static gpointer
peek_item (const LdListModel *self, guint position)
{
  const LdUpdate *update = self->announcing;

  if (position >= count_items (self))
    return NULL;
  if (update == NULL)
    return self->items[position];
  if (position < update->new_done)
    return update->new_items[position];
  return self->items[position - update->new_done + update->old_done];
}

static GType
ld_list_model_get_item_type (GListModel *list)
{
  return ((LdListModel *) list)->item_type;
}

static guint
ld_list_model_get_n_items (GListModel *list)
{
  return count_items ((LdListModel *) list);
}

static gpointer
ld_list_model_get_item (GListModel *list, guint position)
{
  LdListModel *self = (LdListModel *) list;
  gpointer item = peek_item (self, position);

  if (item == NULL)
    return NULL;
  if (self->wrappers != NULL)
    return ld_wrappers_get (self->wrappers, position, item);

  /* GTK walks through all rows of a wide signal in search of those it follows. */
  __builtin_prefetch (peek_item (self, position + LOOKAHEAD));
  return g_object_ref (item);
}

static void
list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = ld_list_model_get_item_type;
  iface->get_n_items = ld_list_model_get_n_items;
  iface->get_item = ld_list_model_get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (LdListModel,
                               ld_list_model,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init))

static void
ld_list_model_dispose (GObject *object)
{
  ld_list_model_drop_source (LD_LIST_MODEL (object));

  G_OBJECT_CLASS (ld_list_model_parent_class)->dispose (object);
}

static void
ld_list_model_finalize (GObject *object)
{
  LdListModel *self = LD_LIST_MODEL (object);

  g_clear_pointer (&self->wrappers, ld_wrappers_free);
  for (guint i = 0; self->free_func != NULL && i < self->n_items; i++)
    g_clear_pointer (&self->items[i], self->free_func);
  g_free (self->items);
  g_clear_pointer (&self->watches, g_array_unref);
  g_clear_pointer (&self->identity, ld_funcs_unref);
  g_clear_pointer (&self->updater, ld_funcs_unref);

  G_OBJECT_CLASS (ld_list_model_parent_class)->finalize (object);
}

static void
ld_list_model_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  LdListModel *self = LD_LIST_MODEL (object);

  switch (id)
    {
    case PROP_ALGORITHM:
      g_value_set_enum (value, self->algorithm);
      break;
    case PROP_ITEM_TYPE:
      g_value_set_gtype (value, self->item_type);
      break;
    case PROP_KEY_PROPERTY:
      g_value_set_string (value, ld_list_model_get_key_property (self));
      break;
    case PROP_MAX_SIGNALS:
      g_value_set_uint (value, self->max_signals);
      break;
    case PROP_MOVE_POLICY:
      g_value_set_enum (value, self->move_policy);
      break;
    case PROP_N_ITEMS:
      g_value_set_uint (value, count_items (self));
      break;
    case PROP_SOURCE:
      g_value_set_object (value, self->source);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
ld_list_model_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  LdListModel *self = LD_LIST_MODEL (object);

  switch (id)
    {
    case PROP_ALGORITHM:
      ld_list_model_set_algorithm (self, g_value_get_enum (value));
      break;
    case PROP_ITEM_TYPE:
      self->item_type = g_value_get_gtype (value);
      break;
    case PROP_KEY_PROPERTY:
      ld_list_model_set_key_property (self, g_value_get_string (value));
      break;
    case PROP_MAX_SIGNALS:
      ld_list_model_set_max_signals (self, g_value_get_uint (value));
      break;
    case PROP_MOVE_POLICY:
      ld_list_model_set_move_policy (self, g_value_get_enum (value));
      break;
    case PROP_SOURCE:
      ld_list_model_set_source (self, g_value_get_object (value));
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
ld_list_model_class_init (LdListModelClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  const GParamFlags flags = G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS;

  object_class->dispose = ld_list_model_dispose;
  object_class->finalize = ld_list_model_finalize;
  object_class->get_property = ld_list_model_get_property;
  object_class->set_property = ld_list_model_set_property;

  /**
   * LdListModel:algorithm:
   *
   * How lists are compared. Where the chosen algorithm refuses a list as too large, the model
   * uses `LD_ALGORITHM_AUTO` for that update.
   */
  properties[PROP_ALGORITHM] =
      g_param_spec_enum ("algorithm", NULL, NULL, LD_TYPE_ALGORITHM, LD_ALGORITHM_AUTO, flags);

  /**
   * LdListModel:item-type:
   *
   * The class or interface of the items.
   */
  properties[PROP_ITEM_TYPE] =
      g_param_spec_gtype ("item-type", NULL, NULL, G_TYPE_OBJECT, flags | G_PARAM_CONSTRUCT_ONLY);

  /**
   * LdListModel:key-property:
   *
   * The property that tells items apart; see [method@ListModel.set_key_property].
   */
  properties[PROP_KEY_PROPERTY] = g_param_spec_string ("key-property", NULL, NULL, NULL, flags);

  /**
   * LdListModel:max-signals:
   *
   * The most `items-changed` signals in one update, or 0 for no bound. Past it, the changes
   * that lie nearest to each other merge.
   */
  properties[PROP_MAX_SIGNALS] =
      g_param_spec_uint ("max-signals", NULL, NULL, 0, G_MAXUINT, DEFAULT_MAX_SIGNALS, flags);

  /**
   * LdListModel:move-policy:
   *
   * How an item that has moved is announced.
   */
  properties[PROP_MOVE_POLICY] = g_param_spec_enum ("move-policy", NULL, NULL, LD_TYPE_MOVE_POLICY,
                                                    LD_MOVE_POLICY_SPAN, flags);

  /**
   * LdListModel:n-items:
   *
   * The number of items. A change is notified once, at the end of the update.
   */
  properties[PROP_N_ITEMS] = g_param_spec_uint ("n-items", NULL, NULL, 0, G_MAXUINT, 0,
                                                G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);

  /**
   * LdListModel:source:
   *
   * Another model to take lists from; see [method@ListModel.set_source].
   */
  properties[PROP_SOURCE] = g_param_spec_object ("source", NULL, NULL, G_TYPE_LIST_MODEL, flags);

  g_object_class_install_properties (object_class, N_PROPS, properties);

  /**
   * LdListModel::updated:
   * @self: the model
   *
   * Emitted once the model holds a list that it was given, even if that list changed nothing.
   */
  updated_signal = g_signal_new ("updated", LD_TYPE_LIST_MODEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
ld_list_model_init (LdListModel *self)
{
  self->item_type = G_TYPE_OBJECT;
  self->copy_func = g_object_ref;
  self->free_func = g_object_unref;
  self->max_signals = DEFAULT_MAX_SIGNALS;
}

void
ld_list_model_emit_updated (LdListModel *self, gboolean length_changed)
{
  if (length_changed)
    g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_N_ITEMS]);
  g_signal_emit (self, updated_signal, 0);
}

/**
 * ld_list_model_new:
 * @item_type: the class or interface of the items
 * @key_property: (nullable): the property that tells items apart, or `NULL` to go by pointer
 *
 * Creates an empty model for objects.
 *
 * Returns: (transfer full): the model
 */
LdListModel *
ld_list_model_new (GType item_type, const char *key_property)
{
  g_return_val_if_fail (g_type_is_a (item_type, G_TYPE_OBJECT), NULL);

  return g_object_new (LD_TYPE_LIST_MODEL, "item-type", item_type, "key-property", key_property,
                       NULL);
}

static LdListModel *
new_wrapping (GType wrapper_type, LdStorage storage, GBoxedCopyFunc copy, GDestroyNotify free_func)
{
  LdListModel *self = ld_list_model_new (wrapper_type, NULL);

  self->storage = storage;
  self->copy_func = copy;
  self->free_func = free_func;
  self->wrappers = ld_wrappers_new (self);
  return self;
}

/**
 * ld_list_model_new_for_strings:
 *
 * Creates an empty model for strings, each of which is its own key.
 *
 * Give it strings with [method@ListModel.set_strings] or, in C, in a `GPtrArray`. It hands them
 * out as [class@Gtk.StringObject]s, made only when they are asked for.
 *
 * Returns: (transfer full): the model
 */
LdListModel *
ld_list_model_new_for_strings (void)
{
  LdListModel *self =
      new_wrapping (GTK_TYPE_STRING_OBJECT, LD_STORAGE_STRINGS, (GBoxedCopyFunc) g_strdup, g_free);

  self->identity = ld_funcs_new ((LdFuncs){ .hash = ld_string_hash, .equal = ld_string_equal });
  return self;
}

/**
 * ld_list_model_new_for_data: (skip)
 * @copy_func: (nullable): copies an item, or takes a reference to it
 * @free_func: (nullable): undoes @copy_func
 *
 * Creates an empty model for structs, or any other pointers but `NULL`.
 *
 * It hands them out as [class@DataItem]s, made only when they are asked for. The functions given
 * to the model receive the data itself. Items are told apart by pointer until you set functions
 * for that, which you must if @copy_func returns another pointer.
 *
 * When a key stays, its [class@DataItem] stays and takes the fresh data, unless an update
 * function says that the kept data is up to date.
 *
 * Without @copy_func and @free_func the model only borrows. That suits integers packed into
 * pointers, and data that outlives the model and its items.
 *
 * Returns: (transfer full): the model
 */
LdListModel *
ld_list_model_new_for_data (GBoxedCopyFunc copy_func, GDestroyNotify free_func)
{
  g_return_val_if_fail ((copy_func == NULL) == (free_func == NULL), NULL);

  return new_wrapping (LD_TYPE_DATA_ITEM, LD_STORAGE_DATA, copy_func, free_func);
}

/**
 * ld_list_model_get_data: (skip)
 * @self: a model
 * @position: a position
 *
 * Gets an item as the model stores it, without making an object for it or taking a reference.
 *
 * Returns: (transfer none) (nullable): the item, valid until the next update; `NULL` past the end
 */
gpointer
ld_list_model_get_data (LdListModel *self, guint position)
{
  g_return_val_if_fail (LD_IS_LIST_MODEL (self), NULL);

  return peek_item (self, position);
}

/* A key property and functions exclude each other. */
static void
set_identity (LdListModel *self, GParamSpec *key_property, LdFuncs *identity)
{
  LdFuncs *former = self->identity;
  gboolean property_changes = self->key_property != key_property;

  self->key_property = key_property;
  self->identity = identity;
  g_clear_pointer (&former, ld_funcs_unref);
  if (property_changes)
    g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_KEY_PROPERTY]);
}

/**
 * ld_list_model_get_key_property:
 * @self: a model
 *
 * Gets the property that tells items apart.
 *
 * Returns: (nullable): its name
 */
const char *
ld_list_model_get_key_property (LdListModel *self)
{
  g_return_val_if_fail (LD_IS_LIST_MODEL (self), NULL);

  return self->key_property != NULL ? self->key_property->name : NULL;
}

/**
 * ld_list_model_set_key_property:
 * @self: a model
 * @key_property: (nullable): a readable property of the item type, or `NULL` for none
 *
 * Tells objects apart by a property, in place of any functions set for that.
 *
 * Strings, numbers, enumerations, flags, `GFile`, `GBytes` and `GVariant` count by value; other
 * objects and pointers by address.
 *
 * When a key stays, the other properties that differ are copied to the kept object. If one cannot
 * be written, the fresh object replaces the kept one.
 */
void
ld_list_model_set_key_property (LdListModel *self, const char *key_property)
{
  GParamSpec *pspec;

  g_return_if_fail (LD_IS_LIST_MODEL (self));
  g_return_if_fail (key_property == NULL || self->storage == LD_STORAGE_OBJECTS);

  if (key_property == NULL)
    {
      set_identity (self, NULL, self->identity != NULL ? g_rc_box_acquire (self->identity) : NULL);
      return;
    }

  pspec = ld_keys_find_property (self->item_type, key_property);
  if (pspec != NULL)
    set_identity (self, pspec, NULL);
}

/**
 * ld_list_model_set_key_func:
 * @self: a model, but not one for strings
 * @key_func: (nullable) (scope notified) (closure user_data) (destroy destroy): names an item;
 *   `NULL` to go by pointer
 * @user_data: passed to @key_func
 * @destroy: (nullable): frees @user_data
 *
 * Tells items apart by a string that you compute, in place of a key property or other functions.
 *
 * @key_func never runs on another thread, so it is safe in every language. A kept object stays as
 * it is unless you call [method@ListModel.set_update_func] too.
 */
void
ld_list_model_set_key_func (LdListModel *self,
                            LdKeyFunc key_func,
                            gpointer user_data,
                            GDestroyNotify destroy)
{
  LdFuncs funcs = { .key = key_func, .user_data = user_data, .destroy = destroy };

  g_return_if_fail (LD_IS_LIST_MODEL (self));
  g_return_if_fail (self->storage != LD_STORAGE_STRINGS);

  set_identity (self, NULL, key_func != NULL ? ld_funcs_new (funcs) : NULL);
}

/**
 * ld_list_model_set_identity_funcs: (skip)
 * @self: a model, but not one for strings
 * @hash_func: (nullable): hashes an item's key
 * @equal_func: (nullable): compares the keys of two items; `NULL`, as @hash_func, to go by pointer
 * @user_data: passed to both
 * @destroy: (nullable): frees @user_data
 *
 * Tells items apart by two functions, in place of a key property or a key function. This is the
 * fastest way.
 *
 * An asynchronous update calls both on a worker thread, so they should read nothing but the key.
 * A kept object stays as it is unless you call [method@ListModel.set_update_func] too.
 */
void
ld_list_model_set_identity_funcs (LdListModel *self,
                                  LdHashFunc hash_func,
                                  LdEqualFunc equal_func,
                                  gpointer user_data,
                                  GDestroyNotify destroy)
{
  LdFuncs funcs = { hash_func, equal_func, .user_data = user_data, .destroy = destroy };

  g_return_if_fail (LD_IS_LIST_MODEL (self));
  g_return_if_fail (self->storage != LD_STORAGE_STRINGS);
  g_return_if_fail ((hash_func == NULL) == (equal_func == NULL));

  set_identity (self, NULL, hash_func != NULL ? ld_funcs_new (funcs) : NULL);
}

/**
 * ld_list_model_set_update_func:
 * @self: a model, but not one for strings
 * @update_func: (nullable) (scope notified) (closure user_data) (destroy destroy): brings a kept
 *   item up to date, or declines to
 * @user_data: passed to @update_func
 * @destroy: (nullable): frees @user_data
 *
 * Decides what becomes of an item when a list brings another with the same key. With a key
 * property, this takes the place of copying properties.
 *
 * @update_func runs before the first signal of an update, and never on another thread.
 */
void
ld_list_model_set_update_func (LdListModel *self,
                               LdUpdateFunc update_func,
                               gpointer user_data,
                               GDestroyNotify destroy)
{
  LdFuncs funcs = { .update = update_func, .user_data = user_data, .destroy = destroy };
  LdFuncs *former;

  g_return_if_fail (LD_IS_LIST_MODEL (self));
  g_return_if_fail (self->storage != LD_STORAGE_STRINGS);

  former = self->updater;
  self->updater = update_func != NULL ? ld_funcs_new (funcs) : NULL;
  g_clear_pointer (&former, ld_funcs_unref);
}

/**
 * ld_list_model_get_move_policy:
 * @self: a model
 *
 * Gets how moves are announced.
 *
 * Returns: the policy
 */
LdMovePolicy
ld_list_model_get_move_policy (LdListModel *self)
{
  g_return_val_if_fail (LD_IS_LIST_MODEL (self), LD_MOVE_POLICY_SPAN);

  return self->move_policy;
}

/**
 * ld_list_model_set_move_policy:
 * @self: a model
 * @move_policy: the policy
 *
 * Sets how moves are announced.
 */
void
ld_list_model_set_move_policy (LdListModel *self, LdMovePolicy move_policy)
{
  g_return_if_fail (LD_IS_LIST_MODEL (self));
  g_return_if_fail ((guint) move_policy <= LD_MOVE_POLICY_SPLIT);

  if (self->move_policy == move_policy)
    return;

  self->move_policy = move_policy;
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_MOVE_POLICY]);
}

/**
 * ld_list_model_get_max_signals:
 * @self: a model
 *
 * Gets the most `items-changed` signals that one update emits.
 *
 * Returns: the bound, or 0 for none
 */
guint
ld_list_model_get_max_signals (LdListModel *self)
{
  g_return_val_if_fail (LD_IS_LIST_MODEL (self), 0);

  return self->max_signals;
}

/**
 * ld_list_model_set_max_signals:
 * @self: a model
 * @max_signals: the bound, or 0 for none
 *
 * Sets the most `items-changed` signals that one update emits.
 */
void
ld_list_model_set_max_signals (LdListModel *self, guint max_signals)
{
  g_return_if_fail (LD_IS_LIST_MODEL (self));

  if (self->max_signals == max_signals)
    return;

  self->max_signals = max_signals;
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_MAX_SIGNALS]);
}

/**
 * ld_list_model_get_algorithm:
 * @self: a model
 *
 * Gets how lists are compared.
 *
 * Returns: the algorithm
 */
LdAlgorithm
ld_list_model_get_algorithm (LdListModel *self)
{
  g_return_val_if_fail (LD_IS_LIST_MODEL (self), LD_ALGORITHM_AUTO);

  return self->algorithm;
}

/**
 * ld_list_model_set_algorithm:
 * @self: a model
 * @algorithm: the algorithm
 *
 * Sets how lists are compared.
 */
void
ld_list_model_set_algorithm (LdListModel *self, LdAlgorithm algorithm)
{
  g_return_if_fail (LD_IS_LIST_MODEL (self));
  g_return_if_fail ((guint) algorithm < LD_N_ALGORITHMS);

  if (self->algorithm == algorithm)
    return;

  self->algorithm = algorithm;
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_ALGORITHM]);
}
