/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-row.h"

#include "ld-describe.h"

struct _LdRow
{
  GtkWidget parent_instance;

  const LdScene *scene;
  GtkListItem *item;
  LdCell cells[2];
  int cell_width[2]; /* the row's width when the cell was made, or 0 */
};

G_DEFINE_FINAL_TYPE (LdRow, ld_row, GTK_TYPE_WIDGET)

guint
ld_row_get_position (LdRow *self)
{
  return self->item != NULL ? gtk_list_item_get_position (self->item) : GTK_INVALID_LIST_POSITION;
}

static gboolean
is_listed (LdRow *self)
{
  return ld_row_get_position (self) < ld_scene_count (self->scene);
}

static gboolean
is_fold (LdRow *self)
{
  return self->scene->listing->entries[ld_row_get_position (self)].kind == LD_ENTRY_FOLD;
}

static const LdCell *
get_cell (LdRow *self, LdSide side, int width)
{
  guint position = ld_row_get_position (self);

  if (!is_listed (self) || is_fold (self))
    return NULL;
  if (!ld_scene_shows (self->scene, position, side))
    side = LD_OTHER_SIDE (side);
  if (self->cell_width[side] != MAX (width, 1) || self->cells[side].position != position)
    {
      ld_cell_clear (&self->cells[side]);
      ld_cell_init (&self->cells[side], self->scene, position, side, width);
      self->cell_width[side] = MAX (width, 1);
    }
  return &self->cells[side];
}

const LdCell *
ld_row_get_cell (LdRow *self, LdSide side)
{
  return get_cell (self, side, gtk_widget_get_width (GTK_WIDGET (self)));
}

static void
clear_cells (LdRow *self)
{
  for (guint side = 0; side < 2; side++)
    {
      ld_cell_clear (&self->cells[side]);
      self->cell_width[side] = 0;
    }
}

void
ld_row_reset (LdRow *self)
{
  clear_cells (self);
  gtk_widget_queue_resize (GTK_WIDGET (self));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
ld_row_update_label (LdRow *self)
{
  GtkWidget *list_item = gtk_widget_get_parent (GTK_WIDGET (self));
  g_autofree char *label = NULL;

  if (!is_listed (self) || list_item == NULL)
    return;
  label =
      ld_describe_position (self->scene->listing, ld_row_get_position (self), self->scene->side);
  if (g_strcmp0 (label, g_object_get_data (G_OBJECT (list_item), "ld-label")) == 0)
    return;
  gtk_accessible_update_property (GTK_ACCESSIBLE (list_item), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                  -1);
  g_object_set_data_full (G_OBJECT (list_item), "ld-label", g_steal_pointer (&label), g_free);
}

gboolean
ld_row_is_tall (LdRow *self)
{
  return gtk_widget_get_height (GTK_WIDGET (self)) > gtk_widget_get_height (self->scene->viewport);
}

gboolean
ld_row_get_top (LdRow *self, int *top)
{
  GtkWidget *list_item = gtk_widget_get_parent (GTK_WIDGET (self));
  GtkAllocation allocation;

  if (!is_listed (self) || !gtk_widget_get_mapped (GTK_WIDGET (self)) ||
      gtk_widget_get_height (GTK_WIDGET (self)) == 0)
    return FALSE;
  gtk_widget_get_allocation (list_item, &allocation);
  *top = allocation.y;
  return TRUE;
}

double
ld_row_get_text_width (LdRow *self)
{
  const LdCell *old_cell = ld_row_get_cell (self, LD_SIDE_OLD);

  if (old_cell == NULL)
    return 0;
  return MAX (ld_cell_get_text_width (old_cell),
              ld_cell_get_text_width (ld_row_get_cell (self, LD_SIDE_NEW)));
}

LdSpot
ld_row_pick (LdRow *self, double x, double y, int held)
{
  int width = gtk_widget_get_width (GTK_WIDGET (self));
  guint position = ld_row_get_position (self);
  LdSide side = x > width / 2.0 ? LD_SIDE_NEW : LD_SIDE_OLD;

  if (is_fold (self))
    return (LdSpot){ LD_SPOT_FOLD, position, held >= 0 ? (LdSide) held : self->scene->side };
  if (held >= 0)
    return ld_cell_pick (get_cell (self, held, width), self->scene, x, y);

  for (LdSide source = LD_SIDE_OLD; source <= LD_SIDE_NEW; source++)
    {
      int button = ld_scene_get_columns (self->scene, position, source, width).button;

      if (x >= button && x < button + LD_BUTTON_WIDTH && y < self->scene->look.line_height &&
          ld_scene_has_button (self->scene, position, source))
        return (LdSpot){ LD_SPOT_MERGE, position, source };
    }
  return ld_cell_pick (get_cell (self, side, width), self->scene, x, y);
}

static void
draw_fold (LdRow *self, GtkSnapshot *snapshot, int width, int height, gboolean selected)
{
  const LdScene *scene = self->scene;
  guint position = ld_row_get_position (self);
  g_autofree char *count = ld_describe_position (scene->listing, position, scene->side);
  LdColumns columns = ld_scene_get_columns (scene, position, LD_SIDE_OLD, width);
  gboolean hovered = scene->hover.kind == LD_SPOT_FOLD && scene->hover.position == position;
  GdkRGBA wash = ld_color_fade (scene->look.accent, hovered || selected ? .2f : .08f);

  ld_fill (snapshot, &wash, GRAPHENE_RECT_INIT (0, 0, width, height));
  if (selected)
    ld_fill (snapshot, &scene->look.accent, GRAPHENE_RECT_INIT (0, 0, columns.sign - 1, height));
  ld_look_draw_label (&scene->look, snapshot, "⋯",
                      selected ? &scene->look.on_accent : &scene->look.dim,
                      columns.number_end[LD_SIDE_NEW], 0, 1);
  ld_look_draw_label (&scene->look, snapshot, count, hovered ? &scene->look.text : &scene->look.dim,
                      columns.text, 0, 0);
}

static void
draw_button (LdRow *self, GtkSnapshot *snapshot, LdSide source, int x, int y)
{
  const LdScene *scene = self->scene;
  gboolean hovered = scene->hover.kind == LD_SPOT_MERGE && scene->hover.side == source &&
                     scene->hover.position == ld_row_get_position (self);
  graphene_rect_t box =
      GRAPHENE_RECT_INIT (x + 2, y + 1, LD_BUTTON_WIDTH - 4, scene->look.line_height - 2);
  GdkRGBA face = hovered ? scene->look.accent : ld_color_fade (scene->look.text, .1f);
  cairo_t *cr;

  ld_fill_rounded (snapshot, &face, box);
  if (scene->look.high_contrast)
    ld_outline (snapshot, &scene->look.rule, box, 1);

  cr = gtk_snapshot_append_cairo (snapshot, &box);
  gdk_cairo_set_source_rgba (cr, hovered ? &scene->look.on_accent : &scene->look.text);
  cairo_translate (cr, x + LD_BUTTON_WIDTH / 2.0, y + scene->look.line_height / 2.0);
  cairo_scale (cr, source == LD_SIDE_OLD ? 1 : -1, 1);
  cairo_set_line_width (cr, 1.5);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_move_to (cr, -5, 0);
  cairo_line_to (cr, 5, 0);
  cairo_move_to (cr, 1, -4);
  cairo_line_to (cr, 5, 0);
  cairo_line_to (cr, 1, 4);
  cairo_stroke (cr);
  cairo_destroy (cr);
}

static void
draw_sides (LdRow *self, GtkSnapshot *snapshot, int width, int top, int bottom)
{
  const LdScene *scene = self->scene;
  guint position = ld_row_get_position (self);

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    if (ld_scene_shows (scene, position, side))
      ld_cell_draw (get_cell (self, side, width), scene, snapshot, top, bottom,
                    gtk_list_item_get_selected (self->item));
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    if (ld_scene_has_button (scene, position, side))
      draw_button (self, snapshot, side, ld_scene_get_columns (scene, position, side, width).button,
                   -top);
}

static void
ld_row_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  LdRow *self = LD_ROW (widget);
  const LdScene *scene = self->scene;
  guint position = ld_row_get_position (self);
  int width = gtk_widget_get_width (widget), height = gtk_widget_get_height (widget);
  int y, top = 0, bottom = height;

  if (!is_listed (self))
    return;
  if (is_fold (self))
    {
      draw_fold (self, snapshot, width, height, gtk_list_item_get_selected (self->item));
      return;
    }

  if (ld_row_is_tall (self) && ld_row_get_top (self, &y))
    {
      top = CLAMP (-y, 0, height);
      bottom = CLAMP (gtk_widget_get_height (scene->viewport) - y, top, height);
    }
  gtk_snapshot_save (snapshot);
  gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (0, top));
  draw_sides (self, snapshot, width, top, bottom);
  gtk_snapshot_restore (snapshot);

  if (scene->current_block.length == 0)
    return;
  if (position == scene->current_block.start)
    ld_fill (snapshot, &scene->look.accent, GRAPHENE_RECT_INIT (0, 0, width, 1));
  if (position == scene->current_block.start + scene->current_block.length - 1)
    ld_fill (snapshot, &scene->look.accent, GRAPHENE_RECT_INIT (0, height - 1, width, 1));
}

static void
ld_row_measure (GtkWidget *widget,
                GtkOrientation orientation,
                int for_size,
                int *minimum,
                int *natural,
                int *minimum_baseline,
                int *natural_baseline)
{
  LdRow *self = LD_ROW (widget);
  int size = orientation == GTK_ORIENTATION_VERTICAL ? MAX (self->scene->look.line_height, 1) : 0;

  if (orientation == GTK_ORIENTATION_VERTICAL && self->scene->wrap && for_size > 0)
    for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
      {
        const LdCell *cell = get_cell (self, side, for_size);

        if (cell != NULL)
          size = MAX (size, ld_cell_get_height (cell, self->scene));
      }
  *minimum = *natural = size;
}

static GtkSizeRequestMode
ld_row_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
ld_row_dispose (GObject *object)
{
  clear_cells (LD_ROW (object));
  g_clear_weak_pointer (&LD_ROW (object)->item);
  G_OBJECT_CLASS (ld_row_parent_class)->dispose (object);
}

static void
ld_row_class_init (LdRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ld_row_dispose;
  widget_class->snapshot = ld_row_snapshot;
  widget_class->measure = ld_row_measure;
  widget_class->get_request_mode = ld_row_get_request_mode;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void
ld_row_init (LdRow *self)
{
}

LdRow *
ld_row_new (const LdScene *scene, GtkListItem *item)
{
  LdRow *self = g_object_new (LD_TYPE_ROW, NULL);

  self->scene = scene;
  g_set_weak_pointer (&self->item, item);
  g_signal_connect_object (item, "notify::selected", G_CALLBACK (gtk_widget_queue_draw), self,
                           G_CONNECT_SWAPPED);
  return self;
}
