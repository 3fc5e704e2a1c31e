/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-change-spans.h"

#include "ld-format.h"
#include "ld-words.h"

struct _LdChangeSpans
{
  GArray *pairs;
  guint first_line[2];
  GArray *spans[2]; /* of all lines */
  GArray *ends[2];  /* for each line, where its spans end */
};

LdChangeSpans *
ld_change_spans_new (void)
{
  LdChangeSpans *self = g_new0 (LdChangeSpans, 1);

  self->pairs = g_array_new (FALSE, FALSE, sizeof (LdLinePair));
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      self->spans[side] = g_array_new (FALSE, FALSE, sizeof (LdSpan));
      self->ends[side] = g_array_new (FALSE, FALSE, sizeof (guint));
    }
  return self;
}

void
ld_change_spans_free (LdChangeSpans *self)
{
  g_array_unref (self->pairs);
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      g_array_unref (self->spans[side]);
      g_array_unref (self->ends[side]);
    }
  g_free (self);
}

void
ld_change_spans_find (LdChangeSpans *self, const LdComparison *comparison, const LdChange *change)
{
  g_array_set_size (self->pairs, 0);
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      self->first_line[side] = ld_change_get_start (change, side);
      g_array_set_size (self->spans[side], 0);
      g_array_set_size (self->ends[side], 0);
    }
  if (change->kind != LD_CHANGE_KIND_REPLACE)
    return;

  ld_align_change (comparison, change, self->pairs);
  for (guint i = 0; i < self->pairs->len; i++)
    {
      LdLinePair pair = g_array_index (self->pairs, LdLinePair, i);

      if (pair.line[LD_SIDE_OLD] != LD_NO_LINE && pair.line[LD_SIDE_NEW] != LD_NO_LINE)
        ld_words_mark (comparison, pair, self->spans[LD_SIDE_OLD], self->spans[LD_SIDE_NEW]);
      for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
        if (pair.line[side] != LD_NO_LINE)
          g_array_append_val (self->ends[side], self->spans[side]->len);
    }
}

const LdSpan *
ld_change_spans_get (const LdChangeSpans *self, LdSide side, guint line, guint *n_spans)
{
  guint index = line - self->first_line[side]; /* wraps around for an earlier line */
  guint first;

  *n_spans = 0;
  if (index >= self->ends[side]->len || self->spans[side]->len == 0)
    return NULL;

  first = index > 0 ? g_array_index (self->ends[side], guint, index - 1) : 0;
  *n_spans = g_array_index (self->ends[side], guint, index) - first;
  return &g_array_index (self->spans[side], LdSpan, first);
}
