/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* What the user should know about a session's files and their comparison, above the panes. */

#include "ld-session.h"

#include <gtk/gtk.h>

#define LD_TYPE_BANNERS (ld_banners_get_type ())
G_DECLARE_FINAL_TYPE (LdBanners, ld_banners, LD, BANNERS, GtkBox)

void ld_banners_update (LdBanners *self, LdSession *session);
void ld_banners_forget_dismissed (LdBanners *self);

/* Puts the buttons below the text. */
void ld_banners_set_narrow (LdBanners *self, gboolean narrow);
