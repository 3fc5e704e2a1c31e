/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-edit-path.h"

#include <math.h>

#define CORNERS_PER_CHANGE 3

gsize
ld_edit_path_get_n_corners (const LdEditPath *self)
{
  return (gsize) self->n_changes * CORNERS_PER_CHANGE + 2;
}

LdPoint
ld_edit_path_get_corner (const LdEditPath *self, gsize index)
{
  const LdChange *change;
  guint step;

  if (index == 0)
    return (LdPoint){ 0, 0 };
  if (index >= ld_edit_path_get_n_corners (self) - 1)
    return (LdPoint){ self->n_old, self->n_new };

  change = &self->changes[(index - 1) / CORNERS_PER_CHANGE];
  step = (index - 1) % CORNERS_PER_CHANGE;
  return (LdPoint){ change->old_start + (step > 0 ? change->removed : 0),
                    change->new_start + (step > 1 ? change->added : 0) };
}

static double
get_progress (const LdEditPath *self, gsize corner)
{
  return ld_point_get_progress (ld_edit_path_get_corner (self, corner));
}

gsize
ld_edit_path_find_corner (const LdEditPath *self, double progress)
{
  gsize low = 0;
  gsize high = ld_edit_path_get_n_corners (self) - 1;

  while (high - low > 1)
    {
      gsize middle = low + (high - low) / 2;

      if (get_progress (self, middle) <= progress)
        low = middle;
      else
        high = middle;
    }

  return low;
}

/* Exact, since each coordinate takes none, half or all of the progress. */
static LdPoint
advance (const LdEditPath *self, gsize corner, double progress)
{
  LdPoint from = ld_edit_path_get_corner (self, corner);
  LdPoint to = ld_edit_path_get_corner (self, corner + 1);
  double length = ld_point_get_progress (to) - ld_point_get_progress (from);
  double way = CLAMP (progress - ld_point_get_progress (from), 0, length);
  double across = length > 0 ? (to.x - from.x) / length * way : 0;

  return (LdPoint){ from.x + across, from.y + way - across };
}

LdPoint
ld_edit_path_get_point (const LdEditPath *self, double progress)
{
  return advance (self, ld_edit_path_find_corner (self, progress), progress);
}

LdArea
ld_edit_path_get_change_area (const LdEditPath *self, guint index)
{
  gsize first = (gsize) index * CORNERS_PER_CHANGE + 1;

  return (LdArea){ ld_edit_path_get_corner (self, first),
                   ld_edit_path_get_corner (self, first + CORNERS_PER_CHANGE - 1) };
}

guint
ld_edit_path_find_nearest_change (const LdEditPath *self, double progress)
{
  gsize corner = ld_edit_path_find_corner (self, progress);
  guint index = corner > 0 ? (corner - 1) / CORNERS_PER_CHANGE : 0;
  double past;
  double ahead;

  if (index + 1 >= self->n_changes)
    return index;

  past = progress - ld_point_get_progress (ld_edit_path_get_change_area (self, index).end);
  ahead = ld_point_get_progress (ld_edit_path_get_change_area (self, index + 1).start) - progress;
  return ahead < past ? index + 1 : index;
}

gboolean
ld_edit_path_equal (const LdEditPath *a, const LdEditPath *b)
{
  return a->n_changes == b->n_changes &&
         (a->n_changes == 0 ||
          memcmp (a->changes, b->changes, a->n_changes * sizeof (LdChange)) == 0);
}

GArray *
ld_edit_path_find_partings (const LdEditPath *a, const LdEditPath *b)
{
  GArray *partings = g_array_new (FALSE, FALSE, sizeof (LdArea));
  LdPoint last = { 0, 0 };
  gboolean met_at_last = TRUE;
  gboolean apart = FALSE;
  gsize corner_a = 0;
  gsize corner_b = 0;

  /* Between two corners of either path both are straight, so the ends tell all. */
  for (double progress = 0; progress < (double) a->n_old + a->n_new;)
    {
      LdPoint point;
      gboolean meet;

      while (get_progress (a, corner_a + 1) <= progress)
        corner_a++;
      while (get_progress (b, corner_b + 1) <= progress)
        corner_b++;

      progress = fmin (get_progress (a, corner_a + 1), get_progress (b, corner_b + 1));
      point = advance (a, corner_a, progress);
      meet = point.x == advance (b, corner_b, progress).x;

      if (!meet && !apart)
        g_array_append_val (partings, ((LdArea){ last, point }));
      apart = !(meet && met_at_last);
      if (apart)
        g_array_index (partings, LdArea, partings->len - 1).end = point;

      last = point;
      met_at_last = meet;
    }

  return partings;
}
