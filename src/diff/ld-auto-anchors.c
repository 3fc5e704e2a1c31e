/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Guess, then prove. A draft script is built on rare items, much as patience does it. Most of the
 * draft can be shown to be part of a shortest script, which leaves small boxes to compare.
 *
 * The proof: call a kept new item an anchor if no shortest script could pair it with any other old
 * item. A script that parts from the draft for a stretch loses all anchors there, and wins at most
 * the new items that the draft gives up there. So an anchor is safe if every stretch around it has
 * at least as many anchors as items given up: there, the draft does as well as anything else. */

#include "ld-auto.h"
#include "ld-chain.h"

/* An item is rare if its copies lie no closer together than this many would, spread evenly over
 * the list. Closer ones seldom become anchors. */
#define MAX_COPIES 64

/* A poor draft only leaves larger boxes, so a gap in it is not worth a long search. */
#define GAP_MIN_STEPS 256
#define GAP_MAX_STEPS (1 << 18)
#define GAP_STEPS_PER_ITEM 8

typedef struct
{
  LdJob *job;
  const LdPlaces *places;
  LdHit *hits; /* mirrored, as the chain needs them: x is the new position, y the old one */
  guint n_hits;
  guint32 *given_up; /* by hit: how many new items before it the draft gives up; then the total */
} Draft;

static inline gboolean
is_rare (const Draft *self, guint32 id)
{
  const guint32 *places = ld_places_begin (self->places, id);
  guint count = ld_places_count (self->places, id);

  return count == 1 ||
         (count > 1 && count <= MAX_COPIES &&
          places[count - 1] - places[0] >= self->job->n_old / MAX_COPIES * (count - 1));
}

/* Pairs the k-th copies of each rare item that both lists have equally often. */
static void
list_hits (Draft *self)
{
  const LdJob *job = self->job;
  g_autofree guint8 *to_come = g_malloc0 (job->n_ids);
  gsize n = 0;

  for (guint y = 0; y < job->n_new; y++)
    to_come[job->new_ids[y]] += to_come[job->new_ids[y]] <= MAX_COPIES;
  for (guint32 id = 0; id < job->n_ids; id++)
    {
      if (to_come[id] != ld_places_count (self->places, id) || !is_rare (self, id))
        to_come[id] = 0;
      n += to_come[id];
    }

  /* Whether an item is rare cannot be predicted, so each is written and only the count depends. */
  self->hits = g_new (LdHit, n + 1);
  for (guint y = 0; y < job->n_new; y++)
    {
      guint32 id = job->new_ids[y];
      guint left = to_come[id];

      self->hits[self->n_hits] = (LdHit){ y, *(ld_places_end (self->places, id) - left) };
      self->n_hits += left > 0;
      to_come[id] = left - (left > 0);
    }
}

/* Returns how many new items are given up. */
static guint
fill_gap (LdJob *job, LdBox gap)
{
  guint given_up = 0;

  ld_job_trim (job, &gap);
  if (!ld_box_is_flat (&gap))
    {
      guint64 steps = GAP_MIN_STEPS + GAP_STEPS_PER_ITEM * (guint64) ld_box_count_items (&gap);

      ld_wu_mark (job, &gap, MIN (steps, GAP_MAX_STEPS));
    }
  for (guint y = gap.y0; y < gap.y1; y++)
    given_up += !job->new_kept[y];
  return given_up;
}

/* Marks a script through the chain of hits, and drops the few that it passes by. */
static void
mark_draft (Draft *self)
{
  LdJob *job = self->job;
  LdBox rest = ld_job_get_box (job);
  guint given_up = 0;
  guint n = 0;

  self->given_up = g_new (guint32, (gsize) self->n_hits + 1);
  for (guint i = 0; i < self->n_hits && !ld_job_poll (job, i); i++)
    {
      guint x = self->hits[i].y;
      guint y = self->hits[i].x;

      if (x >= rest.x0 && y >= rest.y0)
        {
          given_up += fill_gap (job, (LdBox){ rest.x0, x, rest.y0, y });
          rest.x0 = x;
          rest.y0 = y;
          ld_job_trim_start (job, &rest);
        }
      else if (rest.x0 - x != rest.y0 - y)
        continue;

      self->hits[n] = self->hits[i];
      self->given_up[n++] = given_up;
    }
  self->n_hits = n;
  self->given_up[n] = given_up + fill_gap (job, rest);
}

/* Whether no script as good as the draft can pair new item @y with another old item than @x. */
static inline gboolean
is_anchor (const Draft *self, guint x, guint y, guint total_given_up)
{
  const LdJob *job = self->job;
  guint32 id = job->new_ids[y];
  const guint32 *place;

  if (ld_places_count (self->places, id) == 1)
    return TRUE;

  place = ld_places_find (self->places, id, x);
  return (place == ld_places_begin (self->places, id) || place[-1] + total_given_up < y) &&
         (place + 1 == ld_places_end (self->places, id) ||
          place[1] > y + total_given_up + (job->n_old - job->n_new));
}

static inline void
move_hit (Draft *self, guint from, guint to)
{
  self->hits[to] = self->hits[from];
  self->given_up[to] = self->given_up[from];
}

static void
select_anchors (Draft *self)
{
  guint total = self->given_up[self->n_hits];
  guint n = 0;

  for (guint i = 0; i < self->n_hits; i++)
    {
      if (is_anchor (self, self->hits[i].y, self->hits[i].x, total))
        move_hit (self, i, n++);
    }
  self->n_hits = n;
  self->given_up[n] = total;
}

/* Items given up, less anchors, up to anchor @i. A stretch wins what this rises along it. */
static inline int
level_at (const Draft *self, guint i)
{
  return (int) self->given_up[i] - (int) i;
}

static void
add_box (Draft *self, GArray *boxes, LdBox box)
{
  ld_job_unmark (self->job, &box);
  g_array_append_val (boxes, box);
}

/* An anchor is safe if the level is nowhere lower before it and nowhere higher after it. Between
 * two safe ones, a draft that gives up nothing cannot be bettered either. */
static void
find_open_boxes (Draft *self, GArray *boxes)
{
  g_autofree guint8 *safe_before = g_malloc ((gsize) self->n_hits + 1);
  LdBox box = ld_job_get_box (self->job);
  guint given_up = self->given_up[self->n_hits];
  int highest = level_at (self, self->n_hits);
  int lowest = 0;

  for (guint i = 0; i < self->n_hits; i++)
    {
      safe_before[i] = level_at (self, i) <= lowest;
      lowest = MIN (lowest, level_at (self, i) - 1);
    }
  for (guint i = self->n_hits; i-- > 0;)
    {
      if (safe_before[i] && level_at (self, i) >= highest)
        {
          const LdHit *hit = &self->hits[i];

          if (self->given_up[i] < given_up)
            add_box (self, boxes, (LdBox){ hit->y + 1, box.x1, hit->x + 1, box.y1 });
          box = (LdBox){ 0, hit->y, 0, hit->x };
          given_up = self->given_up[i];
        }
      highest = MAX (highest, level_at (self, i));
    }
  if (given_up > 0)
    add_box (self, boxes, box);
}

GArray *
ld_anchors_mark (LdJob *job, const LdPlaces *places)
{
  GArray *boxes = g_array_new (FALSE, FALSE, sizeof (LdBox));
  Draft self = { job, places };

  list_hits (&self);
  self.n_hits = ld_chain_select (self.hits, self.n_hits, job);
  if (self.n_hits > 0)
    {
      mark_draft (&self);
      select_anchors (&self);
      find_open_boxes (&self, boxes);
    }
  else
    add_box (&self, boxes, ld_job_get_box (job));
  g_free (self.hits);
  g_free (self.given_up);
  return boxes;
}
