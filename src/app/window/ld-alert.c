/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-alert.h"

#include <glib/gi18n.h>

/* In libadwaita 1.7 the older dialog warns while it measures its heading. */
#if ADW_CHECK_VERSION(1, 5, 0)
#define DIALOG(function) adw_alert_dialog_##function
#else
#define DIALOG(function) adw_message_dialog_##function
#endif

G_GNUC_BEGIN_IGNORE_DEPRECATIONS

GtkWidget *
ld_alert_new (const char *heading, const char *body)
{
  GtkWidget *alert = g_object_new (DIALOG (get_type) (), "heading", heading, "body", body,
                                   "close-response", "cancel", NULL);

  ld_alert_add (alert, "cancel", _ ("_Cancel"), ADW_RESPONSE_DEFAULT);
  return alert;
}

void
ld_alert_add (GtkWidget *alert, const char *id, const char *label, AdwResponseAppearance look)
{
  DIALOG (add_response) ((gpointer) alert, id, label);
  DIALOG (set_response_appearance) ((gpointer) alert, id, look);
  if (look == ADW_RESPONSE_SUGGESTED)
    DIALOG (set_default_response) ((gpointer) alert, id);
}

void
ld_alert_present (GtkWidget *alert, GtkWindow *parent)
{
#if ADW_CHECK_VERSION(1, 5, 0)
  adw_dialog_present (ADW_DIALOG (alert), GTK_WIDGET (parent));
#else
  gtk_window_set_transient_for (GTK_WINDOW (alert), parent);
  gtk_window_present (GTK_WINDOW (alert));
#endif
}

G_GNUC_END_IGNORE_DEPRECATIONS
