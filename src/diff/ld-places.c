/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-places.h"

void
ld_places_init (LdPlaces *self, const guint32 *ids, guint n, guint32 n_ids)
{
  guint32 *starts = g_new0 (guint32, (gsize) n_ids + 1);
  guint32 *positions = g_new (guint32, (gsize) n + 1);
  guint32 total = 0;

  for (guint i = 0; i < n; i++)
    starts[ids[i]]++;
  for (gsize id = 0; id <= n_ids; id++)
    {
      total += starts[id];
      starts[id] = total;
    }
  for (guint i = n; i-- > 0;)
    positions[--starts[ids[i]]] = i;
  positions[n] = n; /* so that any id's end can be read */

  *self = (LdPlaces){ starts, positions };
}

void
ld_places_clear (LdPlaces *self)
{
  g_clear_pointer (&self->starts, g_free);
  g_clear_pointer (&self->positions, g_free);
}

guint64
ld_places_count_hits (const LdPlaces *self, const guint32 *other_ids, guint n_other)
{
  guint64 n_hits = 0;

  for (guint i = 0; i < n_other; i++)
    n_hits += ld_places_count (self, other_ids[i]);
  return n_hits;
}
