/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-search-bar.h"

#include <glib/gi18n.h>

#define NO_HIT G_MAXUINT

struct _LdSearchBar
{
  AdwBin parent_instance;

  GtkRevealer *revealer;
  GtkEditable *entry;
  GtkLabel *count;
  GtkToggleButton *match_case;

  LdSession *session;
  LdPanes *panes;
  gboolean one_column;

  LdHits *hits;
  GCancellable *running;
  LdHit origin;   /* where typing started */
  gboolean jumps; /* the running search was typed, so it goes to its first hit */
  int pending;    /* steps asked for while it runs */
};

typedef struct
{
  LdRows *rows;
  char *needle;
  gboolean match_case;
  gboolean one_column;
} Query;

enum
{
  PROP_OPEN = 1,
  N_PROPS
};

static GParamSpec *props[N_PROPS];

G_DEFINE_FINAL_TYPE (LdSearchBar, ld_search_bar, ADW_TYPE_BIN)

static gboolean
is_open (LdSearchBar *self)
{
  return gtk_revealer_get_reveal_child (self->revealer);
}

static gboolean
has_hits (LdSearchBar *self)
{
  return self->hits != NULL && self->hits->list->len > 0 &&
         self->hits->rows == ld_panes_get_rows (self->panes);
}

/* The first hit at or after @place; @exact says whether it is at it. */
static guint
find_hit (LdSearchBar *self, LdHit place, gboolean *exact)
{
  guint index = ld_hits_find (self->hits, place.row, place.side, place.span.start);

  *exact = index != ld_hits_find (self->hits, place.row, place.side, place.span.start + 1);
  return index;
}

static void
show_count (LdSearchBar *self)
{
  gboolean exact = FALSE;
  guint index = has_hits (self) ? find_hit (self, ld_panes_get_caret (self->panes), &exact) : 0;
  guint n = self->hits != NULL ? self->hits->list->len : 0;
  g_autofree char *text = NULL;

  if (self->hits != NULL && self->hits->truncated)
    text = g_strdup_printf (_ ("Over %'u"), LD_MAX_HITS_A_SIDE);
  else if (exact)
    /* Translators: Which match of how many. */
    text = g_strdup_printf (_ ("%'u of %'u"), index + 1, n);
  else if (self->hits != NULL)
    text = n > 0 ? g_strdup_printf (ngettext ("%'u match", "%'u matches", n), n)
                 : g_strdup (_ ("No matches"));

  gtk_label_set_text (self->count, text != NULL ? text : "");
  (self->hits != NULL && n == 0 ? gtk_widget_add_css_class
                                : gtk_widget_remove_css_class) (GTK_WIDGET (self->entry), "error");
  ld_panes_set_hits (self->panes, self->hits, exact ? index : NO_HIT);
}

static void
go_to (LdSearchBar *self, gint64 index)
{
  gint64 n = self->hits->list->len;

  ld_panes_go_to_hit (self->panes, ld_hits_get (self->hits, (index % n + n) % n));
  show_count (self);
}

static void
step (LdSearchBar *self, int distance)
{
  gboolean exact;
  gint64 index = find_hit (self, ld_panes_get_caret (self->panes), &exact);

  go_to (self, index + distance - (distance > 0 && !exact));
  self->origin = ld_panes_get_caret (self->panes);
}

static void
set_hits (LdSearchBar *self, LdHits *hits)
{
  g_autoptr (LdHits) previous = self->hits;

  self->hits = hits;
  show_count (self);
}

static void
query_free (gpointer data)
{
  Query *query = data;

  ld_rows_unref (query->rows);
  g_free (query->needle);
  g_free (query);
}

static void
search_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Query *query = data;
  LdHits *hits = ld_hits_new (query->rows, query->needle, query->match_case,
                              query->one_column ? LD_SIDE_NEW : -1, cancellable);

  g_task_return_pointer (task, hits, hits != NULL ? (GDestroyNotify) ld_hits_free : NULL);
}

static void
searched_cb (GObject *source, GAsyncResult *result, gpointer user_data)
{
  LdSearchBar *self = LD_SEARCH_BAR (source);
  LdHits *hits = g_task_propagate_pointer (G_TASK (result), NULL);
  gboolean exact;

  if (hits == NULL)
    return;

  g_clear_object (&self->running);
  set_hits (self, hits);
  if (has_hits (self) && self->jumps)
    go_to (self, find_hit (self, self->origin, &exact));
  if (has_hits (self) && self->pending != 0)
    step (self, self->pending);
  self->jumps = FALSE;
  self->pending = 0;
  if (!is_open (self))
    set_hits (self, NULL);
}

static void
restart (LdSearchBar *self)
{
  LdRows *rows = ld_panes_get_rows (self->panes);
  const char *needle = gtk_editable_get_text (self->entry);
  g_autoptr (GTask) task = NULL;
  Query query;

  g_cancellable_cancel (self->running);
  g_clear_object (&self->running);
  self->one_column = ld_panes_is_one_column (self->panes);
  if (!is_open (self) || rows == NULL || *needle == '\0')
    {
      self->jumps = FALSE;
      self->pending = 0;
      set_hits (self, NULL);
      return;
    }

  query = (Query){ ld_rows_ref (rows), g_strdup (needle),
                   gtk_toggle_button_get_active (self->match_case), self->one_column };
  self->running = g_cancellable_new ();
  task = g_task_new (self, self->running, searched_cb, NULL);
  g_task_set_task_data (task, g_memdup2 (&query, sizeof query), query_free);
  g_task_run_in_thread (task, search_in_thread);
}

static void
query_changed_cb (LdSearchBar *self)
{
  self->jumps = TRUE;
  self->pending = 0;
  restart (self);
}

static void
cursor_changed_cb (LdSearchBar *self)
{
  if (self->one_column != ld_panes_is_one_column (self->panes))
    restart (self);
  else if (self->hits != NULL)
    show_count (self);
}

static void
reveal (LdSearchBar *self, gboolean open)
{
  if (open == is_open (self))
    return;
  gtk_revealer_set_reveal_child (self->revealer, open);
  g_object_notify_by_pspec (G_OBJECT (self), props[PROP_OPEN]);

  /* A search that was typed and left at once still goes to its hit. */
  if (open || !self->jumps)
    restart (self);
}

void
ld_search_bar_open (LdSearchBar *self)
{
  g_autofree char *words = ld_panes_dup_selected_words (self->panes);

  self->origin = ld_panes_get_caret (self->panes);
  if (words == NULL)
    self->origin = (LdHit){ self->origin.row };
  reveal (self, TRUE);
  if (words != NULL)
    gtk_editable_set_text (self->entry, words);
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  gtk_editable_select_region (self->entry, 0, -1);
}

gboolean
ld_search_bar_close (LdSearchBar *self)
{
  if (!is_open (self))
    return FALSE;
  gtk_widget_grab_focus (GTK_WIDGET (self->panes));
  reveal (self, FALSE);
  return TRUE;
}

void
ld_search_bar_step (LdSearchBar *self, int direction)
{
  if (*gtk_editable_get_text (self->entry) == '\0')
    ld_search_bar_open (self);
  reveal (self, TRUE);
  if (self->running != NULL)
    self->pending += direction;
  else if (has_hits (self))
    step (self, direction);
}

static void
next_cb (LdSearchBar *self)
{
  ld_search_bar_step (self, 1);
}

static void
previous_cb (LdSearchBar *self)
{
  ld_search_bar_step (self, -1);
}

void
ld_search_bar_set_up (LdSearchBar *self, LdSession *session, LdPanes *panes)
{
  self->session = g_object_ref (session);
  self->panes = g_object_ref (panes);
  g_signal_connect_swapped (session, "rows-changed", G_CALLBACK (restart), self);
  g_signal_connect_swapped (panes, "changed", G_CALLBACK (cursor_changed_cb), self);
}

static void
ld_search_bar_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_set_boolean (value, is_open (LD_SEARCH_BAR (object)));
}

static void
ld_search_bar_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  LdSearchBar *self = LD_SEARCH_BAR (object);

  if (!g_value_get_boolean (value))
    ld_search_bar_close (self);
  else if (!is_open (self))
    ld_search_bar_open (self);
}

static void
ld_search_bar_dispose (GObject *object)
{
  LdSearchBar *self = LD_SEARCH_BAR (object);

  if (self->session != NULL)
    {
      g_signal_handlers_disconnect_by_data (self->session, self);
      g_signal_handlers_disconnect_by_data (self->panes, self);
      ld_panes_set_hits (self->panes, NULL, NO_HIT);
    }
  g_cancellable_cancel (self->running);
  g_clear_object (&self->running);
  g_clear_pointer (&self->hits, ld_hits_free);
  g_clear_object (&self->session);
  g_clear_object (&self->panes);
  G_OBJECT_CLASS (ld_search_bar_parent_class)->dispose (object);
}

static void
ld_search_bar_class_init (LdSearchBarClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->dispose = ld_search_bar_dispose;
  object_class->get_property = ld_search_bar_get_property;
  object_class->set_property = ld_search_bar_set_property;
  props[PROP_OPEN] =
      g_param_spec_boolean ("open", NULL, NULL, FALSE,
                            G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (object_class, N_PROPS, props);

  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Return, GDK_SHIFT_MASK, "win.find",
                                       "i", -1);
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_SEARCH);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/example/ListDiff/window/ld-search-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, LdSearchBar, revealer);
  gtk_widget_class_bind_template_child (widget_class, LdSearchBar, entry);
  gtk_widget_class_bind_template_child (widget_class, LdSearchBar, count);
  gtk_widget_class_bind_template_child (widget_class, LdSearchBar, match_case);
  gtk_widget_class_bind_template_callback (widget_class, query_changed_cb);
  gtk_widget_class_bind_template_callback (widget_class, next_cb);
  gtk_widget_class_bind_template_callback (widget_class, previous_cb);
  gtk_widget_class_bind_template_callback (widget_class, ld_search_bar_close);
}

static void
ld_search_bar_init (LdSearchBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
