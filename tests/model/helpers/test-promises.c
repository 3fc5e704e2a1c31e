/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "test-promises.h"

guint
test_shortest_script (GPtrArray *old_list, GPtrArray *new_list, gboolean by_edition)
{
  g_autofree guint *lengths = g_new0 (guint, new_list->len + 1);

  for (guint x = 0; x < old_list->len; x++)
    {
      const TestRow *a = old_list->pdata[x];
      guint diagonal = 0;

      for (guint y = 0; y < new_list->len; y++)
        {
          const TestRow *b = new_list->pdata[y];
          guint above = lengths[y + 1];

          if (a->id == b->id && (!by_edition || a->edition == b->edition))
            lengths[y + 1] = diagonal + 1;
          else
            lengths[y + 1] = MAX (above, lengths[y]);
          diagonal = above;
        }
    }
  return old_list->len + new_list->len - 2 * lengths[new_list->len];
}

/* A row must be in a signal if it comes, goes, is replaced or changes places with another. */
static guint
tightest_spans (GPtrArray *old_list, GPtrArray *new_list, const guint *origins)
{
  guint cost = old_list->len + new_list->len;

  for (guint y = 0; y < new_list->len; y++)
    {
      gboolean untouched =
          origins[y] != G_MAXUINT && ((TestRow *) new_list->pdata[y])->edition ==
                                         ((TestRow *) old_list->pdata[origins[y]])->edition;

      for (guint other = 0; untouched && other < new_list->len; other++)
        untouched = origins[other] == G_MAXUINT || (other < y) == (origins[other] < origins[y]);
      cost -= untouched ? 2 : 0;
    }
  return cost;
}

void
test_set_and_check (TestMirror *mirror, GPtrArray *list)
{
  LdListModel *model = LD_LIST_MODEL (mirror->model);
  g_autoptr (GPtrArray) before =
      g_ptr_array_copy (mirror->items, (GCopyFunc) (GCallback) g_object_ref, NULL);
  g_autoptr (GPtrArray) fresh = test_list_clone (list);
  g_autofree guint *origins = g_new (guint, list->len + 1);
  guint max_signals = ld_list_model_get_max_signals (model);
  guint n_replaced = 0;
  guint n_signals;
  guint cost;

  test_mirror_take_cost (mirror);
  ld_list_model_set_list (model, fresh);
  n_signals = mirror->signals->len;
  cost = test_mirror_take_cost (mirror);
  test_assert_holds (model, list);

  for (guint y = 0; y < list->len; y++)
    {
      const TestRow *row = fresh->pdata[y];
      const TestRow *earlier;
      gboolean kept;

      origins[y] = test_list_find (before, row->id);
      earlier = origins[y] != G_MAXUINT ? before->pdata[origins[y]] : NULL;
      kept = earlier != NULL && earlier->edition == row->edition;
      n_replaced += earlier != NULL && !kept;
      g_assert_true (test_peek (model, y) == (kept ? earlier : row));
    }

  g_assert_true (max_signals == 0 || n_signals <= max_signals);
  if (max_signals != 0 && n_signals == max_signals)
    return;

  if (ld_list_model_get_move_policy (model) == LD_MOVE_POLICY_SPAN)
    g_assert_cmpuint (cost, ==, tightest_spans (before, list, origins));
  else
    {
      g_assert_cmpuint (cost, >=, test_shortest_script (before, list, TRUE));
      g_assert_cmpuint (cost, <=, test_shortest_script (before, list, FALSE) + 2 * n_replaced);
    }
}
