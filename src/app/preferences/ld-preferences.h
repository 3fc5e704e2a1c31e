/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include <gtk/gtk.h>

/* @page is "appearance" or "patterns". */
void ld_preferences_show (GtkWindow *parent, GSettings *settings, const char *page);
