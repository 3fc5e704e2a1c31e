/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-rules.h"

#include <gio/gio.h>

GSettings *ld_settings_open (GError **error);

/* Whether @key is one that the rules are made from. */
gboolean ld_settings_is_rule (const char *key);

/* Never NULL. If a pattern is wrong, sets @error and leaves the patterns out. */
LdRules *ld_settings_dup_rules (GSettings *settings, GError **error);

/* What the rules ignore, in a few words; NULL if nothing. */
char *ld_settings_describe_rules (GSettings *settings);

/* One step larger or smaller; 0 resets. */
void ld_settings_zoom (GSettings *settings, int direction);
