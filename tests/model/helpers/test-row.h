/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* An item for the tests, and lists of it. */

#include <listdiff.h>

#define TEST_TYPE_ROW (test_row_get_type ())

G_DECLARE_FINAL_TYPE (TestRow, test_row, TEST, ROW, GObject)

/* Each field is a property. So is "length", which is read-only and follows "text". */
struct _TestRow
{
  GObject parent_instance;

  guint id;
  char *text;
  guint edition; /* construct-only, so a row of another edition replaces this one */
};

TestRow *test_row_new (guint id, const char *text, guint edition);
guint test_row_count_alive (void);

guint test_row_hash (gconstpointer row, gpointer user_data);
gboolean test_row_equal (gconstpointer a, gconstpointer b, gpointer user_data);

GPtrArray *test_list_new (void);

/* A row for each letter, with the letter as its id. An upper-case one is another edition. */
GPtrArray *test_list_parse (const char *letters);

/* Rows with the ids from 0 to @n - 1. */
GPtrArray *test_list_count (guint n);

/* Equal rows, but other objects. */
GPtrArray *test_list_clone (GPtrArray *list);

void test_list_move (GPtrArray *list, guint from, guint to);
void test_list_shuffle (GPtrArray *list, GRand *rand);

/* Inserts, removes, moves, rewrites or replaces a row, @n_edits times. New ids are unique. */
void test_list_edit (GPtrArray *list, GRand *rand, guint n_edits);

/* G_MAXUINT if there is no such row. */
guint test_list_find (GPtrArray *list, guint id);

void test_set_letters (LdListModel *model, const char *letters);
TestRow *test_peek (gpointer model, guint position);
void test_assert_holds (gpointer model, GPtrArray *list);
void test_assert_letters (gpointer model, const char *letters);

/* Adds 1 to a guint; for g_signal_connect_swapped(). */
void test_count (guint *counter);
