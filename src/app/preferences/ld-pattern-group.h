/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Edits a list of regular expressions in the settings. A wrong one is refused with its cause. */

#include <adwaita.h>

#define LD_TYPE_PATTERN_GROUP (ld_pattern_group_get_type ())
G_DECLARE_FINAL_TYPE (LdPatternGroup, ld_pattern_group, LD, PATTERN_GROUP, AdwPreferencesGroup)

/* @key is a static string. */
void ld_pattern_group_bind (LdPatternGroup *self, GSettings *settings, const char *key);
