/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "pair.h"

Pair *
pair_new (void)
{
  Pair *self = g_new (Pair, 1);

  self->old_ids = g_array_sized_new (FALSE, FALSE, sizeof (guint32), 1);
  self->new_ids = g_array_sized_new (FALSE, FALSE, sizeof (guint32), 1);
  return self;
}

void
pair_free (Pair *self)
{
  g_array_unref (self->old_ids);
  g_array_unref (self->new_ids);
  g_free (self);
}

void
list_add (GArray *list, guint32 id)
{
  g_array_append_val (list, id);
}

static guint32
find_bound (const GArray *list)
{
  guint32 bound = 0;

  for (guint i = 0; i < list->len; i++)
    bound = MAX (bound, g_array_index (list, guint32, i) + 1);
  return bound;
}

LdIds
pair_get_ids (const Pair *self)
{
  return (LdIds){ (gconstpointer) self->old_ids->data, (gconstpointer) self->new_ids->data,
                  self->old_ids->len, self->new_ids->len,
                  MAX (find_bound (self->old_ids), find_bound (self->new_ids)) };
}

static void
add_words (GArray *list, const char *sentence)
{
  g_auto (GStrv) words = g_strsplit (sentence, " ", -1);

  for (guint i = 0; words[i] != NULL; i++)
    list_add (list, g_quark_from_string (words[i]));
}

Pair *
pair_new_from_words (const char *old_words, const char *new_words)
{
  Pair *self = pair_new ();

  add_words (self->old_ids, old_words);
  add_words (self->new_ids, new_words);
  return self;
}

static guint
below (GRand *rand, guint bound)
{
  return g_rand_int_range (rand, 0, MAX (bound, 1));
}

Pair *
pair_new_unrelated (GRand *rand, guint n_old, guint n_new, guint n_values)
{
  Pair *self = pair_new ();

  for (guint i = 0; i < n_old + n_new; i++)
    list_add (i < n_old ? self->old_ids : self->new_ids, below (rand, n_values));
  return self;
}

/* Like lines of code: a few values are everywhere, and most are rare. */
static guint32
draw_skewed (GRand *rand, guint n_values)
{
  return below (rand, below (rand, 3) == 0 ? MIN (n_values, 4) : n_values);
}

static void
edit (Pair *self, GRand *rand, guint n_values, guint max_length)
{
  const guint32 *old_ids = (gconstpointer) self->old_ids->data;
  guint n = self->old_ids->len;
  guint longest_kept = 2 + below (rand, n / (1 + below (rand, 40)));
  guint longest_edit = 2 + below (rand, n / (1 + below (rand, 20)));

  for (guint x = 0; x < n;)
    {
      guint length = below (rand, longest_kept);
      guint from = below (rand, n);

      g_array_append_vals (self->new_ids, old_ids + x, MIN (length, n - x));
      x += length;
      length = below (rand, longest_edit);
      switch (below (rand, 3))
        {
        case 0:
          x += length;
          break;
        case 1:
          g_array_append_vals (self->new_ids, old_ids + from, MIN (length, n - from));
          break;
        default:
          while (length-- > 0)
            list_add (self->new_ids, draw_skewed (rand, 2 * n_values));
        }
    }
  g_array_set_size (self->new_ids, MIN (self->new_ids->len, max_length));
}

Pair *
pair_new_random (GRand *rand, guint max_length)
{
  guint n = below (rand, max_length + 1);
  guint m = below (rand, max_length + 1);
  guint n_values = 1 + below (rand, below (rand, 2) ? 6 : 2 * max_length);
  guint shape = below (rand, 8);
  Pair *self;

  if (shape < 2)
    return pair_new_unrelated (rand, n, m, n_values);

  self = pair_new ();
  for (guint i = 0; i < n; i++)
    list_add (self->old_ids, shape < 5    ? i
                             : shape == 5 ? i % n_values
                                          : draw_skewed (rand, n_values));

  if (shape == 2)
    {
      for (guint i = 0; i < m; i++)
        list_add (self->new_ids, n + i);
    }
  else if (shape == 3)
    {
      for (guint32 i = 0; i < m; i++)
        g_array_insert_val (self->new_ids, below (rand, i + 1), i);
    }
  else
    edit (self, rand, n_values, max_length);
  return self;
}
