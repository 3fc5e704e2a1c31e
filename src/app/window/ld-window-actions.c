/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The "win" actions and the window's keys. Where Meld has a key for something, it is the same. */

#include "config.h"

#include "ld-application.h"
#include "ld-preferences.h"
#include "ld-settings.h"
#include "ld-window-private.h"

/* As the parameter of an action that takes a side. */
#define ACTIVE_SIDE (-1)

typedef enum
{
  NEEDS_NOTHING,
  NEEDS_SETTLING, /* what has been typed comes first */
  NEEDS_ROWS,
  NEEDS_FRESH_ROWS,
} Needs;

typedef struct
{
  const char *name;
  Needs needs;
  void (*run) (LdWindow *self);
  void (*run_with) (LdWindow *self, int parameter);
} Command;

static gboolean
lacks_text (LdWindow *self, LdSide side)
{
  LdDocument *document = ld_session_get_document (self->session, side);

  return document == NULL || ld_document_get_text (document) == NULL;
}

static LdSide
to_side (LdWindow *self, int parameter)
{
  if (parameter != ACTIVE_SIDE)
    return parameter != 0 ? LD_SIDE_NEW : LD_SIDE_OLD;
  if (lacks_text (self, LD_SIDE_OLD))
    return LD_SIDE_OLD;
  return lacks_text (self, LD_SIDE_NEW) ? LD_SIDE_NEW : ld_panes_get_side (self->panes);
}

static void
open_side (LdWindow *self, int side)
{
  ld_window_open (self, to_side (self, side));
}

static void
paste_side (LdWindow *self, int side)
{
  ld_window_paste (self, to_side (self, side));
}

static void
paste_at_start (LdWindow *self)
{
  if (lacks_text (self, LD_SIDE_OLD) || lacks_text (self, LD_SIDE_NEW))
    paste_side (self, ACTIVE_SIDE);
}

static void
reload (LdWindow *self, int side)
{
  ld_window_reload (self, side == ACTIVE_SIDE ? LD_BOTH_SIDES : LD_SIDE_BIT (to_side (self, side)));
}

static void
save (LdWindow *self, int parameter)
{
  LdSide side = to_side (self, parameter);
  guint modified = ld_window_find_modified (self);
  LdDocument *document = ld_session_get_document (self->session, side);

  /* After copying a change away, the edited side is not the one with the cursor. */
  if (parameter == ACTIVE_SIDE && modified == LD_SIDE_BIT (LD_OTHER_SIDE (side)))
    ld_window_save (self, modified, FALSE);
  else if (!lacks_text (self, side) &&
           (ld_document_is_modified (document) || ld_document_get_path (document) == NULL ||
            ld_document_get_disk_state (document) == LD_DISK_GONE))
    ld_window_save (self, LD_SIDE_BIT (side), FALSE);
}

static void
save_as (LdWindow *self, int parameter)
{
  if (!lacks_text (self, to_side (self, parameter)))
    ld_window_save (self, LD_SIDE_BIT (to_side (self, parameter)), TRUE);
}

static void
save_all (LdWindow *self)
{
  ld_window_save (self, ld_window_find_modified (self), FALSE);
}

static LdDocument *
to_document (LdWindow *self, int parameter)
{
  return ld_session_get_document (self->session, to_side (self, parameter));
}

static void
keep_edits (LdWindow *self, int side)
{
  ld_document_keep_edits (to_document (self, side));
}

static void
drop_edits (LdWindow *self, int side)
{
  ld_document_reload (to_document (self, side));
}

static void
spawn (LdWindow *self, const char *old_path, const char *new_path)
{
  g_autoptr (GError) error = NULL;

  if (!ld_application_spawn (old_path, new_path, &error))
    ld_window_tell (self, error->message);
}

static void
compare_recovery (LdWindow *self, int side)
{
  spawn (self, ld_document_get_recovery_path (to_document (self, side)),
         ld_document_get_path (to_document (self, side)));
}

static void
discard_recovery (LdWindow *self, int side)
{
  ld_document_discard_recovery (to_document (self, side));
}

static void
new_window (LdWindow *self)
{
  spawn (self, NULL, NULL);
}

static void
swap (LdWindow *self)
{
  ld_session_swap (self->session);
}

static void
stop (LdWindow *self)
{
  ld_session_stop (self->session);
}

static void
retry (LdWindow *self)
{
  ld_session_compare_again (self->session);
}

static void
escape (LdWindow *self)
{
  if (!ld_search_bar_close (self->search_bar))
    stop (self);
}

static void
find (LdWindow *self, int direction)
{
  if (direction == 0)
    ld_search_bar_open (self->search_bar);
  else
    ld_search_bar_step (self->search_bar, direction);
}

static void
go_to_line (LdWindow *self)
{
  ld_status_bar_ask_line (self->status_bar);
}

static void
zoom (LdWindow *self, int direction)
{
  ld_settings_zoom (self->settings, direction);
}

static void
show_preferences (LdWindow *self)
{
  ld_preferences_show (GTK_WINDOW (self), self->settings, "appearance");
}

static void
show_patterns (LdWindow *self)
{
  ld_preferences_show (GTK_WINDOW (self), self->settings, "patterns");
}

static void
show_shortcuts (LdWindow *self)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource ("/org/example/ListDiff/window/shortcuts.ui");
  GtkWindow *window = GTK_WINDOW (gtk_builder_get_object (builder, "shortcuts"));

  gtk_window_set_transient_for (window, GTK_WINDOW (self));
  gtk_window_present (window);
}

static void
show_about (LdWindow *self)
{
  ld_application_show_about (GTK_WINDOW (self));
}

static const Command commands[] = {
  { "win.open", NEEDS_SETTLING, .run_with = open_side },
  { "win.paste", NEEDS_SETTLING, .run_with = paste_side },
  { "win.paste-at-start", NEEDS_NOTHING, paste_at_start },
  { "win.reload", NEEDS_SETTLING, .run_with = reload },
  { "win.save", NEEDS_SETTLING, .run_with = save },
  { "win.save-as", NEEDS_SETTLING, .run_with = save_as },
  { "win.save-all", NEEDS_SETTLING, save_all },
  { "win.keep-edits", NEEDS_SETTLING, .run_with = keep_edits },
  { "win.drop-edits", NEEDS_SETTLING, .run_with = drop_edits },
  { "win.compare-recovery", NEEDS_NOTHING, .run_with = compare_recovery },
  { "win.discard-recovery", NEEDS_NOTHING, .run_with = discard_recovery },
  { "win.swap", NEEDS_SETTLING, swap },
  { "win.copy-patch", NEEDS_FRESH_ROWS, ld_window_copy_patch },
  { "win.export-patch", NEEDS_FRESH_ROWS, ld_window_export_patch },
  { "win.export-html", NEEDS_FRESH_ROWS, ld_window_export_html },
  { "win.find", NEEDS_ROWS, .run_with = find },
  { "win.go-to-line", NEEDS_ROWS, go_to_line },
  { "win.stop", NEEDS_NOTHING, stop },
  { "win.retry", NEEDS_NOTHING, retry },
  { "win.escape", NEEDS_NOTHING, escape },
  { "win.zoom", NEEDS_NOTHING, .run_with = zoom },
  { "win.new-window", NEEDS_NOTHING, new_window },
  { "win.preferences", NEEDS_NOTHING, show_preferences },
  { "win.patterns", NEEDS_NOTHING, show_patterns },
  { "win.shortcuts", NEEDS_NOTHING, show_shortcuts },
  { "win.about", NEEDS_NOTHING, show_about },
};

/* A menu shows the last keys of an action. */
static const struct
{
  const char *keys;
  const char *action;
} bindings[] = {
  { "<Control>n", "win.new-window" },
  { "<Control>q|<Control>w", "window.close" },
  { "<Control>o", "win.open(-1)" },
  { "<Control><Shift>v", "win.paste(-1)" },
  { "<Control>v", "win.paste-at-start" },
  { "F5", "win.reload(-1)" },
  { "<Control>r", "win.reload(-1)" },
  { "<Control>s", "win.save(-1)" },
  { "<Control><Shift>s", "win.save-as(-1)" },
  { "<Control><Shift>l", "win.save-all" },
  { "<Alt>backslash", "win.swap" },
  { "<Control><Shift>c", "win.copy-patch" },
  { "Escape", "win.escape" },
  { "<Control>f", "win.find(0)" },
  { "<Control>g|F3", "win.find(1)" },
  { "<Control><Shift>g|<Shift>F3", "win.find(-1)" },
  { "<Control>i", "win.go-to-line" },
  { "<Control>equal|<Control>KP_Add", "win.zoom(1)" },
  { "<Control>plus", "win.zoom(1)" },
  { "<Control>KP_Subtract", "win.zoom(-1)" },
  { "<Control>minus", "win.zoom(-1)" },
  { "<Control>KP_0", "win.zoom(0)" },
  { "<Control>0", "win.zoom(0)" },
  { "F7", "win.fold" },
  { "<Alt>z", "win.wrap" },
  { "F9", "win.overview-map" },
  { "F4", "win.algorithms" },
  { "<Control>comma", "win.preferences" },
  { "<Control>question", "win.shortcuts" },
  { "<Alt>Down|<Alt>KP_Down|<Control>d", "panes.next-change" },
  { "<Alt>Up|<Alt>KP_Up|<Control>e", "panes.previous-change" },
  { "<Alt>m", "panes.follow-move" },
  { "<Alt>Page_Up", "panes.side(0)" },
  { "<Alt>Page_Down", "panes.side(1)" },
  /* With two panes, pulling from one side is pushing to the other. */
  { "<Alt><Shift>Left|<Alt>KP_Left", "panes.copy-to(0)" },
  { "<Alt>Left", "panes.copy-to(0)" },
  { "<Alt><Shift>Right|<Alt>KP_Right", "panes.copy-to(1)" },
  { "<Alt>Right", "panes.copy-to(1)" },
  { "<Alt>bracketleft", "panes.copy-above(0)" },
  { "<Alt>bracketright", "panes.copy-above(1)" },
  { "<Alt>semicolon", "panes.copy-below(0)" },
  { "<Alt>apostrophe", "panes.copy-below(1)" },
  { "<Alt>KP_Delete", "panes.delete-change" },
  { "<Alt>Delete", "panes.delete-change" },
  { "<Control>z", "panes.undo" },
  { "<Control>y", "panes.redo" },
  { "<Control><Shift>z", "panes.redo" },
};

static void
activate_cb (GtkWidget *widget, const char *name, GVariant *parameter)
{
  LdWindow *self = LD_WINDOW (widget);
  const Command *command = commands;

  while (!g_str_equal (command->name, name))
    command++;
  if (command->needs != NEEDS_NOTHING && !ld_panes_settle (self->panes, name, parameter))
    return;
  if (command->needs == NEEDS_FRESH_ROWS && ld_panes_defer (self->panes, name, parameter))
    return;

  if (command->run != NULL)
    command->run (self);
  else
    command->run_with (self, g_variant_get_int32 (parameter));
}

void
ld_window_install_actions (GtkWidgetClass *widget_class)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    gtk_widget_class_install_action (widget_class, commands[i].name,
                                     commands[i].run != NULL ? NULL : "i", activate_cb);

  /* Unlike an application's accelerators, these leave an entry or the editor its own keys. */
  for (guint i = 0; i < G_N_ELEMENTS (bindings); i++)
    {
      g_autofree char *name = NULL;
      g_autoptr (GVariant) target = NULL;
      g_autoptr (GtkShortcut) shortcut = NULL;

      g_action_parse_detailed_name (bindings[i].action, &name, &target, NULL);
      shortcut = gtk_shortcut_new (gtk_shortcut_trigger_parse_string (bindings[i].keys),
                                   gtk_named_action_new (name));
      gtk_shortcut_set_arguments (shortcut, target);
      gtk_widget_class_add_shortcut (widget_class, shortcut);
    }
}

static void
change_algorithm_cb (GSimpleAction *action, GVariant *state, gpointer user_data)
{
  LdAlgorithm algorithm;

  if (ld_algorithm_from_name (g_variant_get_string (state, NULL), &algorithm))
    ld_session_set_algorithm (LD_WINDOW (user_data)->session, algorithm);
}

static void
change_algorithms_cb (GSimpleAction *action, GVariant *state, gpointer user_data)
{
  g_simple_action_set_state (action, state);
  ld_window_show_algorithms (user_data, g_variant_get_boolean (state));
}

void
ld_window_init_actions (LdWindow *self)
{
  static const GActionEntry entries[] = {
    { "algorithm", NULL, "s", "'auto'", change_algorithm_cb },
    { "algorithms", NULL, NULL, "false", change_algorithms_cb },
  };
  static const char *const keys[] = { "fold",
                                      "wrap",
                                      "layout",
                                      "overview-map",
                                      "ignore-case",
                                      "ignore-space",
                                      "ignore-blank-lines",
                                      "ignore-normalization",
                                      "count-line-endings" };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      g_autoptr (GAction) action = g_settings_create_action (self->settings, keys[i]);

      g_action_map_add_action (G_ACTION_MAP (self), action);
    }
  for (guint i = 0; i < LD_N_ALGORITHMS; i++)
    {
      g_autofree char *action = g_strconcat ("win.algorithm::", ld_algorithm_get_name (i), NULL);

      g_menu_append (self->algorithm_menu, ld_algorithm_get_name (i), action);
    }
  gtk_widget_insert_action_group (GTK_WIDGET (self), "panes", ld_panes_get_actions (self->panes));
}

/* GTK may keep the group longer than the window, and the settings would then still call on it. */
void
ld_window_clear_actions (LdWindow *self)
{
  g_auto (GStrv) names = g_action_group_list_actions (G_ACTION_GROUP (self));

  for (guint i = 0; names[i] != NULL; i++)
    g_action_map_remove_action (G_ACTION_MAP (self), names[i]);
}

void
ld_window_update_actions (LdWindow *self)
{
  GActionMap *map = G_ACTION_MAP (self);
  gboolean has_rows = ld_panes_get_rows (self->panes) != NULL;
  gboolean has_text = !lacks_text (self, LD_SIDE_OLD) && !lacks_text (self, LD_SIDE_NEW);

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (commands[i].needs >= NEEDS_ROWS)
      gtk_widget_action_set_enabled (GTK_WIDGET (self), commands[i].name, has_rows);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "win.save-all", has_text);
  g_simple_action_set_enabled (G_SIMPLE_ACTION (g_action_map_lookup_action (map, "algorithms")),
                               has_text);
  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (map, "algorithm")),
      g_variant_new_string (ld_algorithm_get_name (ld_session_get_algorithm (self->session))));
}
