/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-change.h"

static LdChange *
change_copy (const LdChange *change)
{
  return g_memdup2 (change, sizeof *change);
}

G_DEFINE_BOXED_TYPE (LdChange, ld_change, change_copy, g_free)

G_DEFINE_ENUM_TYPE (LdChangeKind,
                    ld_change_kind,
                    G_DEFINE_ENUM_VALUE (LD_CHANGE_KIND_INSERT, "insert"),
                    G_DEFINE_ENUM_VALUE (LD_CHANGE_KIND_DELETE, "delete"),
                    G_DEFINE_ENUM_VALUE (LD_CHANGE_KIND_REPLACE, "replace"))
