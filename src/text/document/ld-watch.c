/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-watch.h"

/* Long enough for an editor to finish deleting, renaming and writing. */
#define QUIET_TIME (80 * G_TIME_SPAN_MILLISECOND)
/* A log that never pauses is shown this often. */
#define LONGEST_WAIT (500 * G_TIME_SPAN_MILLISECOND)
#define POLL_SECONDS 1

struct _LdWatch
{
  char *path;
  char *target;
  GFileMonitor *path_monitor;
  GFileMonitor *target_monitor;
  LdWatchFunc func;
  gpointer user_data;
  guint burst_source;
  guint poll_source;
  gint64 first_event;
  gint64 last_event;
  gint64 rest_until;
};

static gboolean
on_burst_timeout (gpointer data)
{
  LdWatch *self = data;
  gint64 due = MIN (self->last_event + QUIET_TIME, self->first_event + LONGEST_WAIT);
  gint64 wait = MAX (due, self->rest_until) - g_get_monotonic_time ();

  self->burst_source = 0;
  if (wait > 0)
    self->burst_source = g_timeout_add (wait / 1000 + 1, on_burst_timeout, self);
  else
    self->func (TRUE, self->user_data);

  return G_SOURCE_REMOVE;
}

static void
on_event (GFileMonitor *monitor, GFile *file, GFile *other, GFileMonitorEvent event, LdWatch *self)
{
  self->last_event = g_get_monotonic_time ();
  if (self->burst_source != 0)
    return;

  self->first_event = self->last_event;
  self->burst_source = g_timeout_add (QUIET_TIME / 1000, on_burst_timeout, self);
}

static gboolean
on_poll (gpointer data)
{
  LdWatch *self = data;

  if (self->burst_source == 0 && g_get_monotonic_time () >= self->rest_until)
    self->func (FALSE, self->user_data);

  return G_SOURCE_CONTINUE;
}

/* GIO watches the name in its folder, so a monitor outlasts any replacement of the file. */
static GFileMonitor *
start_monitor (LdWatch *self, const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  GFileMonitor *monitor = g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL);

  if (monitor != NULL)
    {
      g_file_monitor_set_rate_limit (monitor, QUIET_TIME / 4000);
      g_signal_connect (monitor, "changed", G_CALLBACK (on_event), self);
    }

  return monitor;
}

static void
stop_monitor (LdWatch *self, GFileMonitor **monitor)
{
  if (*monitor == NULL)
    return;

  g_signal_handlers_disconnect_by_data (*monitor, self);
  g_file_monitor_cancel (*monitor);
  g_clear_object (monitor);
}

LdWatch *
ld_watch_new (const char *path, LdWatchFunc func, gpointer user_data)
{
  LdWatch *self = g_new0 (LdWatch, 1);

  self->path = g_strdup (path);
  self->func = func;
  self->user_data = user_data;
  self->path_monitor = start_monitor (self, path);
  self->poll_source = g_timeout_add_seconds (POLL_SECONDS, on_poll, self);
  return self;
}

void
ld_watch_free (LdWatch *self)
{
  stop_monitor (self, &self->path_monitor);
  stop_monitor (self, &self->target_monitor);
  g_clear_handle_id (&self->burst_source, g_source_remove);
  g_clear_handle_id (&self->poll_source, g_source_remove);
  g_free (self->path);
  g_free (self->target);
  g_free (self);
}

void
ld_watch_set_target (LdWatch *self, const char *target)
{
  if (g_strcmp0 (target, self->target) == 0)
    return;

  g_free (self->target);
  self->target = g_strdup (target);
  stop_monitor (self, &self->target_monitor);
  if (!g_str_equal (target, self->path))
    self->target_monitor = start_monitor (self, target);
}

void
ld_watch_rest (LdWatch *self, gint64 duration)
{
  self->rest_until = g_get_monotonic_time () + duration;
}
