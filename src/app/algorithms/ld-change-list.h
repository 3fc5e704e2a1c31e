/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The changes of a comparison, in words or as the items-changed signals that they amount to.
 * Signal: "change-chosen" (guint). */

#include "ld-comparison.h"

#include <adwaita.h>

#define LD_TYPE_CHANGE_LIST (ld_change_list_get_type ())
G_DECLARE_FINAL_TYPE (LdChangeList, ld_change_list, LD, CHANGE_LIST, AdwBin)

GtkWidget *ld_change_list_new (gboolean as_signals);

/* The caller keeps @comparison, which may be NULL, alive until the next call has returned. */
void ld_change_list_set_comparison (LdChangeList *self, LdComparison *comparison);
