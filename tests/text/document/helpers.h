/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-history.h"

#include <glib/gstdio.h>

/* Sets up GLib's tests so that each has an empty working folder and state folder of its own. */
void init_tests (int *argc, char ***argv);
void add_test (const char *path, GTestFunc func);

GBytes *bytes_of (const char *content);

/* Writes into the file itself, as opposed to renaming another over it. */
void write_file (const char *path, const char *content);
void assert_file (const char *path, const char *content);
guint count_entries (const char *folder);

/* Turns the main loop once, and fails the test if it has been waiting for very long. */
void turn (gint64 since, const char *condition);
void run_for (guint milliseconds);

#define WAIT_UNTIL(condition)                                                                      \
  for (gint64 since = g_get_monotonic_time (); !(condition);)                                      \
  turn (since, #condition)

LdDocument *open_document (const char *path);

/* Whether saving the document would write @content. */
gboolean holds (LdDocument *document, const char *content);

/* Replaces one line. */
void type_line (LdHistory *history, LdDocument *document, guint line, const char *typed);
gboolean save (LdDocument *document, const char *path, gboolean as_utf8, GError **error);

/* Counts the emissions of a signal without parameters in @count. */
void count_signal (gpointer object, const char *signal, guint *count);
