/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Chooses a text's language in a thread, since that reads some 200 files the first time. */

#include "ld-text.h"

#include <gtksourceview/gtksource.h>

void ld_language_guess_async (LdText *text,
                              const char *name,
                              GCancellable *cancellable,
                              GAsyncReadyCallback callback,
                              gpointer user_data);

/* The language lasts as long as the program. NULL without an error if none fits. */
GtkSourceLanguage *ld_language_guess_finish (GAsyncResult *result, GError **error);
