/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "test-mirror.h"
#include "test-row.h"

/* The length of a shortest script, by the textbook table. With @by_edition, rows of different
 * editions count as different. */
guint test_shortest_script (GPtrArray *old_list, GPtrArray *new_list, gboolean by_edition);

/* Sets @list, whose ids are unique, on the mirror's model, which is keyed by "id", and checks what
 * the model promises about objects, content and signals. */
void test_set_and_check (TestMirror *mirror, GPtrArray *list);
