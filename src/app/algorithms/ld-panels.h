/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Panels side by side as far as there is room. Those that are left share the last column, behind
 * tabs; in a narrow window that is all of them. */

#include <gtk/gtk.h>

#define LD_TYPE_PANELS (ld_panels_get_type ())
G_DECLARE_FINAL_TYPE (LdPanels, ld_panels, LD, PANELS, GtkWidget)

typedef enum
{
  LD_PANEL_TABBED, /* never has a column to itself, nor has any after it */
  LD_PANEL_FIXED,
  LD_PANEL_GROWING,
} LdPanelKind;

/* @width is the least that the panel is comfortable in. The last panel must be tabbed. */
void ld_panels_append (
    LdPanels *self, GtkWidget *widget, const char *title, LdPanelKind kind, int width);
