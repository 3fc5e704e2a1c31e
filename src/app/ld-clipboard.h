/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include <gtk/gtk.h>

/* Offers UTF-8 text with its line endings as they are. */
void ld_clipboard_set_exact (GtkWidget *widget, const char *text, gsize length);
