/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-clipboard.h"

void
ld_clipboard_set_exact (GtkWidget *widget, const char *text, gsize length)
{
  g_autofree char *string = g_strndup (text, length);
  g_autoptr (GBytes) bytes = g_bytes_new (text, length);
  /* GTK's own conversion to plain text would turn the line endings into CRLF or LF. */
  GdkContentProvider *forms[] = {
    gdk_content_provider_new_for_bytes ("text/plain;charset=utf-8", bytes),
    gdk_content_provider_new_typed (G_TYPE_STRING, string),
  };
  g_autoptr (GdkContentProvider) provider =
      gdk_content_provider_new_union (forms, G_N_ELEMENTS (forms));

  gdk_clipboard_set_content (gtk_widget_get_clipboard (widget), provider);
}
