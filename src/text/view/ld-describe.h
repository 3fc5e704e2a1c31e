/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Rows in words. Each result is translated plain text. */

#include "ld-listing.h"

/* What a screen reader says for a position: each side's number, kind and text, @side first. */
char *ld_describe_position (const LdListing *listing, guint position, LdSide side);

/* What stands after a line, where its text does not show why it differs; or NULL. */
char *ld_describe_note (const LdRows *rows, guint row, LdSide side);
