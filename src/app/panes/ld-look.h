/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The font, measures and colours that the panes are drawn with. */

#include <gtk/gtk.h>

typedef enum
{
  LD_TINT_NONE,
  LD_TINT_CHANGED,
  LD_TINT_REMOVED,
  LD_TINT_ADDED,
  LD_TINT_MOVED,
  LD_N_TINTS
} LdTint;

typedef struct
{
  GdkRGBA line;  /* behind a whole line */
  GdkRGBA words; /* behind the words that differ */
  GdkRGBA solid; /* in the overview map */
  GdkRGBA sign;  /* readable as text on the first */
} LdShades;

typedef struct
{
  PangoContext *context;
  PangoTabArray *tabs;
  PangoLayout *scratch;
  guint tab_width;
  double char_width;
  int line_height;
  int baseline;

  gboolean high_contrast;
  GdkRGBA text, dim, faint, rule;
  GdkRGBA accent, on_accent, selection;
  LdShades shades[LD_N_TINTS];
} LdLook;

/* Takes the font and colours that @widget has now. */
void ld_look_update (LdLook *self, GtkWidget *widget, guint tab_width);
void ld_look_clear (LdLook *self);

GdkRGBA ld_color_fade (GdkRGBA color, float alpha);
void ld_fill (GtkSnapshot *snapshot, const GdkRGBA *color, graphene_rect_t box);
void ld_fill_rounded (GtkSnapshot *snapshot, const GdkRGBA *color, graphene_rect_t box);
void ld_outline (GtkSnapshot *snapshot, const GdkRGBA *color, graphene_rect_t box, float width);

/* Draws a layout of one line with its top left corner at the origin, on the common baseline. */
void ld_look_draw_layout (const LdLook *self,
                          GtkSnapshot *snapshot,
                          PangoLayout *layout,
                          const GdkRGBA *color);

int ld_look_measure_label (const LdLook *self, const char *label);

/* @align is the share of the label that lies left of @x. */
void ld_look_draw_label (const LdLook *self,
                         GtkSnapshot *snapshot,
                         const char *label,
                         const GdkRGBA *color,
                         double x,
                         double y,
                         double align);
