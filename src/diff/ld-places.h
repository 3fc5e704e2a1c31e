/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Where each id occurs in one list: Hunt and Szymanski's match lists. */

#include <glib.h>

typedef struct
{
  guint32 *starts;    /* by id: where its positions begin; they end where the next id's begin */
  guint32 *positions; /* ascending for each id */
} LdPlaces;

void ld_places_init (LdPlaces *self, const guint32 *ids, guint n, guint32 n_ids);
void ld_places_clear (LdPlaces *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LdPlaces, ld_places_clear)

/* The number of pairs of equal items that the list has with @other_ids. */
guint64 ld_places_count_hits (const LdPlaces *self, const guint32 *other_ids, guint n_other);

static inline guint
ld_places_count (const LdPlaces *self, guint32 id)
{
  return self->starts[id + 1] - self->starts[id];
}

static inline const guint32 *
ld_places_begin (const LdPlaces *self, guint32 id)
{
  return self->positions + self->starts[id];
}

static inline const guint32 *
ld_places_end (const LdPlaces *self, guint32 id)
{
  return self->positions + self->starts[id + 1];
}

/* How many of the ascending @values are less than @bound. Free of unpredictable branches. */
static inline guint
ld_count_below (const guint32 *values, guint n, guint32 bound)
{
  guint low = 0;

  if (n == 0)
    return 0;

  for (; n > 1; n -= n / 2)
    low += values[low + n / 2 - 1] < bound ? n / 2 : 0;
  return low + (values[low] < bound);
}

/* The first place of @id at or after @position; failing that, ld_places_end(). */
static inline const guint32 *
ld_places_find (const LdPlaces *self, guint32 id, guint position)
{
  const guint32 *begin = ld_places_begin (self, id);

  return begin + ld_count_below (begin, ld_places_count (self, id), position);
}
