/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* A copy of a model that is built from its signals alone, and compared with it at each one. */

#include <gio/gio.h>

typedef struct
{
  guint position;
  guint removed;
  guint added;
} TestSignal;

typedef struct
{
  GListModel *model;
  GPtrArray *items;
  GArray *signals; /* TestSignal */
} TestMirror;

TestMirror *test_mirror_new (gpointer model);

/* Also compares once more. */
void test_mirror_free (TestMirror *self);

/* These two forget the signals. @expected is like "0-1+2 5-0+1". */
void test_mirror_assert_signals (TestMirror *self, const char *expected);
guint test_mirror_take_cost (TestMirror *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TestMirror, test_mirror_free)
