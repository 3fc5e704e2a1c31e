/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-selection.h"

#include "ld-tracker.h"

/**
 * LdSelection:
 *
 * A selection model that follows items rather than positions.
 *
 * Over an [class@ListModel], directly or through filter, sort and tree models, a selected item
 * stays selected when it moves, under either move policy, and when another object replaces it
 * under the same key. No other item is selected in passing, and the properties change once, after
 * the update's last signal.
 *
 * Over any other model it follows an item within one signal, as GTK's selections do. An item that
 * a filter hides is unselected.
 */
struct _LdSelection
{
  GObject parent_instance;

  GListModel *model;
  GtkSelectionMode mode;
  LdTracker *tracker;

  /* What observers were last told. */
  guint selected;
  GObject *selected_item;
  guint n_items;

  /* Where the selected row is, or was until it went: browse mode selects its heir there. */
  guint place;
};

enum
{
  PROP_ITEM_TYPE = 1,
  PROP_MODE,
  PROP_MODEL,
  PROP_N_ITEMS,
  PROP_SELECTED,
  PROP_SELECTED_ITEM,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];

static guint
count_items (LdSelection *self)
{
  return self->model != NULL ? g_list_model_get_n_items (self->model) : 0;
}

static void update_done (gpointer data);

static void
join (LdSelection *self, LdUpdate *update)
{
  if (update == NULL || self->tracker->update != NULL)
    return;

  self->tracker->join (self->tracker, update);
  ld_update_call_when_done (update, update_done, self);
}

/* A handler that the model calls before ours may already be asking. */
static LdTracker *
get_tracker (LdSelection *self)
{
  if (LD_IS_LIST_MODEL (self->model))
    join (self, LD_LIST_MODEL (self->model)->announcing);
  return self->tracker;
}

/* Brings the properties up to date, then tells observers of them and of the @changed rows. */
static void
publish (LdSelection *self, const GtkBitset *changed)
{
  g_autoptr (LdSelection) held = g_object_ref (self);
  guint selected = ld_selection_get_selected (self);
  g_autoptr (GObject) item =
      selected != GTK_INVALID_LIST_POSITION ? g_list_model_get_item (self->model, selected) : NULL;
  GObject *object = G_OBJECT (self);

  g_object_freeze_notify (object);
  if (self->selected != selected)
    g_object_notify_by_pspec (object, properties[PROP_SELECTED]);
  if (g_set_object (&self->selected_item, item))
    g_object_notify_by_pspec (object, properties[PROP_SELECTED_ITEM]);
  if (self->n_items != count_items (self))
    g_object_notify_by_pspec (object, properties[PROP_N_ITEMS]);
  self->selected = selected;
  self->n_items = count_items (self);
  if (selected != GTK_INVALID_LIST_POSITION)
    self->place = selected;

  if (!gtk_bitset_is_empty (changed))
    gtk_selection_model_selection_changed (
        GTK_SELECTION_MODEL (self), gtk_bitset_get_minimum (changed),
        gtk_bitset_get_maximum (changed) - gtk_bitset_get_minimum (changed) + 1);
  g_object_thaw_notify (object);
}

/* In browse mode, selects a row if none is, and adds it to @changed. */
static void
fill_vacancy (LdSelection *self, GtkBitset *changed)
{
  guint n_items = count_items (self);
  g_autoptr (GtkBitset) heir = NULL;

  if (self->mode != GTK_SELECTION_BROWSE || n_items == 0 ||
      ld_selection_get_selected (self) != GTK_INVALID_LIST_POSITION ||
      self->tracker->update != NULL)
    return;

  heir = gtk_bitset_new_range (MIN (self->place, n_items - 1), 1);
  self->tracker->change (self->tracker, heir, TRUE);
  gtk_bitset_union (changed, heir);
}

static void
settle (LdSelection *self)
{
  g_autoptr (GtkBitset) changed = gtk_bitset_new_empty ();

  self->tracker->settle (self->tracker, changed);
  fill_vacancy (self, changed);
  publish (self, changed);
}

static void
update_done (gpointer data)
{
  LdSelection *self = data;
  const LdUpdate *update = self->tracker->update;

  /* A handler may have given us another model, which is in the middle of another update. */
  if (update != NULL && update->model->announcing != update)
    settle (self);
}

static void
items_changed (LdSelection *self, guint position, guint removed, guint added)
{
  g_autoptr (LdSelection) held = g_object_ref (self);

  if (!LD_IS_LIST_MODEL (self->model))
    join (self, ld_update_get_current ());
  get_tracker (self)->splice (self->tracker, position, removed, added);

  if (count_items (self) == added && removed == 0)
    self->place = 0;
  else if (self->place >= position + removed)
    self->place += added - removed;
  else if (self->place > position)
    self->place = MIN (self->place, position + added);

  g_list_model_items_changed (G_LIST_MODEL (self), position, removed, added);
  if (self->tracker->update == NULL)
    settle (self);
}

static GType
ld_selection_get_item_type (GListModel *list)
{
  /* The type of a list must never change, but our model may. */
  return G_TYPE_OBJECT;
}

static guint
ld_selection_get_n_items (GListModel *list)
{
  return count_items (LD_SELECTION (list));
}

static gpointer
ld_selection_get_item (GListModel *list, guint position)
{
  LdSelection *self = LD_SELECTION (list);

  return self->model != NULL ? g_list_model_get_item (self->model, position) : NULL;
}

static void
list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = ld_selection_get_item_type;
  iface->get_n_items = ld_selection_get_n_items;
  iface->get_item = ld_selection_get_item;
}

static gboolean
ld_selection_is_selected (GtkSelectionModel *model, guint position)
{
  LdTracker *tracker = get_tracker (LD_SELECTION (model));

  return tracker->contains (tracker, position);
}

static GtkBitset *
ld_selection_get_selection_in_range (GtkSelectionModel *model, guint position, guint n_items)
{
  LdTracker *tracker = get_tracker (LD_SELECTION (model));

  return tracker->dup_positions (tracker);
}

/* Selects @wanted and unselects the rest of @mask, or with no @mask every other item, even one
 * that is between two places. Returns the rows that changed. */
static GtkBitset *
change_selection (LdSelection *self, const GtkBitset *wanted, const GtkBitset *mask)
{
  LdTracker *tracker = get_tracker (self);
  GtkBitset *changed = tracker->dup_positions (tracker);

  if (mask != NULL)
    {
      gtk_bitset_intersect (changed, mask);
      tracker->change (tracker, changed, FALSE);
    }
  else
    tracker->clear (tracker);
  tracker->change (tracker, wanted, TRUE);

  gtk_bitset_difference (changed, wanted);
  return changed;
}

static gboolean
ld_selection_set_selection (GtkSelectionModel *model, GtkBitset *selected, GtkBitset *mask)
{
  LdSelection *self = LD_SELECTION (model);
  g_autoptr (GtkBitset) wanted = gtk_bitset_new_range (0, count_items (self));
  g_autoptr (GtkBitset) changed = NULL;
  gboolean exclusive;

  gtk_bitset_intersect (wanted, mask);
  exclusive = gtk_bitset_get_size (wanted) == count_items (self);
  gtk_bitset_intersect (wanted, selected);

  if (self->mode == GTK_SELECTION_NONE)
    return FALSE;
  if (self->mode != GTK_SELECTION_MULTIPLE)
    {
      guint64 n_wanted = gtk_bitset_get_size (wanted);

      /* A position past the end selects nothing, so it leaves the selection as it is. */
      if (n_wanted == 0 && !exclusive &&
          !gtk_bitset_contains (mask, ld_selection_get_selected (self)))
        return TRUE;
      if (n_wanted > 1 || (n_wanted == 0 && self->mode == GTK_SELECTION_BROWSE))
        return FALSE;
      exclusive = TRUE;
    }

  changed = change_selection (self, wanted, exclusive ? NULL : mask);
  publish (self, changed);
  return TRUE;
}

static void
selection_model_init (GtkSelectionModelInterface *iface)
{
  iface->is_selected = ld_selection_is_selected;
  iface->get_selection_in_range = ld_selection_get_selection_in_range;
  iface->set_selection = ld_selection_set_selection;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (LdSelection,
                               ld_selection,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init)
                                   G_IMPLEMENT_INTERFACE (GTK_TYPE_SELECTION_MODEL,
                                                          selection_model_init))

static void
attach (LdSelection *self, GListModel *model)
{
  g_autoptr (GListModel) former = self->model;

  if (former != NULL)
    g_signal_handlers_disconnect_by_data (former, self);
  if (self->tracker != NULL)
    self->tracker->free (self->tracker);

  self->model = model != NULL ? g_object_ref (model) : NULL;
  self->tracker = LD_IS_LIST_MODEL (model) ? ld_row_tracker_new () : ld_item_tracker_new (model);
  self->place = 0;
  if (model != NULL)
    g_signal_connect_swapped (model, "items-changed", G_CALLBACK (items_changed), self);
  get_tracker (self);
}

static void
ld_selection_dispose (GObject *object)
{
  LdSelection *self = LD_SELECTION (object);

  attach (self, NULL);
  g_clear_object (&self->selected_item);

  G_OBJECT_CLASS (ld_selection_parent_class)->dispose (object);
}

static void
ld_selection_finalize (GObject *object)
{
  LdSelection *self = LD_SELECTION (object);

  self->tracker->free (self->tracker);

  G_OBJECT_CLASS (ld_selection_parent_class)->finalize (object);
}

static void
ld_selection_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  LdSelection *self = LD_SELECTION (object);

  switch (id)
    {
    case PROP_ITEM_TYPE:
      g_value_set_gtype (value, G_TYPE_OBJECT);
      break;
    case PROP_MODE:
      g_value_set_enum (value, self->mode);
      break;
    case PROP_MODEL:
      g_value_set_object (value, self->model);
      break;
    case PROP_N_ITEMS:
      g_value_set_uint (value, count_items (self));
      break;
    case PROP_SELECTED:
      g_value_set_uint (value, ld_selection_get_selected (self));
      break;
    case PROP_SELECTED_ITEM:
      g_value_set_object (value, self->selected_item);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
ld_selection_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  LdSelection *self = LD_SELECTION (object);

  switch (id)
    {
    case PROP_MODE:
      ld_selection_set_mode (self, g_value_get_enum (value));
      break;
    case PROP_MODEL:
      ld_selection_set_model (self, g_value_get_object (value));
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
ld_selection_class_init (LdSelectionClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  const GParamFlags readable = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;
  const GParamFlags writable = readable | G_PARAM_WRITABLE | G_PARAM_EXPLICIT_NOTIFY;

  object_class->dispose = ld_selection_dispose;
  object_class->finalize = ld_selection_finalize;
  object_class->get_property = ld_selection_get_property;
  object_class->set_property = ld_selection_set_property;

  /**
   * LdSelection:item-type:
   *
   * The type of the items: always `GObject`, as for GTK's selections.
   */
  properties[PROP_ITEM_TYPE] =
      g_param_spec_gtype ("item-type", NULL, NULL, G_TYPE_OBJECT, readable);

  /**
   * LdSelection:mode:
   *
   * How many items can be selected. In browse mode one always is, unless the list is empty: when
   * it goes, the row that takes its place is selected.
   */
  properties[PROP_MODE] = g_param_spec_enum ("mode", NULL, NULL, GTK_TYPE_SELECTION_MODE,
                                             GTK_SELECTION_SINGLE, writable);

  /**
   * LdSelection:model:
   *
   * The model whose items are selected.
   */
  properties[PROP_MODEL] = g_param_spec_object ("model", NULL, NULL, G_TYPE_LIST_MODEL, writable);

  /**
   * LdSelection:n-items:
   *
   * The number of items, selected or not.
   */
  properties[PROP_N_ITEMS] = g_param_spec_uint ("n-items", NULL, NULL, 0, G_MAXUINT, 0, readable);

  /**
   * LdSelection:selected:
   *
   * The position of the first selected item, or `GTK_INVALID_LIST_POSITION`.
   */
  properties[PROP_SELECTED] =
      g_param_spec_uint ("selected", NULL, NULL, 0, G_MAXUINT, GTK_INVALID_LIST_POSITION, readable);

  /**
   * LdSelection:selected-item:
   *
   * The first selected item.
   */
  properties[PROP_SELECTED_ITEM] =
      g_param_spec_object ("selected-item", NULL, NULL, G_TYPE_OBJECT, readable);

  g_object_class_install_properties (object_class, N_PROPS, properties);
}

static void
ld_selection_init (LdSelection *self)
{
  self->mode = GTK_SELECTION_SINGLE;
  self->selected = GTK_INVALID_LIST_POSITION;
  attach (self, NULL);
}

/**
 * ld_selection_new:
 * @model: (nullable) (transfer full): the model whose items are selected
 * @mode: how many items can be selected
 *
 * Creates a selection. Like GTK's selections, it takes over your reference to @model.
 *
 * Returns: (transfer full): the selection
 */
LdSelection *
ld_selection_new (GListModel *model, GtkSelectionMode mode)
{
  LdSelection *self;

  g_return_val_if_fail (model == NULL || G_IS_LIST_MODEL (model), NULL);

  self = g_object_new (LD_TYPE_SELECTION, "mode", mode, "model", model, NULL);
  g_clear_object (&model);
  return self;
}

/**
 * ld_selection_get_model:
 * @self: a selection
 *
 * Gets the model whose items are selected.
 *
 * Returns: (transfer none) (nullable): the model
 */
GListModel *
ld_selection_get_model (LdSelection *self)
{
  g_return_val_if_fail (LD_IS_SELECTION (self), NULL);

  return self->model;
}

/**
 * ld_selection_set_model:
 * @self: a selection
 * @model: (nullable) (transfer none): a model
 *
 * Sets the model whose items are selected, and starts with a fresh selection.
 */
void
ld_selection_set_model (LdSelection *self, GListModel *model)
{
  guint removed;

  g_return_if_fail (LD_IS_SELECTION (self));
  g_return_if_fail (model == NULL || G_IS_LIST_MODEL (model));

  if (self->model == model)
    return;

  removed = count_items (self);
  attach (self, model);
  if (removed > 0 || count_items (self) > 0)
    g_list_model_items_changed (G_LIST_MODEL (self), 0, removed, count_items (self));
  if (self->tracker->update == NULL)
    settle (self);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_MODEL]);
}

/**
 * ld_selection_get_mode:
 * @self: a selection
 *
 * Gets how many items can be selected.
 *
 * Returns: the mode
 */
GtkSelectionMode
ld_selection_get_mode (LdSelection *self)
{
  g_return_val_if_fail (LD_IS_SELECTION (self), GTK_SELECTION_NONE);

  return self->mode;
}

/**
 * ld_selection_set_mode:
 * @self: a selection
 * @mode: the mode
 *
 * Sets how many items can be selected. Where only one can be, the first selected item stays.
 */
void
ld_selection_set_mode (LdSelection *self, GtkSelectionMode mode)
{
  g_return_if_fail (LD_IS_SELECTION (self));
  g_return_if_fail ((guint) mode <= GTK_SELECTION_MULTIPLE);

  if (self->mode == mode)
    return;

  self->mode = mode;
  if (mode != GTK_SELECTION_MULTIPLE)
    {
      g_autoptr (GtkBitset) wanted = gtk_bitset_new_empty ();
      g_autoptr (GtkBitset) changed = NULL;
      guint first = ld_selection_get_selected (self);

      if (mode != GTK_SELECTION_NONE && first != GTK_INVALID_LIST_POSITION)
        gtk_bitset_add (wanted, first);
      changed = change_selection (self, wanted, NULL);
      fill_vacancy (self, changed);
      publish (self, changed);
    }
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_MODE]);
}

/**
 * ld_selection_get_selected:
 * @self: a selection
 *
 * Gets the position of the first selected item.
 *
 * Returns: the position, or `GTK_INVALID_LIST_POSITION` if no row is selected
 */
guint
ld_selection_get_selected (LdSelection *self)
{
  g_return_val_if_fail (LD_IS_SELECTION (self), GTK_INVALID_LIST_POSITION);

  return get_tracker (self)->get_first (self->tracker);
}

/**
 * ld_selection_get_selected_item:
 * @self: a selection
 *
 * Gets the first selected item. During an update this stays what it was, even while the item is
 * between two places.
 *
 * Returns: (transfer none) (type GObject) (nullable): the item
 */
gpointer
ld_selection_get_selected_item (LdSelection *self)
{
  g_return_val_if_fail (LD_IS_SELECTION (self), NULL);

  return self->selected_item;
}

/**
 * ld_selection_dup_selected_items:
 * @self: a selection
 *
 * Gets all selected items, in the order of the list.
 *
 * Returns: (transfer container) (element-type GObject): an array that holds a reference to each
 */
GPtrArray *
ld_selection_dup_selected_items (LdSelection *self)
{
  g_autoptr (GtkBitset) positions = NULL;
  GPtrArray *items;
  GtkBitsetIter iter;
  guint position;

  g_return_val_if_fail (LD_IS_SELECTION (self), NULL);

  positions = get_tracker (self)->dup_positions (self->tracker);
  items = g_ptr_array_new_full (gtk_bitset_get_size (positions), g_object_unref);
  for (gboolean more = gtk_bitset_iter_init_first (&iter, positions, &position); more;
       more = gtk_bitset_iter_next (&iter, &position))
    g_ptr_array_add (items, g_list_model_get_item (self->model, position));
  return items;
}
