/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-job.h"

LdTrace *
ld_trace_new (void)
{
  LdTrace *trace = g_new0 (LdTrace, 1);

  trace->text = g_string_new (NULL);
  trace->points = g_array_new (FALSE, FALSE, sizeof (LdTracePoint));
  trace->legend = "";
  return trace;
}

void
ld_trace_free (LdTrace *trace)
{
  if (trace == NULL)
    return;

  g_string_free (trace->text, TRUE);
  g_array_unref (trace->points);
  g_free (trace);
}

void
ld_trace_describe (LdTrace *trace, gboolean on_cells, const char *legend)
{
  if (trace == NULL)
    return;

  trace->on_cells = on_cells;
  trace->legend = legend;
}

void
ld_trace_line (LdTrace *trace, const char *format, ...)
{
  va_list args;

  if (trace == NULL)
    return;

  va_start (args, format);
  g_string_append_vprintf (trace->text, format, args);
  va_end (args);
  g_string_append_c (trace->text, '\n');
}

void
ld_trace_point (LdTrace *trace, guint x, guint y, guint value)
{
  LdTracePoint point = { x, y, value };

  if (trace == NULL)
    return;

  /* A place has room for one number in a drawing, so the first stays. */
  for (guint i = 0; i < trace->points->len; i++)
    {
      const LdTracePoint *other = &g_array_index (trace->points, LdTracePoint, i);

      if (other->x == x && other->y == y)
        return;
    }
  g_array_append_val (trace->points, point);
}
