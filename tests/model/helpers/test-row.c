/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "test-row.h"

enum
{
  PROP_ID = 1,
  PROP_TEXT,
  PROP_EDITION,
  PROP_LENGTH,
  N_PROPS
};

static guint n_alive;
static GThread *home_thread;

G_DEFINE_FINAL_TYPE (TestRow, test_row, G_TYPE_OBJECT)

static void
test_row_finalize (GObject *object)
{
  g_assert_true (g_thread_self () == home_thread);
  n_alive--;
  g_free (TEST_ROW (object)->text);

  G_OBJECT_CLASS (test_row_parent_class)->finalize (object);
}

static void
test_row_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  TestRow *self = TEST_ROW (object);

  g_assert_true (g_thread_self () == home_thread);
  if (id == PROP_TEXT)
    g_value_set_string (value, self->text);
  else if (id == PROP_LENGTH)
    g_value_set_uint (value, strlen (self->text));
  else
    g_value_set_uint (value, id == PROP_ID ? self->id : self->edition);
}

static void
test_row_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  TestRow *self = TEST_ROW (object);

  g_assert_true (g_thread_self () == home_thread);
  if (id == PROP_TEXT)
    {
      g_free (self->text);
      self->text = g_value_dup_string (value);
    }
  else
    *(id == PROP_ID ? &self->id : &self->edition) = g_value_get_uint (value);
}

static void
test_row_class_init (TestRowClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  static GParamSpec *properties[N_PROPS];

  home_thread = g_thread_self ();
  object_class->finalize = test_row_finalize;
  object_class->get_property = test_row_get_property;
  object_class->set_property = test_row_set_property;
  properties[PROP_ID] = g_param_spec_uint ("id", NULL, NULL, 0, G_MAXUINT, 0, G_PARAM_READWRITE);
  properties[PROP_TEXT] = g_param_spec_string ("text", NULL, NULL, "", G_PARAM_READWRITE);
  properties[PROP_EDITION] = g_param_spec_uint ("edition", NULL, NULL, 0, G_MAXUINT, 0,
                                                G_PARAM_READWRITE | G_PARAM_CONSTRUCT_ONLY);
  properties[PROP_LENGTH] =
      g_param_spec_uint ("length", NULL, NULL, 0, G_MAXUINT, 0, G_PARAM_READABLE);
  g_object_class_install_properties (object_class, N_PROPS, properties);
}

static void
test_row_init (TestRow *self)
{
  n_alive++;
}

TestRow *
test_row_new (guint id, const char *text, guint edition)
{
  TestRow *self = g_object_new (TEST_TYPE_ROW, NULL);

  self->id = id;
  self->text = g_strdup (text);
  self->edition = edition;
  return self;
}

guint
test_row_count_alive (void)
{
  return n_alive;
}

guint
test_row_hash (gconstpointer row, gpointer user_data)
{
  return ((const TestRow *) row)->id;
}

gboolean
test_row_equal (gconstpointer a, gconstpointer b, gpointer user_data)
{
  return ((const TestRow *) a)->id == ((const TestRow *) b)->id;
}

GPtrArray *
test_list_new (void)
{
  return g_ptr_array_new_with_free_func (g_object_unref);
}

GPtrArray *
test_list_parse (const char *letters)
{
  GPtrArray *list = test_list_new ();

  for (const char *p = letters; *p != '\0'; p++)
    g_ptr_array_add (list, test_row_new (g_ascii_tolower (*p), "", g_ascii_isupper (*p)));
  return list;
}

GPtrArray *
test_list_count (guint n)
{
  GPtrArray *list = test_list_new ();

  for (guint i = 0; i < n; i++)
    {
      char text[16];

      g_snprintf (text, sizeof text, "Row %u", i);
      g_ptr_array_add (list, test_row_new (i, text, 0));
    }
  return list;
}

static gpointer
clone_row (gconstpointer item, gpointer user_data)
{
  const TestRow *row = item;

  return test_row_new (row->id, row->text, row->edition);
}

GPtrArray *
test_list_clone (GPtrArray *list)
{
  return g_ptr_array_copy (list, clone_row, NULL);
}

void
test_list_move (GPtrArray *list, guint from, guint to)
{
  g_ptr_array_insert (list, to, g_ptr_array_steal_index (list, from));
}

void
test_list_shuffle (GPtrArray *list, GRand *rand)
{
  for (guint i = list->len; i > 1; i--)
    {
      guint j = g_rand_int_range (rand, 0, i);
      gpointer row = list->pdata[j];

      list->pdata[j] = list->pdata[i - 1];
      list->pdata[i - 1] = row;
    }
}

void
test_list_edit (GPtrArray *list, GRand *rand, guint n_edits)
{
  static guint next_id = 1000000;

  for (guint i = 0; i < n_edits; i++)
    {
      int edit = list->len > 0 ? g_rand_int_range (rand, 0, 5) : 0;
      guint at = g_rand_int_range (rand, 0, list->len + (edit == 0));
      TestRow *row = edit != 0 ? list->pdata[at] : NULL;

      if (edit == 0)
        g_ptr_array_insert (list, at, test_row_new (next_id++, "New", 0));
      else if (edit == 1)
        g_ptr_array_remove_index (list, at);
      else if (edit == 2)
        test_list_move (list, at, g_rand_int_range (rand, 0, list->len));
      else if (edit == 3)
        row->edition++;
      else
        {
          g_free (row->text);
          row->text = g_strdup_printf ("Text %d", g_rand_int_range (rand, 0, 200));
        }
    }
}

guint
test_list_find (GPtrArray *list, guint id)
{
  for (guint i = 0; i < list->len; i++)
    {
      if (((TestRow *) list->pdata[i])->id == id)
        return i;
    }
  return G_MAXUINT;
}

void
test_set_letters (LdListModel *model, const char *letters)
{
  g_autoptr (GPtrArray) list = test_list_parse (letters);

  ld_list_model_set_list (model, list);
}

TestRow *
test_peek (gpointer model, guint position)
{
  g_autoptr (TestRow) row = g_list_model_get_item (model, position);

  g_assert_nonnull (row);
  return row;
}

void
test_assert_holds (gpointer model, GPtrArray *list)
{
  g_assert_cmpuint (g_list_model_get_n_items (model), ==, list->len);
  for (guint i = 0; i < list->len; i++)
    {
      const TestRow *row = test_peek (model, i);
      const TestRow *expected = list->pdata[i];

      g_assert_cmpuint (row->id, ==, expected->id);
      g_assert_cmpstr (row->text, ==, expected->text);
      g_assert_cmpuint (row->edition, ==, expected->edition);
    }
}

void
test_assert_letters (gpointer model, const char *letters)
{
  g_autoptr (GPtrArray) list = test_list_parse (letters);

  test_assert_holds (model, list);
}

void
test_count (guint *counter)
{
  (*counter)++;
}
