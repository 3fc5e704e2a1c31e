/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* A list widget in a real window, and what a user would see of it. */

#include "test-promises.h"

/* Rows are labels, bound to the text of their TestRow. Their heights differ from row to row. */
GtkListItemFactory *test_factory_new (void);

/* Shows @view in a scrolled window, below an entry that competes for the focus. */
GtkWindow *test_stage_new (GtkWidget *view);

/* Returns when a frame has been drawn, and GTK has dealt with what it leaves for afterwards. */
void test_stage_draw (GtkWindow *stage);

void test_stage_scroll (GtkWindow *stage, double fraction);
GtkAdjustment *test_stage_get_adjustment (GtkWindow *stage);

typedef struct
{
  guint id;
  int y;
  GtkWidget *row;
  const char *text;
} TestSeen;

/* The TestSeen on screen, from the top. */
GArray *test_stage_look (GtkWindow *stage);
const TestSeen *test_seen_find (GArray *seen, guint id);

/* Selects and focuses a row, as a click does. */
void test_stage_click (GtkWindow *stage, const TestSeen *seen);

/* The id of the row that has the focus, or G_MAXUINT. */
guint test_stage_get_focus (GtkWindow *stage);
