/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* GtkListView does not say which position a row widget shows. This model stands between the view
 * and its selection, passes everything on, and finds out. */

#include <gtk/gtk.h>

#define LD_TYPE_ROW_PROBE (ld_row_probe_get_type ())

G_DECLARE_FINAL_TYPE (LdRowProbe, ld_row_probe, LD, ROW_PROBE, GObject)

typedef struct
{
  guint position;
  GtkWidget *widget;
} LdProbedRow;

LdRowProbe *ld_row_probe_new (GtkSelectionModel *selection);

/* Returns an LdProbedRow for each row widget of @view, in order. */
GArray *ld_row_probe_list_rows (LdRowProbe *self, GtkWidget *view);
