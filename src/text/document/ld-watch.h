/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Says when a file is worth another look: soon after a burst of events, regularly during an
 * endless one, and once a second anyway, because network file systems, the document portal and
 * writes through another hard link send no events. */

#include <gio/gio.h>

typedef struct _LdWatch LdWatch;

typedef void (*LdWatchFunc) (gboolean after_event, gpointer user_data);

LdWatch *ld_watch_new (const char *path, LdWatchFunc func, gpointer user_data);
void ld_watch_free (LdWatch *self);

/* Where the path's symbolic links lead at present. */
void ld_watch_set_target (LdWatch *self, const char *target);

/* Keeps quiet for this many microseconds from now; events in that time are reported after it. */
void ld_watch_rest (LdWatch *self, gint64 duration);
