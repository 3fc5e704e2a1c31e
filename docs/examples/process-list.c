/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Usage: process-list [PID]
 * Reads all processes afresh each second, busiest first. The selected one stays selected. */

#include <listdiff.h>
#include <stdlib.h>

G_DECLARE_FINAL_TYPE (MyProcess, my_process, MY, PROCESS, GObject)

struct _MyProcess
{
  GObject parent_instance;
  int pid, load;
  char text[256];
};

G_DEFINE_FINAL_TYPE (MyProcess, my_process, G_TYPE_OBJECT)

static void
get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == 1)
    g_value_set_int (value, MY_PROCESS (object)->pid);
  else
    g_value_set_string (value, MY_PROCESS (object)->text);
}

static void
set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  MyProcess *self = MY_PROCESS (object);

  g_strlcpy (self->text, g_value_get_string (value), sizeof self->text);
}

static void
my_process_class_init (MyProcessClass *klass)
{
  GParamSpec *properties[] = {
    NULL, g_param_spec_int ("pid", NULL, NULL, 0, G_MAXINT, 0, G_PARAM_READABLE),
    g_param_spec_string ("text", NULL, NULL, "", G_PARAM_READWRITE)
  };

  G_OBJECT_CLASS (klass)->get_property = get_property;
  G_OBJECT_CLASS (klass)->set_property = set_property;
  g_object_class_install_properties (G_OBJECT_CLASS (klass), G_N_ELEMENTS (properties), properties);
}

static void
my_process_init (MyProcess *self)
{
}

static GHashTable *last_ticks; /* pid -> hundredths of a second that it had run at the last look */

static void
read_process (GPtrArray *list, const char *pid)
{
  g_autofree char *path = g_strdup_printf ("/proc/%s/stat", pid), *stat = NULL, *name = NULL;
  g_auto (GStrv) fields = NULL;
  gpointer key = GINT_TO_POINTER (atoi (pid)), last;
  MyProcess *process;
  guint ticks;

  if (key == NULL || !g_file_get_contents (path, &stat, NULL, NULL) || !strchr (stat, ')'))
    return; /* No process, or it has just ended. */
  name = g_utf8_make_valid (strchr (stat, '(') + 1, strrchr (stat, ')') - strchr (stat, '(') - 1);
  fields = g_strsplit (strrchr (stat, ')'), " ", -1);
  ticks = strtoul (fields[12], NULL, 10) + strtoul (fields[13], NULL, 10);

  process = g_object_new (my_process_get_type (), NULL);
  process->pid = GPOINTER_TO_INT (key);
  if (g_hash_table_lookup_extended (last_ticks, key, NULL, &last))
    process->load = ticks - MIN (ticks, GPOINTER_TO_UINT (last));
  g_hash_table_insert (last_ticks, key, GUINT_TO_POINTER (ticks));
  g_snprintf (process->text, sizeof process->text, "%4d%% %8s  %s", process->load, pid, name);
  g_ptr_array_add (list, process);
}

static int
busiest_first (gconstpointer a, gconstpointer b)
{
  return (*(MyProcess *const *) b)->load - (*(MyProcess *const *) a)->load;
}

static gboolean
refresh (gpointer view)
{
  g_autoptr (GPtrArray) list = g_ptr_array_new_with_free_func (g_object_unref);
  g_autoptr (GDir) proc = g_dir_open ("/proc", 0, NULL);

  for (const char *entry; proc != NULL && (entry = g_dir_read_name (proc)) != NULL;)
    read_process (list, entry);
  g_ptr_array_sort (list, busiest_first);
  ld_list_view_set_list (view, list); /* All that a refresh takes. */
  return G_SOURCE_CONTINUE;
}

static void
setup_row (GtkListItemFactory *factory, GtkListItem *row)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, NULL);
  GtkExpression *item = gtk_property_expression_new (GTK_TYPE_LIST_ITEM, NULL, "item");
  GtkExpression *text = gtk_property_expression_new (my_process_get_type (), item, "text");

  gtk_expression_bind (text, label, "label", row);
  gtk_widget_add_css_class (label, "monospace");
  gtk_list_item_set_child (row, label);
}

static void
show_selected (LdSelection *selection, GParamSpec *pspec, GtkWindow *window)
{
  MyProcess *process = ld_selection_get_selected_item (selection);
  g_autofree char *title = g_strdup_printf ("Process %d is in row %u", process ? process->pid : 0,
                                            ld_selection_get_selected (selection) + 1);

  gtk_window_set_title (window, process != NULL ? title : "Processes");
}

int
main (int argc, char **argv)
{
  gtk_init ();
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  GtkWidget *view = ld_list_view_new (my_process_get_type (), "pid", factory);
  LdSelection *selection = ld_list_view_get_selection (LD_LIST_VIEW (view));
  GtkWidget *child = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", view, NULL);
  GtkWindow *window = g_object_new (GTK_TYPE_WINDOW, "title", "Processes", "child", child, NULL);

  g_signal_connect (factory, "setup", G_CALLBACK (setup_row), NULL);
  g_signal_connect_object (selection, "notify", G_CALLBACK (show_selected), window, 0);
  last_ticks = g_hash_table_new (NULL, NULL);
  refresh (view);
  for (guint i = 0; argc > 1 && i < g_list_model_get_n_items (G_LIST_MODEL (selection)); i++)
    {
      g_autoptr (MyProcess) process = g_list_model_get_item (G_LIST_MODEL (selection), i);

      if (process->pid == atoi (argv[1]))
        gtk_selection_model_select_item (GTK_SELECTION_MODEL (selection), i, TRUE);
    }
  g_timeout_add (1000, refresh, g_object_ref (view));
  gtk_window_set_default_size (window, 420, 480);
  gtk_window_present (window);
  while (g_list_model_get_n_items (gtk_window_get_toplevels ()) > 0)
    g_main_context_iteration (NULL, TRUE);
  return 0;
}
