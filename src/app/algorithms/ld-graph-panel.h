/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The edit graph with its controls: the second algorithm, zoom, and a tour of the places where the
 * two part. */

#include "ld-edit-graph.h"

#define LD_TYPE_GRAPH_PANEL (ld_graph_panel_get_type ())
G_DECLARE_FINAL_TYPE (LdGraphPanel, ld_graph_panel, LD, GRAPH_PANEL, GtkBox)

/* To be called again after each result. Both are NULL or neither; the caller keeps them alive
 * until the next call has returned. */
void ld_graph_panel_update (LdGraphPanel *self, LdComparison *comparison, LdTrials *trials);

LdEditGraph *ld_graph_panel_get_graph (LdGraphPanel *self);
