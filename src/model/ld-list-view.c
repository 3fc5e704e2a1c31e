/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-list-view.h"

#include "ld-viewpoint.h"

/**
 * LdListView:
 *
 * A list widget that is given a factory and whole lists.
 *
 * It joins a [class@ListModel] with strictly minimal signals, a [class@Selection] and a
 * [class@Gtk.ListView], and adds what no model can do. The keyboard focus stays on its item
 * wherever that moves, and goes to a neighbour if it is removed. The rows on screen hold still when
 * one of them moves away. A view that is scrolled to the very top stays there, and so shows rows
 * that arrive on top.
 *
 * Put it in a [class@Gtk.ScrolledWindow].
 *
 * ## CSS nodes
 *
 * A node named `ldlistview` holds the `listview` node of GTK.
 */
struct _LdListView
{
  GtkWidget parent_instance;

  LdListModel *model;
  LdSelection *selection;
  LdRowProbe *probe;
  GtkWidget *view;
  LdViewpoint *viewpoint; /* during an update */
};

enum
{
  PROP_FACTORY = 1,
  PROP_MODEL,
  PROP_SELECTED_ITEM,
  PROP_SELECTION,
  PROP_SELECTION_MODE,
  N_PROPS,

  PROP_HADJUSTMENT = N_PROPS,
  PROP_HSCROLL_POLICY,
  PROP_VADJUSTMENT,
  PROP_VSCROLL_POLICY,
};

static GParamSpec *properties[N_PROPS];
static guint item_activated_signal;

G_DEFINE_FINAL_TYPE_WITH_CODE (LdListView,
                               ld_list_view,
                               GTK_TYPE_WIDGET,
                               G_IMPLEMENT_INTERFACE (GTK_TYPE_SCROLLABLE, NULL))

static void
after_signals (gpointer data)
{
  LdListView *self = data;
  g_autoptr (LdViewpoint) viewpoint = g_steal_pointer (&self->viewpoint);

  if (self->view != NULL)
    ld_viewpoint_restore (viewpoint, self->view, self->probe);
}

static void
before_signals (gpointer data, LdUpdate *update)
{
  LdListView *self = data;

  self->viewpoint = ld_viewpoint_take (self->view, self->probe, update);
  if (self->viewpoint != NULL)
    ld_update_call_when_done (update, after_signals, self);
}

static void
row_activated (LdListView *self, guint position)
{
  g_autoptr (GObject) item = g_list_model_get_item (G_LIST_MODEL (self->selection), position);

  g_signal_emit (self, item_activated_signal, 0, item);
}

static void
forward_notify (GObject *self, GParamSpec *pspec)
{
  g_object_notify (self, g_str_equal (pspec->name, "mode") ? "selection-mode" : pspec->name);
}

static void
forward_notifies (LdListView *self, gpointer from, const char *const *names)
{
  for (; *names != NULL; names++)
    {
      g_autofree char *signal = g_strconcat ("notify::", *names, NULL);

      g_signal_connect_object (from, signal, G_CALLBACK (forward_notify), self, G_CONNECT_SWAPPED);
    }
}

static gboolean
ld_list_view_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (LD_LIST_VIEW (widget)->view);
}

static void
ld_list_view_constructed (GObject *object)
{
  LdListView *self = LD_LIST_VIEW (object);

  G_OBJECT_CLASS (ld_list_view_parent_class)->constructed (object);

  if (self->model == NULL)
    self->model = ld_list_model_new (G_TYPE_OBJECT, NULL);
  ld_list_model_set_move_policy (self->model, LD_MOVE_POLICY_SPLIT);
  ld_list_model_add_watch (self->model, before_signals, self);
  ld_selection_set_model (self->selection, G_LIST_MODEL (self->model));
}

static void
ld_list_view_dispose (GObject *object)
{
  LdListView *self = LD_LIST_VIEW (object);

  ld_list_model_remove_watch (self->model, self);
  g_clear_pointer (&self->view, gtk_widget_unparent);

  G_OBJECT_CLASS (ld_list_view_parent_class)->dispose (object);
}

static void
ld_list_view_finalize (GObject *object)
{
  LdListView *self = LD_LIST_VIEW (object);

  g_object_unref (self->probe);
  g_object_unref (self->selection);
  g_object_unref (self->model);

  G_OBJECT_CLASS (ld_list_view_parent_class)->finalize (object);
}

static void
ld_list_view_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  LdListView *self = LD_LIST_VIEW (object);

  switch (id)
    {
    case PROP_MODEL:
      g_value_set_object (value, self->model);
      break;
    case PROP_SELECTED_ITEM:
      g_value_set_object (value, ld_list_view_get_selected_item (self));
      break;
    case PROP_SELECTION:
      g_value_set_object (value, self->selection);
      break;
    case PROP_SELECTION_MODE:
      g_value_set_enum (value, ld_list_view_get_selection_mode (self));
      break;
    default:
      if (self->view != NULL)
        g_object_get_property (G_OBJECT (self->view), pspec->name, value);
    }
}

static void
ld_list_view_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  LdListView *self = LD_LIST_VIEW (object);

  switch (id)
    {
    case PROP_MODEL:
      self->model = g_value_dup_object (value);
      break;
    case PROP_SELECTION_MODE:
      ld_list_view_set_selection_mode (self, g_value_get_enum (value));
      break;
    default:
      if (self->view != NULL)
        g_object_set_property (G_OBJECT (self->view), pspec->name, value);
    }
}

static void
ld_list_view_class_init (LdListViewClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  const GParamFlags readable = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;
  const GParamFlags writable = readable | G_PARAM_WRITABLE | G_PARAM_EXPLICIT_NOTIFY;

  object_class->constructed = ld_list_view_constructed;
  object_class->dispose = ld_list_view_dispose;
  object_class->finalize = ld_list_view_finalize;
  object_class->get_property = ld_list_view_get_property;
  object_class->set_property = ld_list_view_set_property;
  widget_class->grab_focus = ld_list_view_grab_focus;

  /**
   * LdListView:factory:
   *
   * What makes the rows.
   */
  properties[PROP_FACTORY] =
      g_param_spec_object ("factory", NULL, NULL, GTK_TYPE_LIST_ITEM_FACTORY, writable);

  /**
   * LdListView:model:
   *
   * The model that takes the lists. The view sets its move policy to `LD_MOVE_POLICY_SPLIT`.
   * Without one, the view makes a model that tells any objects apart by pointer.
   */
  properties[PROP_MODEL] = g_param_spec_object ("model", NULL, NULL, LD_TYPE_LIST_MODEL,
                                                writable | G_PARAM_CONSTRUCT_ONLY);

  /**
   * LdListView:selected-item:
   *
   * The first selected item.
   */
  properties[PROP_SELECTED_ITEM] =
      g_param_spec_object ("selected-item", NULL, NULL, G_TYPE_OBJECT, readable);

  /**
   * LdListView:selection:
   *
   * The selection.
   */
  properties[PROP_SELECTION] =
      g_param_spec_object ("selection", NULL, NULL, LD_TYPE_SELECTION, readable);

  /**
   * LdListView:selection-mode:
   *
   * How many items can be selected.
   */
  properties[PROP_SELECTION_MODE] = g_param_spec_enum (
      "selection-mode", NULL, NULL, GTK_TYPE_SELECTION_MODE, GTK_SELECTION_SINGLE, writable);

  g_object_class_install_properties (object_class, N_PROPS, properties);
  g_object_class_override_property (object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property (object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property (object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property (object_class, PROP_VSCROLL_POLICY, "vscroll-policy");

  /**
   * LdListView::item-activated:
   * @self: the view
   * @item: the row's item
   *
   * Emitted when the user activates a row, with Enter or a double click.
   */
  item_activated_signal = g_signal_new ("item-activated", LD_TYPE_LIST_VIEW, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_OBJECT);

  gtk_widget_class_set_css_name (widget_class, "ldlistview");
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BIN_LAYOUT);
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void
ld_list_view_init (LdListView *self)
{
  static const char *const of_view[] = { "factory",     "hadjustment",    "hscroll-policy",
                                         "vadjustment", "vscroll-policy", NULL };
  static const char *const of_selection[] = { "mode", "selected-item", NULL };

  self->selection = ld_selection_new (NULL, GTK_SELECTION_SINGLE);
  self->probe = ld_row_probe_new (GTK_SELECTION_MODEL (self->selection));
  self->view = gtk_list_view_new (GTK_SELECTION_MODEL (g_object_ref (self->probe)), NULL);
  gtk_widget_set_parent (self->view, GTK_WIDGET (self));

  g_signal_connect_object (self->view, "activate", G_CALLBACK (row_activated), self,
                           G_CONNECT_SWAPPED);
  forward_notifies (self, self->view, of_view);
  forward_notifies (self, self->selection, of_selection);
}

/**
 * ld_list_view_new:
 * @item_type: the class or interface of the items
 * @key_property: (nullable): the property that tells items apart, or `NULL` to go by pointer
 * @factory: (nullable) (transfer full): what makes the rows
 *
 * Creates an empty view for objects.
 *
 * Returns: the view
 */
GtkWidget *
ld_list_view_new (GType item_type, const char *key_property, GtkListItemFactory *factory)
{
  g_return_val_if_fail (g_type_is_a (item_type, G_TYPE_OBJECT), NULL);

  return ld_list_view_new_for_model (ld_list_model_new (item_type, key_property), factory);
}

/**
 * ld_list_view_new_for_model:
 * @model: (transfer full): a model, such as one for strings or plain data
 * @factory: (nullable) (transfer full): what makes the rows
 *
 * Creates a view for a model of yours, and sets its move policy to `LD_MOVE_POLICY_SPLIT`.
 *
 * Returns: the view
 */
GtkWidget *
ld_list_view_new_for_model (LdListModel *model, GtkListItemFactory *factory)
{
  GtkWidget *self;

  g_return_val_if_fail (LD_IS_LIST_MODEL (model), NULL);
  g_return_val_if_fail (factory == NULL || GTK_IS_LIST_ITEM_FACTORY (factory), NULL);

  self = g_object_new (LD_TYPE_LIST_VIEW, "model", model, "factory", factory, NULL);
  g_object_unref (model);
  g_clear_object (&factory);
  return self;
}

/**
 * ld_list_view_set_list:
 * @self: a view
 * @list: (element-type GObject) (transfer none) (nullable): the new list; `NULL` for an empty one
 *
 * Shows @list; see [method@ListModel.set_list]. A list with an item of the wrong type is refused
 * with a critical.
 */
void
ld_list_view_set_list (LdListView *self, GPtrArray *list)
{
  g_return_if_fail (LD_IS_LIST_VIEW (self));

  ld_list_model_set_list (self->model, list);
}

/**
 * ld_list_view_set_items:
 * @self: a view
 * @items: (array length=n_items) (element-type GObject) (transfer none) (nullable): the new list
 * @n_items: its length
 *
 * As [method@ListView.set_list], for a plain array. Every language can call this one.
 */
void
ld_list_view_set_items (LdListView *self, gpointer const *items, guint n_items)
{
  g_return_if_fail (LD_IS_LIST_VIEW (self));

  ld_list_model_set_items (self->model, items, n_items);
}

/**
 * ld_list_view_get_selected_item:
 * @self: a view
 *
 * Gets the first selected item.
 *
 * Returns: (transfer none) (type GObject) (nullable): the item
 */
gpointer
ld_list_view_get_selected_item (LdListView *self)
{
  g_return_val_if_fail (LD_IS_LIST_VIEW (self), NULL);

  return ld_selection_get_selected_item (self->selection);
}

/**
 * ld_list_view_dup_selected_items:
 * @self: a view
 *
 * Gets all selected items, in the order of the list.
 *
 * Returns: (transfer container) (element-type GObject): an array that holds a reference to each
 */
GPtrArray *
ld_list_view_dup_selected_items (LdListView *self)
{
  g_return_val_if_fail (LD_IS_LIST_VIEW (self), NULL);

  return ld_selection_dup_selected_items (self->selection);
}

/**
 * ld_list_view_get_factory:
 * @self: a view
 *
 * Gets what makes the rows.
 *
 * Returns: (transfer none) (nullable): the factory
 */
GtkListItemFactory *
ld_list_view_get_factory (LdListView *self)
{
  g_return_val_if_fail (LD_IS_LIST_VIEW (self), NULL);

  return gtk_list_view_get_factory (GTK_LIST_VIEW (self->view));
}

/**
 * ld_list_view_set_factory:
 * @self: a view
 * @factory: (nullable) (transfer none): a factory
 *
 * Sets what makes the rows.
 */
void
ld_list_view_set_factory (LdListView *self, GtkListItemFactory *factory)
{
  g_return_if_fail (LD_IS_LIST_VIEW (self));

  gtk_list_view_set_factory (GTK_LIST_VIEW (self->view), factory);
}

/**
 * ld_list_view_get_selection_mode:
 * @self: a view
 *
 * Gets how many items can be selected.
 *
 * Returns: the mode
 */
GtkSelectionMode
ld_list_view_get_selection_mode (LdListView *self)
{
  g_return_val_if_fail (LD_IS_LIST_VIEW (self), GTK_SELECTION_NONE);

  return ld_selection_get_mode (self->selection);
}

/**
 * ld_list_view_set_selection_mode:
 * @self: a view
 * @mode: the mode
 *
 * Sets how many items can be selected.
 */
void
ld_list_view_set_selection_mode (LdListView *self, GtkSelectionMode mode)
{
  g_return_if_fail (LD_IS_LIST_VIEW (self));

  ld_selection_set_mode (self->selection, mode);
}

/**
 * ld_list_view_get_model:
 * @self: a view
 *
 * Gets the model, for asynchronous updates and for its settings.
 *
 * Returns: (transfer none): the model
 */
LdListModel *
ld_list_view_get_model (LdListView *self)
{
  g_return_val_if_fail (LD_IS_LIST_VIEW (self), NULL);

  return self->model;
}

/**
 * ld_list_view_get_selection:
 * @self: a view
 *
 * Gets the selection, to select items or to watch it. Leave its model as it is.
 *
 * Returns: (transfer none): the selection
 */
LdSelection *
ld_list_view_get_selection (LdListView *self)
{
  g_return_val_if_fail (LD_IS_LIST_VIEW (self), NULL);

  return self->selection;
}

/**
 * ld_list_view_get_inner_view:
 * @self: a view
 *
 * Gets the list widget inside, to style it, label it or scroll it to a row. Leave its model and
 * its orientation as they are.
 *
 * Returns: (transfer none): the widget
 */
GtkListView *
ld_list_view_get_inner_view (LdListView *self)
{
  g_return_val_if_fail (LD_IS_LIST_VIEW (self), NULL);

  return GTK_LIST_VIEW (self->view);
}
