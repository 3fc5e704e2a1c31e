/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* One side on the start page: what it holds or why it could not be read, and how to fill it. */

#include "ld-session.h"

#include <gtk/gtk.h>

#define LD_TYPE_FILE_CARD (ld_file_card_get_type ())
G_DECLARE_FINAL_TYPE (LdFileCard, ld_file_card, LD, FILE_CARD, GtkBox)

void ld_file_card_set_side (LdFileCard *self, LdSide side);
void ld_file_card_update (LdFileCard *self, LdSession *session);
