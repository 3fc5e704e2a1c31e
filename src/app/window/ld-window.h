/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-session.h"

#include <adwaita.h>

#define LD_TYPE_WINDOW (ld_window_get_type ())
G_DECLARE_FINAL_TYPE (LdWindow, ld_window, LD, WINDOW, AdwApplicationWindow)

/* @session has the rules of @settings already. */
LdWindow *ld_window_new (GtkApplication *application, LdSession *session, GSettings *settings);
