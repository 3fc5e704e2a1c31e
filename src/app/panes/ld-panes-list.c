/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Keeps the list model in step with the rows, and everything that has a position in step with it.
 */

#include "ld-panes-private.h"

/* Narrower than this, a pane would hold fewer than about 30 characters. */
#define MIN_TWO_COLUMN_WIDTH 660

static void
position_changed_cb (GtkListItem *item, GParamSpec *pspec, LdPanes *self)
{
  LdRow *row = LD_ROW (gtk_list_item_get_child (item));

  if (self->relisting || row == NULL)
    return;
  ld_row_reset (row);
  ld_row_update_label (row);
}

static void
row_destroyed_cb (LdPanes *self, LdRow *row)
{
  g_ptr_array_remove_fast (self->rows, row);
}

static void
setup_cb (LdPanes *self, GtkListItem *item)
{
  LdRow *row = ld_row_new (&self->scene, item);

  g_ptr_array_add (self->rows, row);
  g_signal_connect_object (row, "destroy", G_CALLBACK (row_destroyed_cb), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (item, "notify::position", G_CALLBACK (position_changed_cb), self, 0);
  gtk_list_item_set_activatable (item, FALSE);
  gtk_list_item_set_child (item, GTK_WIDGET (row));
}

static void
bind_cb (LdPanes *self, GtkListItem *item)
{
  position_changed_cb (item, NULL, self);
}

void
ld_panes_init_list (LdPanes *self)
{
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();

  self->rows = g_ptr_array_new ();
  self->model = ld_list_model_new_for_data (NULL, NULL);
  ld_list_model_set_move_policy (self->model, LD_MOVE_POLICY_SPLIT);
  self->selection =
      GTK_SELECTION_MODEL (ld_selection_new (G_LIST_MODEL (self->model), GTK_SELECTION_MULTIPLE));
  g_signal_connect_swapped (factory, "setup", G_CALLBACK (setup_cb), self);
  g_signal_connect_swapped (factory, "bind", G_CALLBACK (bind_cb), self);
  gtk_list_view_set_factory (self->list, factory);
  gtk_list_view_set_model (self->list, self->selection);
}

void
ld_panes_reset_rows (LdPanes *self)
{
  g_ptr_array_foreach (self->rows, (GFunc) (GCallback) ld_row_reset, NULL);
}

LdRow *
ld_panes_find_row (LdPanes *self, guint position, int *top)
{
  for (guint i = 0; i < self->rows->len; i++)
    if (ld_row_get_position (self->rows->pdata[i]) == position &&
        ld_row_get_top (self->rows->pdata[i], top))
      return self->rows->pdata[i];
  return NULL;
}

/* The last row that starts at or above @y. */
LdRow *
ld_panes_find_row_at (LdPanes *self, double y, int *top)
{
  LdRow *found = NULL;

  for (guint i = 0; i < self->rows->len; i++)
    {
      int row_top;

      if (ld_row_get_top (self->rows->pdata[i], &row_top) && row_top <= y &&
          (found == NULL || row_top > *top))
        {
          found = self->rows->pdata[i];
          *top = row_top;
        }
    }
  return found;
}

gboolean
ld_panes_wants_one_column (LdPanes *self)
{
  g_autofree char *layout = g_settings_get_string (self->settings, "layout");
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  int width = root != NULL ? gtk_widget_get_width (GTK_WIDGET (root)) : 0;

  if (g_str_equal (layout, "automatic"))
    return width > 0 && width < MIN_TWO_COLUMN_WIDTH;
  return g_str_equal (layout, "one-column");
}

static LdListing *
make_listing (LdPanes *self, LdRows *rows)
{
  return ld_listing_new (rows, g_settings_get_boolean (self->settings, "fold") ? self->folds : NULL,
                         ld_panes_wants_one_column (self));
}

static void
highlights_arrived_cb (gpointer user_data)
{
  LdPanes *self = user_data;

  ld_panes_redraw_rows (self);
  if (self->wants_mark)
    ld_panes_show_first_mark (self);
}

/* Takes over @listing, which may be NULL. All positions are already its own. */
static void
set_listing (LdPanes *self, LdListing *listing)
{
  g_autoptr (LdListing) previous = self->scene.listing;
  g_autoptr (GPtrArray) keys = listing != NULL ? ld_listing_dup_keys (listing) : g_ptr_array_new ();
  guint cursor = self->scene.cursor;
  GtkWidget *focus_item = gtk_widget_get_focus_child (GTK_WIDGET (self->list));

  if (previous == NULL || listing == NULL || previous->rows != listing->rows)
    {
      g_clear_pointer (&self->scene.highlights, ld_highlights_free);
      if (listing != NULL)
        self->scene.highlights = ld_highlights_new (listing->rows, highlights_arrived_cb, self);
    }

  /* When a focused row goes, GTK focuses another and scrolls to it. */
  if (focus_item != NULL)
    {
      guint focused = ld_row_get_position (LD_ROW (gtk_widget_get_first_child (focus_item)));

      if (cursor >= keys->len || focused >= g_list_model_get_n_items (G_LIST_MODEL (self->model)) ||
          ld_list_model_get_data (self->model, focused) != keys->pdata[cursor])
        gtk_root_set_focus (gtk_widget_get_root (GTK_WIDGET (self)), GTK_WIDGET (self));
    }

  self->scene.listing = listing;
  self->scene.hover.kind = LD_SPOT_NONE;
  self->relisting = TRUE;
  ld_list_model_set_list (self->model, keys);
  self->relisting = FALSE;

  ld_panes_reset_rows (self);
  g_ptr_array_foreach (self->rows, (GFunc) (GCallback) ld_row_update_label, NULL);
  ld_map_reset (self->map);
  gtk_widget_queue_allocate (GTK_WIDGET (self));
  ld_panes_show_cursor (self);
}

static guint
follow_position (LdPanes *self, guint position, const LdListing *to)
{
  const LdListing *from = self->scene.listing;
  LdSide side = ld_listing_get_shown_side (from, position, self->scene.side);

  return ld_listing_find_row (to, ld_listing_follow (from, position, side, to->rows), side);
}

static gboolean
follow_place (LdPlace *place, const LdRows *from, const LdRows *to, LdSide side)
{
  gsize length;
  const char *line;

  if (place->line >= ld_text_get_n_lines (from->text[side]))
    {
      *place = (LdPlace){ ld_text_get_n_lines (to->text[side]), 0 };
      return TRUE;
    }
  if (!ld_serials_follow_line (to->serials[side], from->serials[side], &place->line))
    return FALSE;
  line = ld_text_get_line (to->text[side], place->line, &length);
  place->offset = ld_excerpt_snap (line, length, place->offset);
  return TRUE;
}

/* What the user is looking at does not vanish into a fold because it has stopped differing. */
static LdListing *
make_listing_with_cursor (LdPanes *self, LdRows *rows)
{
  const LdListing *from = self->scene.listing;
  LdListing *to = make_listing (self, rows);
  guint cursor = self->scene.cursor;

  if (from->rows == rows || from->entries[cursor].kind == LD_ENTRY_FOLD ||
      to->entries[follow_position (self, cursor, to)].kind != LD_ENTRY_FOLD)
    return to;

  ld_listing_free (to);
  ld_folds_open_around (self->folds, rows,
                        ld_listing_follow (from, cursor, self->scene.side, rows));
  return make_listing (self, rows);
}

static void
follow_rows (LdPanes *self, LdRows *rows, gboolean holding_cursor)
{
  LdScene *scene = &self->scene;
  const LdRows *from = scene->listing->rows;
  LdListing *to = make_listing_with_cursor (self, rows);

  ld_panes_hold_view (self, holding_cursor);
  if (self->kept.aim != LD_AIM_NONE)
    self->kept.position = follow_position (self, self->kept.position, to);
  if (self->target.aim != LD_AIM_NONE)
    self->target.position = follow_position (self, self->target.position, to);
  if (self->pressed.kind != LD_SPOT_NONE)
    self->pressed.position = follow_position (self, self->pressed.position, to);
  scene->cursor = follow_position (self, scene->cursor, to);
  scene->anchor = follow_position (self, scene->anchor, to);
  if (!ld_scene_has_selected_text (scene) ||
      !follow_place (&scene->text_anchor, from, rows, scene->side) ||
      !follow_place (&scene->text_head, from, rows, scene->side))
    scene->text_anchor = scene->text_head = (LdPlace){ 0, 0 };
  set_listing (self, to);
}

static void
start_afresh (LdPanes *self, LdRows *rows)
{
  LdScene *scene = &self->scene;

  ld_folds_free (self->folds);
  self->folds = ld_folds_new ();
  self->kept.aim = self->target.aim = LD_AIM_NONE;
  self->pressed.kind = LD_SPOT_NONE;
  self->widest = self->caret = scene->cursor = scene->anchor = 0;
  scene->picked = self->wants_mark = FALSE;
  scene->text_anchor = scene->text_head = (LdPlace){ 0, 0 };
  gtk_adjustment_set_value (self->hadjustment, 0);
  set_listing (self, rows != NULL ? make_listing (self, rows) : NULL);
  if (rows != NULL && rows->blocks->len > 0 && !self->has_destination)
    ld_panes_go_to_block (self, 0);
}

void
ld_panes_take_rows (LdPanes *self, gboolean follows)
{
  LdRows *rows = ld_panes_get_rows (self);

  follows = follows && rows != NULL && self->scene.listing != NULL;
  if (follows)
    ld_panes_follow_editing (self, self->scene.listing->rows, rows);
  else
    {
      ld_panes_close_editor (self);
      self->has_destination = FALSE;
    }

  if (follows && ld_scene_count (&self->scene) > 0 && rows->n_rows > 0)
    follow_rows (self, rows, FALSE);
  else
    start_afresh (self, rows);

  if (self->has_destination && !ld_session_is_catching_up (self->session))
    {
      ld_panes_go_to_line (self, self->destination_side, self->destination.line);
      self->caret = self->destination.offset;
    }
}

/* After a change in how the same rows are listed. */
void
ld_panes_relist (LdPanes *self, gboolean holding_cursor)
{
  if (ld_scene_count (&self->scene) > 0)
    follow_rows (self, self->scene.listing->rows, holding_cursor);
  else if (self->scene.listing != NULL)
    start_afresh (self, self->scene.listing->rows);
}

void
ld_panes_unfold (LdPanes *self, guint position)
{
  const LdListing *listing = self->scene.listing;

  ld_folds_open (self->folds, listing->rows,
                 ld_listing_get_rows (listing, (LdRange){ position, 1 }));
  ld_panes_relist (self, FALSE);
}

/* The position of @row, which is taken out of its fold if it is in one. */
guint
ld_panes_uncover (LdPanes *self, guint row, LdSide side)
{
  const LdListing *listing = self->scene.listing;

  if (listing->entries[ld_listing_find_row (listing, row, side)].kind == LD_ENTRY_FOLD)
    {
      ld_folds_open_around (self->folds, listing->rows, row);
      ld_panes_relist (self, FALSE);
    }
  return ld_listing_find_row (self->scene.listing, row, side);
}
