/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* One process has one window, so that it lasts exactly as long as `git difftool` should wait, and
 * reads its own standard input and pipes. */

#include "ld-session.h"

#include <adwaita.h>

#define LD_TYPE_APPLICATION (ld_application_get_type ())
G_DECLARE_FINAL_TYPE (LdApplication, ld_application, LD, APPLICATION, AdwApplication)

LdApplication *ld_application_new (LdSession *session, GSettings *settings);

/* Starts another process. The paths are absolute, or both NULL. */
gboolean ld_application_spawn (const char *old_path, const char *new_path, GError **error);

void ld_application_show_about (GtkWindow *parent);
