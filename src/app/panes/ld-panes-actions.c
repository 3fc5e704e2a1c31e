/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The "panes" actions. Keys, menus and buttons all come through here, in one queue. */

#include "ld-clipboard.h"
#include "ld-merge.h"
#include "ld-panes-private.h"

typedef struct
{
  char *action;
  GVariant *parameter;
} Deferred;

typedef enum
{
  NEEDS_ROWS = 1 << 0,
  NEEDS_CHANGES = 1 << 1,
  NEEDS_LINES = 1 << 2, /* the cursor in a change, or lines picked */
  NEEDS_EDITABLE = 1 << 3,
  NEEDS_MOVE = 1 << 4,
  NEEDS_UNDO = 1 << 5,
  NEEDS_REDO = 1 << 6,
  KEEPS_EDITOR = 1 << 7,
} Needs;

typedef struct
{
  const char *name;
  const char *parameter_type;
  Needs needs;
  void (*run) (LdPanes *self, GVariant *parameter);
} Command;

gboolean
ld_panes_defer (LdPanes *self, const char *action, GVariant *parameter)
{
  Deferred *deferred;

  if (!ld_session_is_catching_up (self->session) || self->scene.listing == NULL)
    return FALSE;

  deferred = g_new (Deferred, 1);
  *deferred = (Deferred){ g_strdup (action), parameter != NULL ? g_variant_ref (parameter) : NULL };
  if (self->replaying)
    g_queue_push_head (&self->deferred, deferred);
  else
    g_queue_push_tail (&self->deferred, deferred);
  return TRUE;
}

gboolean
ld_panes_settle (LdPanes *self, const char *action, GVariant *parameter)
{
  if (!self->replaying && self->deferred.length > 0 && ld_panes_defer (self, action, parameter))
    return FALSE;
  return ld_panes_finish_editing (self);
}

static void
deferred_free (gpointer data)
{
  Deferred *deferred = data;

  g_free (deferred->action);
  g_clear_pointer (&deferred->parameter, g_variant_unref);
  g_free (deferred);
}

void
ld_panes_drop_deferred (LdPanes *self)
{
  g_queue_clear_full (&self->deferred, deferred_free);
}

void
ld_panes_replay (LdPanes *self)
{
  if (self->replaying)
    return;

  /* They were meant for rows that will not come. */
  if (ld_session_get_error (self->session) != NULL)
    ld_panes_drop_deferred (self);

  /* One of them may close the window. */
  g_object_ref (self);
  self->replaying = TRUE;
  while (self->deferred.length > 0 && !ld_session_is_catching_up (self->session))
    {
      Deferred *deferred = g_queue_pop_head (&self->deferred);

      gtk_widget_activate_action_variant (GTK_WIDGET (self), deferred->action, deferred->parameter);
      deferred_free (deferred);
    }
  self->replaying = FALSE;
  g_object_unref (self);
}

void
ld_panes_set_destination (LdPanes *self, LdSide side, guint line)
{
  self->has_destination = TRUE;
  self->destination_side = side;
  self->destination = (LdPlace){ line, 0 };
}

/* Takes over @edit, which is NULL if there is nothing to do. */
gboolean
ld_panes_apply (LdPanes *self, LdSide side, LdEdit *edit)
{
  g_autoptr (GError) error = NULL;

  if (edit != NULL && ld_session_edit (self->session, side, edit, &error))
    return TRUE;
  if (error != NULL)
    ld_panes_tell (self, error->message);
  else
    gtk_widget_error_bell (GTK_WIDGET (self));
  return FALSE;
}

static LdSide
to_side (GVariant *parameter)
{
  return g_variant_get_int32 (parameter) != 0 ? LD_SIDE_NEW : LD_SIDE_OLD;
}

/* The lines that the user picked, or else the cursor's whole change. */
static LdRange
get_subject (LdPanes *self)
{
  return self->scene.picked ? ld_scene_get_selected_positions (&self->scene)
                            : self->scene.current_block;
}

static void
edit_subject (LdPanes *self, LdSide side, LdEdit *edit)
{
  guint start = ld_scene_get_selected_positions (&self->scene).start;

  if (ld_panes_apply (self, side, edit))
    ld_panes_set_cursor (self, start, self->scene.side, FALSE);
}

static void
merge (LdPanes *self, LdSide target, LdMergeMode mode)
{
  const LdListing *listing = self->scene.listing;

  edit_subject (self, target,
                ld_merge_copy (listing->rows, ld_listing_get_rows (listing, get_subject (self)),
                               target, mode));
}

static void
copy_to (LdPanes *self, GVariant *parameter)
{
  merge (self, to_side (parameter), LD_MERGE_REPLACE);
}

static void
copy_above (LdPanes *self, GVariant *parameter)
{
  merge (self, to_side (parameter), LD_MERGE_ABOVE);
}

static void
copy_below (LdPanes *self, GVariant *parameter)
{
  merge (self, to_side (parameter), LD_MERGE_BELOW);
}

static void
copy_all_to (LdPanes *self, GVariant *parameter)
{
  const LdRows *rows = self->scene.listing->rows;

  edit_subject (
      self, to_side (parameter),
      ld_merge_copy (rows, (LdRange){ 0, rows->n_rows }, to_side (parameter), LD_MERGE_REPLACE));
}

static void
delete_change (LdPanes *self, GVariant *parameter)
{
  const LdListing *listing = self->scene.listing;
  LdSide side = self->scene.side;

  edit_subject (self, side,
                ld_merge_delete (listing->rows,
                                 ld_listing_get_lines (listing, get_subject (self), side), side));
}

/* The selected text, or else the whole lines of the selected rows. */
static const LdText *
get_selection (LdPanes *self, LdPlace *start, LdPlace *end)
{
  const LdScene *scene = &self->scene;
  LdRange lines =
      ld_listing_get_lines (scene->listing, ld_scene_get_selected_positions (scene), scene->side);

  *start = (LdPlace){ lines.start, 0 };
  *end = (LdPlace){ lines.start + lines.length, 0 };
  if (ld_scene_has_selected_text (scene))
    ld_scene_get_selected_text (scene, start, end);
  return scene->listing->rows->text[scene->side];
}

/* The cursor goes to what followed the text, past any gap that the text leaves. */
static gboolean
remove_text (LdPanes *self, LdEdit *edit, LdPlace start)
{
  if (!ld_panes_apply (self, self->scene.side, edit))
    return FALSE;
  ld_panes_set_cursor (self, ld_scene_get_selected_positions (&self->scene).start, self->scene.side,
                       FALSE);
  ld_panes_set_destination (self, self->scene.side, start.line);
  self->destination = start;
  return TRUE;
}

static void
delete_selection (LdPanes *self, GVariant *parameter)
{
  LdPlace start, end;
  const LdText *text = get_selection (self, &start, &end);

  if (self->editing.draft != NULL)
    g_signal_emit_by_name (self->editor, "delete-from-cursor", GTK_DELETE_CHARS, 1);
  else
    remove_text (self, ld_merge_delete_text (text, start, end), start);
}

static void
copy_selection (LdPanes *self, GVariant *parameter)
{
  LdPlace start, end;
  const LdText *text = get_selection (self, &start, &end);
  g_autofree char *excerpt = ld_excerpt_dup (text, start, end);

  if (*excerpt != '\0')
    ld_clipboard_set_exact (GTK_WIDGET (self), excerpt, strlen (excerpt));
}

static void
cut_selection (LdPanes *self, GVariant *parameter)
{
  copy_selection (self, NULL);
  delete_selection (self, NULL);
}

/* Whether the selection is more than the editor, which holds one line, can replace. */
static gboolean
spans_lines (LdPanes *self)
{
  LdPlace start, end;

  get_selection (self, &start, &end);
  return self->editing.draft == NULL && self->scene.picked && start.line != end.line;
}

/* Removes the selection, and runs @action again once the rows show that. */
static void
make_room (LdPanes *self, const char *action, GVariant *parameter)
{
  LdPlace start, end;
  const LdText *text = get_selection (self, &start, &end);
  guint n_lines = ld_text_get_n_lines (text);
  gsize last_length;
  LdEdit *edit;

  /* At the end of the file no line follows to type into, so an empty one stays. */
  ld_text_get_line (text, n_lines - 1, &last_length);
  if (start.offset == 0 && ld_place_compare (end, (LdPlace){ n_lines - 1, last_length }) >= 0)
    edit = ld_edit_new_typed (text, start.line, n_lines - start.line, "", 0);
  else
    edit = ld_merge_delete_text (text, start, end);
  if (remove_text (self, edit, start) && !ld_panes_defer (self, action, parameter))
    gtk_widget_activate_action_variant (GTK_WIDGET (self), action, parameter);
}

static void
paste (LdPanes *self, GVariant *parameter)
{
  if (spans_lines (self))
    make_room (self, "panes.paste", NULL);
  else if (ld_panes_start_editing (self))
    g_signal_emit_by_name (self->editor, "paste-clipboard");
}

static void
type_in_editor (LdPanes *self, const char *typed)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (self->editor);

  if (g_str_equal (typed, "\b"))
    g_signal_emit_by_name (self->editor, "backspace");
  else
    {
      gtk_text_buffer_delete_selection (buffer, TRUE, TRUE);
      gtk_text_buffer_insert_interactive_at_cursor (buffer, typed, -1, TRUE);
    }
}

static void
type (LdPanes *self, GVariant *parameter)
{
  const char *typed = g_variant_get_string (parameter, NULL);

  if (spans_lines (self) && g_str_equal (typed, "\b"))
    delete_selection (self, NULL);
  else if (spans_lines (self))
    make_room (self, "panes.type", parameter);
  else if (ld_panes_start_editing (self))
    type_in_editor (self, typed);
}

static void
activate (LdPanes *self, GVariant *parameter)
{
  const LdScene *scene = &self->scene;

  if (self->editing.draft != NULL)
    ld_panes_finish_editing (self);
  else if (ld_scene_count (scene) > 0 &&
           scene->listing->entries[scene->cursor].kind == LD_ENTRY_FOLD)
    ld_panes_unfold (self, scene->cursor);
  else
    ld_panes_start_editing (self);
}

static void
travel (LdPanes *self, LdDocument *(*step) (LdHistory *, guint *) )
{
  guint line;
  LdDocument *document = step (ld_session_get_history (self->session), &line);

  if (document != NULL)
    ld_panes_set_destination (
        self, document == ld_session_get_document (self->session, LD_SIDE_NEW), line);
}

static void
undo (LdPanes *self, GVariant *parameter)
{
  travel (self, ld_history_undo);
}

static void
redo (LdPanes *self, GVariant *parameter)
{
  travel (self, ld_history_redo);
}

static void
next_change (LdPanes *self, GVariant *parameter)
{
  ld_panes_step (self, 1);
}

static void
previous_change (LdPanes *self, GVariant *parameter)
{
  ld_panes_step (self, -1);
}

static void
follow_move (LdPanes *self, GVariant *parameter)
{
  ld_panes_follow_move (self);
}

static void
move (LdPanes *self, GVariant *parameter)
{
  int distance;
  gboolean extend;

  g_variant_get (parameter, "(ib)", &distance, &extend);
  ld_panes_move_cursor (self, distance, extend);
}

static void
choose_side (LdPanes *self, GVariant *parameter)
{
  LdScene *scene = &self->scene;
  LdSide side = to_side (parameter);
  guint position = scene->cursor;

  if (ld_scene_count (scene) > 0 && !scene->picked)
    position = ld_listing_find_row (scene->listing, scene->listing->entries[position].row, side);
  ld_panes_set_cursor (self, position, side, scene->picked);
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
select_all (LdPanes *self, GVariant *parameter)
{
  self->scene.anchor = ld_scene_count (&self->scene) - 1;
  if (ld_scene_count (&self->scene) > 0)
    ld_panes_set_cursor (self, 0, self->scene.side, TRUE);
  else
    self->scene.anchor = 0;
}

static const Command commands[] = {
  { "next-change", NULL, NEEDS_CHANGES, next_change },
  { "previous-change", NULL, NEEDS_CHANGES, previous_change },
  { "follow-move", NULL, NEEDS_MOVE, follow_move },
  { "move", "(ib)", NEEDS_ROWS, move },
  { "side", "i", NEEDS_ROWS, choose_side },
  { "select-all", NULL, NEEDS_ROWS, select_all },
  { "copy", NULL, NEEDS_ROWS, copy_selection },
  { "cut", NULL, NEEDS_EDITABLE, cut_selection },
  { "copy-to", "i", NEEDS_LINES, copy_to },
  { "copy-above", "i", NEEDS_LINES, copy_above },
  { "copy-below", "i", NEEDS_LINES, copy_below },
  { "copy-all-to", "i", NEEDS_CHANGES, copy_all_to },
  { "delete-change", NULL, NEEDS_LINES | NEEDS_EDITABLE, delete_change },
  { "delete", NULL, NEEDS_ROWS | KEEPS_EDITOR, delete_selection },
  { "activate", NULL, NEEDS_ROWS | KEEPS_EDITOR, activate },
  { "type", "s", NEEDS_ROWS | KEEPS_EDITOR, type },
  { "paste", NULL, NEEDS_EDITABLE | KEEPS_EDITOR, paste },
  { "undo", NULL, NEEDS_UNDO, undo },
  { "redo", NULL, NEEDS_REDO, redo },
};

static Needs
find_met_needs (LdPanes *self)
{
  const LdScene *scene = &self->scene;
  LdHistory *history = ld_session_get_history (self->session);
  Needs met = KEEPS_EDITOR | NEEDS_ROWS;

  if (scene->listing == NULL)
    return KEEPS_EDITOR;
  if (scene->listing->rows->blocks->len > 0)
    met |= NEEDS_CHANGES;
  if (scene->picked || scene->current_block.length > 0)
    met |= NEEDS_LINES;
  if (scene->editable[scene->side])
    met |= NEEDS_EDITABLE;
  if (ld_history_can_undo (history))
    met |= NEEDS_UNDO;
  if (ld_history_can_redo (history))
    met |= NEEDS_REDO;
  for (LdSide side = LD_SIDE_OLD; ld_scene_count (scene) > 0 && side <= LD_SIDE_NEW; side++)
    if (ld_scene_get_tint (scene, scene->cursor, side) == LD_TINT_MOVED)
      met |= NEEDS_MOVE;
  return met;
}

void
ld_panes_update_actions (LdPanes *self)
{
  /* What will be possible once the queue gets there is not known yet. */
  gboolean waiting = self->scene.listing != NULL &&
                     (ld_session_is_catching_up (self->session) || self->editing.draft != NULL);
  Needs met = find_met_needs (self);

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    g_simple_action_set_enabled (G_SIMPLE_ACTION (g_action_map_lookup_action (
                                     G_ACTION_MAP (self->actions), commands[i].name)),
                                 waiting || (commands[i].needs & ~met) == 0);
}

static void
activate_cb (GSimpleAction *action, GVariant *parameter, LdPanes *self)
{
  const Command *command = g_object_get_data (G_OBJECT (action), "command");
  g_autofree char *name = g_strconcat ("panes.", command->name, NULL);

  if ((command->needs & KEEPS_EDITOR) == 0 && !ld_panes_finish_editing (self))
    return;
  if (!ld_panes_defer (self, name, parameter) && (command->needs & ~find_met_needs (self)) == 0)
    command->run (self, parameter);
}

void
ld_panes_init_actions (LdPanes *self)
{
  self->actions = g_simple_action_group_new ();
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autoptr (GSimpleAction) action =
          g_simple_action_new (commands[i].name, (const GVariantType *) commands[i].parameter_type);

      g_object_set_data (G_OBJECT (action), "command", (gpointer) &commands[i]);
      g_signal_connect_object (action, "activate", G_CALLBACK (activate_cb), self, 0);
      g_action_map_add_action (G_ACTION_MAP (self->actions), G_ACTION (action));
    }
}

GActionGroup *
ld_panes_get_actions (LdPanes *self)
{
  return G_ACTION_GROUP (self->actions);
}
