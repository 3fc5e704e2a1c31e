/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Edits one line in a text view that lies over it. */

#include "config.h"

#include "ld-panes-private.h"

#include <glib/gi18n.h>

static char *
dup_typed (LdPanes *self)
{
  char *typed;

  g_object_get (gtk_text_view_get_buffer (self->editor), "text", &typed, NULL);
  return typed;
}

static void
open_editor (LdPanes *self, LdSpan selected)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (self->editor);
  const LdDraft *draft = self->editing.draft;
  g_autofree char *label = g_strdup_printf (
      self->editing.side == LD_SIDE_OLD ? _ ("Edit old line %u") : _ ("Edit new line %u"),
      self->editing.line + 1);
  GtkTextIter start, end;

  gtk_text_buffer_set_text (buffer, ld_draft_get_offer (draft), -1);
  gtk_text_buffer_get_iter_at_offset (buffer, &start, ld_draft_count_chars (draft, selected.start));
  gtk_text_buffer_get_iter_at_offset (buffer, &end, ld_draft_count_chars (draft, selected.end));
  gtk_text_buffer_select_range (buffer, &end, &start);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->editor), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  label, -1);
  gtk_widget_set_visible (GTK_WIDGET (self->editor), TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self->editor));
  ld_panes_update_actions (self);
}

gboolean
ld_panes_start_editing (LdPanes *self)
{
  const LdScene *scene = &self->scene;
  LdSide side = scene->side;
  g_autoptr (GError) error = NULL;
  LdRange lines = { 0, 0 };
  LdSpan selected = { self->caret, self->caret };
  const char *line = "";
  gsize length = 0;

  if (self->editing.draft != NULL)
    return TRUE;
  if (!ld_session_check_editable (self->session, side, &error))
    {
      ld_panes_tell (self, error->message);
      return FALSE;
    }

  if (ld_scene_count (scene) > 0)
    {
      if (scene->listing->entries[scene->cursor].kind == LD_ENTRY_FOLD)
        return FALSE;
      side = ld_listing_get_shown_side (scene->listing, scene->cursor, side);
      lines = ld_listing_get_lines (scene->listing, (LdRange){ scene->cursor, 1 }, side);
      if (ld_scene_has_selected_text (scene) && scene->text_anchor.line == scene->text_head.line)
        selected = (LdSpan){ scene->text_anchor.offset, scene->text_head.offset };
      ld_panes_set_cursor (self, scene->cursor, side, FALSE);
      ld_panes_aim (self, (LdTarget){ LD_AIM_NEAREST, scene->cursor, .has_offset = TRUE,
                                      .side = side, .offset = selected.start });
    }
  if (lines.length > 0)
    line = ld_text_get_line (scene->listing->rows->text[side], lines.start, &length);

  self->editing = (LdEditing){ ld_draft_new (line, length, selected.start), side, lines.start,
                               lines.length == 0 };
  open_editor (self, selected);
  return TRUE;
}

void
ld_panes_close_editor (LdPanes *self)
{
  if (self->editing.draft == NULL)
    return;

  g_clear_pointer (&self->editing.draft, ld_draft_free);
  if (gtk_widget_is_focus (GTK_WIDGET (self->editor)))
    ld_panes_focus_cursor (self);
  gtk_widget_set_visible (GTK_WIDGET (self->editor), FALSE);
  ld_panes_update_actions (self);
}

/* In a gap or an empty last line, the newline that ends pasted lines does not start another. */
static void
drop_last_newline (LdPanes *self, char *typed)
{
  const LdEditing *editing = &self->editing;
  guint n_lines = ld_text_get_n_lines (self->scene.listing->rows->text[editing->side]);
  gsize length = strlen (typed);

  if (*ld_draft_get_offer (editing->draft) == '\0' &&
      (editing->inserts || editing->line + 1 == n_lines) && typed[strspn (typed, "\r\n")] != '\0' &&
      typed[length - 1] == '\n')
    typed[length - (typed[length - 2] == '\r' ? 2 : 1)] = '\0';
}

gboolean
ld_panes_finish_editing (LdPanes *self)
{
  LdEditing editing = self->editing;
  g_autofree char *typed = NULL;
  guint last_line = editing.line;

  if (editing.draft == NULL)
    return TRUE;

  typed = dup_typed (self);
  drop_last_newline (self, typed);
  if (!g_str_equal (typed, ld_draft_get_offer (editing.draft)))
    {
      if (!ld_panes_apply (self, editing.side,
                           ld_draft_finish (editing.draft, typed,
                                            self->scene.listing->rows->text[editing.side],
                                            editing.line, editing.inserts ? 0 : 1)))
        return FALSE;
      for (const char *p = typed; *p != '\0'; p++)
        last_line += *p == '\n';
      ld_panes_set_destination (self, editing.side, last_line);
    }
  ld_panes_close_editor (self);
  return TRUE;
}

/* If the line changes on disk meanwhile, both versions are kept: the typed one goes before it. */
void
ld_panes_follow_editing (LdPanes *self, const LdRows *from, const LdRows *to)
{
  LdEditing *editing = &self->editing;
  LdSide side = editing->side;

  if (editing->draft == NULL)
    return;
  if (editing->line >= ld_text_get_n_lines (from->text[side]))
    editing->line = ld_text_get_n_lines (to->text[side]);
  else if (!ld_serials_follow_line (to->serials[side], from->serials[side], &editing->line) ||
           !ld_draft_is_of (editing->draft, to->text[side], editing->line))
    editing->inserts = TRUE;
}

void
ld_panes_allocate_editor (LdPanes *self)
{
  GtkWidget *editor = GTK_WIDGET (self->editor);
  int view_height = gtk_widget_get_height (self->scroller);
  int top = 0, height, width;
  LdColumns columns;

  if (self->editing.draft == NULL)
    return;

  columns = ld_scene_get_columns (&self->scene, G_MAXUINT, self->editing.side,
                                  gtk_widget_get_width (self->scroller));
  ld_panes_find_row (self, self->scene.cursor, &top);
  gtk_widget_measure (editor, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
  gtk_widget_measure (editor, GTK_ORIENTATION_VERTICAL, -1, &height, NULL, NULL, NULL);
  height = MAX (height, self->scene.look.line_height + 4);

  /* Its border and margin lie outside the line, so the text stays where it was. */
  gtk_widget_size_allocate (
      editor,
      &(GtkAllocation){ columns.text - 4, MAX (0, MIN (top - 2, view_height - height)),
                        MAX (width, columns.text_end - columns.text + 4), height },
      -1);
}

static gboolean
is_at_edge (LdPanes *self, int direction)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (self->editor);
  GtkTextIter cursor, edge;
  GdkRectangle at_cursor, at_edge;

  gtk_text_buffer_get_iter_at_mark (buffer, &cursor, gtk_text_buffer_get_insert (buffer));
  gtk_text_buffer_get_iter_at_offset (buffer, &edge, direction < 0 ? 0 : -1);
  gtk_text_view_get_iter_location (self->editor, &cursor, &at_cursor);
  gtk_text_view_get_iter_location (self->editor, &edge, &at_edge);
  return at_cursor.y == at_edge.y;
}

static gboolean
key_pressed_cb (LdPanes *self, guint keyval, guint keycode, GdkModifierType state)
{
  int direction = keyval == GDK_KEY_Up ? -1 : 1;

  if ((state & gtk_accelerator_get_default_mod_mask ()) != 0)
    return FALSE;

  switch (keyval)
    {
    case GDK_KEY_Escape:
      ld_panes_close_editor (self);
      return TRUE;
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
      ld_panes_finish_editing (self);
      return TRUE;
    case GDK_KEY_Up:
    case GDK_KEY_Down:
      return is_at_edge (self, direction) &&
             gtk_widget_activate_action (GTK_WIDGET (self), "panes.move", "(ib)", direction, FALSE);
    default:
      return FALSE;
    }
}

/* Keys that an input method is using, to pick a candidate say, are not ours. */
static gboolean
filter_key_cb (
    GtkEventControllerKey *keys, guint keyval, guint keycode, GdkModifierType state, LdPanes *self)
{
  return g_object_get_data (G_OBJECT (self->editor), "composing") == NULL &&
         key_pressed_cb (self, keyval, keycode, state);
}

static void
preedit_changed_cb (GObject *editor, const char *preedit)
{
  g_object_set_data (editor, "composing", GINT_TO_POINTER (*preedit != '\0'));
}

static void
scrolled_cb (LdPanes *self)
{
  if (self->editing.draft != NULL)
    gtk_widget_queue_allocate (GTK_WIDGET (self));
}

void
ld_panes_init_editor (LdPanes *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect (keys, "key-pressed", G_CALLBACK (filter_key_cb), self);
  gtk_widget_add_controller (GTK_WIDGET (self->editor), keys);
  g_signal_connect (self->editor, "preedit-changed", G_CALLBACK (preedit_changed_cb), NULL);
  g_signal_connect_swapped (self->vadjustment, "value-changed", G_CALLBACK (scrolled_cb), self);
}
