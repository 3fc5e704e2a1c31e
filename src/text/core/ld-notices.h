/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-comparison.h"

/* The LdNotices that two texts give without being compared. The array owns the messages. */
GArray *ld_notices_find (const LdText *old_text, const LdText *new_text);

/* Takes @message. */
void ld_notices_add (GArray *notices, LdNoticeKind kind, char *message);
