/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The edit graph, to zoom into and move along with the pointer or the keyboard.
 * Signals: "change-chosen" (guint); "view-changed". */

#include "ld-edit-path.h"
#include "ld-trials.h"

#include <gtk/gtk.h>

#define LD_TYPE_EDIT_GRAPH (ld_edit_graph_get_type ())
G_DECLARE_FINAL_TYPE (LdEditGraph, ld_edit_graph, LD, EDIT_GRAPH, GtkWidget)

/* Any of them may be NULL. The caller keeps all three alive until the next call. */
void ld_edit_graph_set_content (LdEditGraph *self,
                                LdComparison *comparison,
                                const LdResult *second,
                                const LdTrace *trace);

/* LdArea for each place where the two paths part; NULL without a second one. */
GArray *ld_edit_graph_get_partings (LdEditGraph *self);

/* Each frames its place. A parting is zoomed into; a change only brought into view. */
void ld_edit_graph_show_parting (LdEditGraph *self, guint index);
void ld_edit_graph_show_change (LdEditGraph *self, guint index);

/* A @factor above 1 zooms in; 0 shows the whole graph. */
void ld_edit_graph_zoom (LdEditGraph *self, double factor);
gboolean ld_edit_graph_can_zoom (LdEditGraph *self, gboolean in);
LdArea ld_edit_graph_get_view (LdEditGraph *self);

/* The chosen path of a comparison, or that of a result for it. */
LdEditPath ld_edit_path_for (LdComparison *comparison, const LdResult *result);
