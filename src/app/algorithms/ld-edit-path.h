/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* A list of changes as a way through the edit graph, from (0, 0) to (n_old, n_new): right for a
 * removed line, then down for an added one, and diagonally for a kept one.
 *
 * Every step makes x + y larger, so that sum, the "progress", names a place on any path. */

#include "ld-change.h"

typedef struct
{
  double x;
  double y;
} LdPoint;

typedef struct
{
  LdPoint start;
  LdPoint end;
} LdArea;

typedef struct
{
  const LdChange *changes;
  guint n_changes;
  guint n_old;
  guint n_new;
} LdEditPath;

/* The corners, both ends included. Neighbours may coincide. */
gsize ld_edit_path_get_n_corners (const LdEditPath *self);
LdPoint ld_edit_path_get_corner (const LdEditPath *self, gsize index);

/* The last corner that is not past @progress, short of the final one. */
gsize ld_edit_path_find_corner (const LdEditPath *self, double progress);
LdPoint ld_edit_path_get_point (const LdEditPath *self, double progress);

/* The path must have a change. */
guint ld_edit_path_find_nearest_change (const LdEditPath *self, double progress);
LdArea ld_edit_path_get_change_area (const LdEditPath *self, guint index);

gboolean ld_edit_path_equal (const LdEditPath *a, const LdEditPath *b);

/* Returns an LdArea for each stretch from where the paths part to where they go on together. */
GArray *ld_edit_path_find_partings (const LdEditPath *a, const LdEditPath *b);

static inline double
ld_point_get_progress (LdPoint point)
{
  return point.x + point.y;
}

static inline LdPoint
ld_area_get_center (const LdArea *area)
{
  return (LdPoint){ (area->start.x + area->end.x) / 2, (area->start.y + area->end.y) / 2 };
}

static inline LdPoint
ld_area_get_size (const LdArea *area)
{
  return (LdPoint){ area->end.x - area->start.x, area->end.y - area->start.y };
}

static inline gboolean
ld_area_contains (const LdArea *area, LdPoint point)
{
  return point.x >= area->start.x && point.x <= area->end.x && point.y >= area->start.y &&
         point.y <= area->end.y;
}
