/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Times one refresh under a mapped GtkListView whose middle row is selected and on screen. Making
 * the fresh objects and freeing the spare ones costs every method the same, and is left out. */

#include "test-stage.h"

#include <stdlib.h>
#include <time.h>

typedef enum
{
  CASE_UNCHANGED,
  CASE_SCATTERED,
  CASE_BLOCK,
  CASE_SORTED,
  N_CASES
} Case;

typedef enum
{
  METHOD_SPLICE,
  METHOD_BARE_PASS,
  METHOD_FUNCTIONS,
  METHOD_PROPERTY,
  METHOD_FUNCTIONS_ASYNC,
  METHOD_PROPERTY_ASYNC,
  N_METHODS
} Method;

#define N_SCATTERED 100

static const char *const case_names[] = { "no change", "100 changes", "10% replaced",
                                          "sorted anew" };

static int only_rows;
static int n_rounds;
static gboolean processor_time;

static double
now (void)
{
  struct timespec time;

  clock_gettime (processor_time ? CLOCK_THREAD_CPUTIME_ID : CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static void
replace (GPtrArray *list, guint at, guint id)
{
  g_object_unref (list->pdata[at]);
  list->pdata[at] = test_row_new (id, "New", 0);
}

static GPtrArray *
make_fresh (guint n_rows, Case which)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  GPtrArray *list = test_list_count (n_rows);

  /* In turn an insertion, a removal and a replacement, one in each hundredth of the list. */
  for (guint i = N_SCATTERED; which == CASE_SCATTERED && i-- > 0;)
    {
      guint stride = n_rows / N_SCATTERED;
      guint at = i * stride + g_rand_int_range (rand, 1, stride);

      if (i % 3 == 0)
        g_ptr_array_insert (list, at, test_row_new (n_rows + i, "New", 0));
      else if (i % 3 == 1)
        g_ptr_array_remove_index (list, at);
      else
        replace (list, at, n_rows + i);
    }
  for (guint i = 0; which == CASE_BLOCK && i < n_rows / 10; i++)
    replace (list, n_rows / 5 + i, n_rows + i);
  if (which == CASE_SORTED)
    test_list_shuffle (list, rand);
  return list;
}

static double
time_bare_pass (GPtrArray *old_list, GPtrArray *fresh)
{
  /* Volatile, so that the compiler can neither inline the calls nor drop them. */
  volatile LdHashFunc hash = test_row_hash;
  volatile LdEqualFunc equal = test_row_equal;
  double start = now ();

  for (guint i = 0; i < MIN (old_list->len, fresh->len); i++)
    {
      hash (old_list->pdata[i], NULL);
      hash (fresh->pdata[i], NULL);
      equal (old_list->pdata[i], fresh->pdata[i], NULL);
    }
  return now () - start;
}

static void
finished (GObject *model, GAsyncResult *result, gpointer done)
{
  g_autoptr (GError) error = NULL;

  if (!ld_list_model_set_list_finish (LD_LIST_MODEL (model), result, &error))
    g_error ("The update failed: %s", error->message);
  *(gboolean *) done = TRUE;
}

/* The longest of the call and the turns of the main loop, frames included. */
static double
time_stall (LdListModel *model, GPtrArray *fresh)
{
  gboolean done = FALSE;
  double start = now ();
  double longest;

  ld_list_model_set_list_async (model, fresh, NULL, finished, &done);
  longest = now () - start;
  while (!done)
    {
      start = now ();
      if (g_main_context_iteration (NULL, FALSE))
        longest = MAX (longest, now () - start);
      else
        g_usleep (200);
    }
  return longest;
}

static void
set_list (GListModel *model, GPtrArray *list)
{
  if (G_IS_LIST_STORE (model))
    g_list_store_splice (G_LIST_STORE (model), 0, g_list_model_get_n_items (model), list->pdata,
                         list->len);
  else
    ld_list_model_set_list (LD_LIST_MODEL (model), list);
}

static GListModel *
model_new (Method method)
{
  LdListModel *model;

  if (method == METHOD_SPLICE)
    return G_LIST_MODEL (g_list_store_new (TEST_TYPE_ROW));

  model = ld_list_model_new (TEST_TYPE_ROW, "id");
  if (method == METHOD_FUNCTIONS || method == METHOD_FUNCTIONS_ASYNC)
    ld_list_model_set_identity_funcs (model, test_row_hash, test_row_equal, NULL, NULL);
  return G_LIST_MODEL (model);
}

static double
time_method (GtkListView *view, Method method, GPtrArray *old_list, GPtrArray *fresh)
{
  GtkWindow *stage = GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (view)));
  g_autoptr (GtkSingleSelection) selection = NULL;
  GListModel *model;
  double taken;

  if (method == METHOD_BARE_PASS)
    return time_bare_pass (old_list, fresh);

  model = model_new (method);
  set_list (model, old_list);
  selection = gtk_single_selection_new (model);
  gtk_single_selection_set_selected (selection, old_list->len / 2);
  gtk_list_view_set_model (view, GTK_SELECTION_MODEL (selection));
  test_stage_draw (stage);
  test_stage_scroll (stage, 0.5);

  if (method >= METHOD_FUNCTIONS_ASYNC)
    taken = time_stall (LD_LIST_MODEL (model), fresh);
  else
    {
      double start = now ();

      set_list (model, fresh);
      taken = now () - start;
    }

  test_assert_holds (model, fresh);
  gtk_list_view_set_model (view, NULL);
  return taken;
}

static int
compare_times (gconstpointer a, gconstpointer b)
{
  double first = *(const double *) a;
  double second = *(const double *) b;

  return (first > second) - (first < second);
}

static void
run_case (GtkListView *view, GPtrArray *old_list, Case which)
{
  g_autoptr (GPtrArray) fresh = make_fresh (old_list->len, which);
  gsize rounds = n_rounds > 0 ? n_rounds : old_list->len < 1000000 ? 7 : 3;
  g_autofree double *times = g_new (double, N_METHODS *rounds);
  double median[N_METHODS];

  for (guint round = 0; round < rounds; round++)
    {
      for (Method method = 0; method < N_METHODS; method++)
        times[method * rounds + round] = time_method (view, method, old_list, fresh);
    }
  for (Method method = 0; method < N_METHODS; method++)
    {
      qsort (times + method * rounds, rounds, sizeof (double), compare_times);
      median[method] = times[method * rounds + rounds / 2];
    }

  g_print ("| %7u | %-12s | %7.2f | %9.2f | %9.2f | %5.2f | %8.2f | %5.2f | %16.1f | %15.1f |\n",
           old_list->len, case_names[which], median[METHOD_SPLICE], median[METHOD_BARE_PASS],
           median[METHOD_FUNCTIONS], median[METHOD_FUNCTIONS] / median[METHOD_SPLICE],
           median[METHOD_PROPERTY], median[METHOD_PROPERTY] / median[METHOD_SPLICE],
           median[METHOD_FUNCTIONS_ASYNC], median[METHOD_PROPERTY_ASYNC]);
}

static void
run_size (GtkListView *view, guint n_rows)
{
  g_autoptr (GPtrArray) old_list = test_list_count (n_rows);

  for (Case which = 0; which < N_CASES; which++)
    run_case (view, old_list, which);
}

int
main (int argc, char **argv)
{
  static const guint sizes[] = { 1000, 100000, 1000000 };
  const GOptionEntry entries[] = {
    { "rows", 0, 0, G_OPTION_ARG_INT, &only_rows, "Only lists of N rows, at least 1000", "N" },
    { "rounds", 0, 0, G_OPTION_ARG_INT, &n_rounds, "Take the median of N runs", "N" },
    { "processor-time", 0, 0, G_OPTION_ARG_NONE, &processor_time,
      "Count the main thread's processor time, for a busy machine", NULL },
    { NULL },
  };
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);
  g_autoptr (GError) error = NULL;
  GtkWindow *stage;
  GtkWidget *view;

  g_option_context_add_main_entries (context, entries, NULL);
  if (!g_option_context_parse (context, &argc, &argv, &error) ||
      (only_rows != 0 && only_rows < 1000))
    {
      g_printerr ("%s\n", error != NULL ? error->message : "--rows must be at least 1000");
      return 2;
    }

  gtk_init ();
  view = gtk_list_view_new (NULL, test_factory_new ());
  stage = test_stage_new (view);

  g_print ("Milliseconds; a ratio is to the splice, and a stall is of an asynchronous update.\n\n"
           "|    Rows | Update       |  Splice | Bare pass | Functions | Ratio | Property | Ratio "
           "| Stall, functions | Stall, property |\n"
           "|--:|---|--:|--:|--:|--:|--:|--:|--:|--:|\n");
  for (guint i = 0; i < (only_rows != 0 ? 1 : G_N_ELEMENTS (sizes)); i++)
    run_size (GTK_LIST_VIEW (view), only_rows != 0 ? (guint) only_rows : sizes[i]);

  gtk_window_destroy (stage);
  return 0;
}
