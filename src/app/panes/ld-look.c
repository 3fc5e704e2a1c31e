/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-look.h"

#include <adwaita.h>
#include <math.h>

/* Pixels between lines, on top of the font's own height. */
#define LEADING 2

GdkRGBA
ld_color_fade (GdkRGBA color, float alpha)
{
  color.alpha *= alpha;
  return color;
}

static void
update_shades (LdLook *self, gboolean dark)
{
  static const struct
  {
    const char *solid;
    const char *sign[2]; /* light, dark */
    float line[2];
    float words[2];
  } tints[LD_N_TINTS] = {
    [LD_TINT_CHANGED] = { "#f5b800", { "#7a5200", "#f8d45c" }, { .13f, .09f }, { .40f, .26f } },
    [LD_TINT_REMOVED] = { "#ed333b", { "#b01822", "#ff938c" }, { .11f, .16f }, { .22f, .32f } },
    [LD_TINT_ADDED] = { "#26b269", { "#12693d", "#8ff0a4" }, { .14f, .15f }, { .28f, .30f } },
    [LD_TINT_MOVED] = { "#a56de2", { "#6d35a8", "#d5b0ff" }, { .15f, .17f }, { .28f, .32f } },
  };
  float strength = self->high_contrast ? 1.4f : 1;

  self->shades[LD_TINT_NONE] = (LdShades){ .sign = self->dim };
  for (guint i = LD_TINT_NONE + 1; i < LD_N_TINTS; i++)
    {
      LdShades *shades = &self->shades[i];

      gdk_rgba_parse (&shades->solid, tints[i].solid);
      gdk_rgba_parse (&shades->sign, tints[i].sign[dark]);
      shades->line = ld_color_fade (shades->solid, tints[i].line[dark] * strength);
      shades->words = ld_color_fade (shades->solid, tints[i].words[dark]);
    }
}

static void
update_colors (LdLook *self, GtkWidget *widget)
{
  AdwStyleManager *manager = adw_style_manager_get_default ();
  GtkStyleContext *style = gtk_widget_get_style_context (widget);

  self->high_contrast = adw_style_manager_get_high_contrast (manager);
  gtk_style_context_get_color (style, &self->text);
  self->dim = ld_color_fade (self->text, self->high_contrast ? .9f : .6f);
  self->rule = ld_color_fade (self->text, self->high_contrast ? .5f : .14f);
  self->faint = ld_color_fade (self->text, self->high_contrast ? .1f : .05f);
  if (!gtk_style_context_lookup_color (style, "accent_bg_color", &self->accent))
    gdk_rgba_parse (&self->accent, "#3584e4");
  self->on_accent = (GdkRGBA){ 1, 1, 1, 1 };
  self->selection = ld_color_fade (self->accent, .3f);
  update_shades (self, adw_style_manager_get_dark (manager));
}

void
ld_look_update (LdLook *self, GtkWidget *widget, guint tab_width)
{
  static const char digits[] = "01234567890123456789";
  PangoRectangle extents;

  ld_look_clear (self);
  self->context = gtk_widget_create_pango_context (widget);
  self->scratch = pango_layout_new (self->context);
  pango_layout_set_text (self->scratch, digits, -1);
  pango_layout_get_extents (self->scratch, NULL, &extents);
  self->char_width = MAX (1, (double) extents.width / PANGO_SCALE / (double) strlen (digits));
  self->line_height = PANGO_PIXELS_CEIL (extents.height) + LEADING;
  self->baseline = PANGO_PIXELS (pango_layout_get_baseline (self->scratch)) + LEADING / 2;

  self->tab_width = tab_width;
  self->tabs = pango_tab_array_new_with_positions (
      1, FALSE, PANGO_TAB_LEFT, (int) (tab_width * self->char_width * PANGO_SCALE));
  update_colors (self, widget);
}

void
ld_look_clear (LdLook *self)
{
  g_clear_object (&self->scratch);
  g_clear_object (&self->context);
  g_clear_pointer (&self->tabs, pango_tab_array_free);
}

void
ld_fill (GtkSnapshot *snapshot, const GdkRGBA *color, graphene_rect_t box)
{
  if (color->alpha > 0 && box.size.width > 0 && box.size.height > 0)
    gtk_snapshot_append_color (snapshot, color, &box);
}

static GskRoundedRect
round_corners (graphene_rect_t box)
{
  GskRoundedRect rounded;

  gsk_rounded_rect_init_from_rect (&rounded, &box,
                                   MIN (4, MIN (box.size.width, box.size.height) / 2));
  return rounded;
}

void
ld_fill_rounded (GtkSnapshot *snapshot, const GdkRGBA *color, graphene_rect_t box)
{
  GskRoundedRect rounded = round_corners (box);

  gtk_snapshot_push_rounded_clip (snapshot, &rounded);
  ld_fill (snapshot, color, box);
  gtk_snapshot_pop (snapshot);
}

void
ld_outline (GtkSnapshot *snapshot, const GdkRGBA *color, graphene_rect_t box, float width)
{
  GskRoundedRect rounded = round_corners (box);

  gtk_snapshot_append_border (snapshot, &rounded, (float[]){ width, width, width, width },
                              (GdkRGBA[]){ *color, *color, *color, *color });
}

void
ld_look_draw_layout (const LdLook *self,
                     GtkSnapshot *snapshot,
                     PangoLayout *layout,
                     const GdkRGBA *color)
{
  float rise = (float) pango_layout_get_baseline (layout) / PANGO_SCALE;

  gtk_snapshot_save (snapshot);
  gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (0, self->baseline - rise));
  gtk_snapshot_append_layout (snapshot, layout, color);
  gtk_snapshot_restore (snapshot);
}

int
ld_look_measure_label (const LdLook *self, const char *label)
{
  int width;

  pango_layout_set_text (self->scratch, label, -1);
  pango_layout_get_pixel_size (self->scratch, &width, NULL);
  return width;
}

void
ld_look_draw_label (const LdLook *self,
                    GtkSnapshot *snapshot,
                    const char *label,
                    const GdkRGBA *color,
                    double x,
                    double y,
                    double align)
{
  double left = round (x - align * ld_look_measure_label (self, label));

  gtk_snapshot_save (snapshot);
  gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (left, y));
  ld_look_draw_layout (self, snapshot, self->scratch, color);
  gtk_snapshot_restore (snapshot);
}
