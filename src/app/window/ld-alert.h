/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* A question with a Cancel button, in the kind of dialog that suits the libadwaita at hand.
 *
 * Signal: "response" (const char *id). */

#include <adwaita.h>

/* Both texts are plain. */
GtkWidget *ld_alert_new (const char *heading, const char *body);

/* The suggested response is the default one. */
void ld_alert_add (GtkWidget *alert, const char *id, const char *label, AdwResponseAppearance look);
void ld_alert_present (GtkWidget *alert, GtkWindow *parent);
