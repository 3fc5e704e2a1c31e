/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* What the user has of a GtkListView before an update, to be given back after it: the rows on
 * screen and the keyboard focus. */

#include "ld-row-probe.h"
#include "ld-update.h"

typedef struct _LdViewpoint LdViewpoint;

/* @view is the only child of its parent, and shows @update's model through @probe. Returns NULL if
 * there is nothing to keep. */
LdViewpoint *ld_viewpoint_take (GtkWidget *view, LdRowProbe *probe, const LdUpdate *update);
void ld_viewpoint_restore (LdViewpoint *self, GtkWidget *view, LdRowProbe *probe);
void ld_viewpoint_free (LdViewpoint *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (LdViewpoint, ld_viewpoint_free)
