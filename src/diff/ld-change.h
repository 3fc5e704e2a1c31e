/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-macros.h"

#include <glib-object.h>

G_BEGIN_DECLS

#define LD_TYPE_CHANGE (ld_change_get_type ())
#define LD_TYPE_CHANGE_KIND (ld_change_kind_get_type ())

/**
 * LdChangeKind:
 * @LD_CHANGE_KIND_INSERT: items are added, none removed
 * @LD_CHANGE_KIND_DELETE: items are removed, none added
 * @LD_CHANGE_KIND_REPLACE: items are removed and others take their place
 *
 * What a change does.
 */
typedef enum
{
  LD_CHANGE_KIND_INSERT,
  LD_CHANGE_KIND_DELETE,
  LD_CHANGE_KIND_REPLACE,
} LdChangeKind;

typedef struct _LdChange LdChange;

/**
 * LdChange:
 * @kind: what the change does
 * @old_start: its position in the old list, from 0
 * @removed: how many old items go
 * @new_start: its position in the new list, from 0
 * @added: how many new items come
 *
 * One stretch in which two lists differ. When changes are applied in order,
 * (@new_start, @removed, @added) is exactly one `items-changed`.
 */
struct _LdChange
{
  LdChangeKind kind;
  guint old_start;
  guint removed;
  guint new_start;
  guint added;
};

LD_EXPORT GType ld_change_get_type (void);
LD_EXPORT GType ld_change_kind_get_type (void);

G_END_DECLS
