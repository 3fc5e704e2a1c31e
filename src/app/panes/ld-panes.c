/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-panes-private.h"

#include <adwaita.h>

/* A monospace font looks larger than the interface's at the same size. */
#define FONT_SCALE 0.92

enum
{
  CHANGED,
  MESSAGE,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE (LdPanes, ld_panes, GTK_TYPE_WIDGET)

void
ld_panes_emit_changed (LdPanes *self)
{
  ld_panes_update_actions (self);
  g_signal_emit (self, signals[CHANGED], 0);
}

void
ld_panes_tell (LdPanes *self, const char *message)
{
  g_signal_emit (self, signals[MESSAGE], 0, message);
}

void
ld_panes_redraw_rows (LdPanes *self)
{
  g_ptr_array_foreach (self->rows, (GFunc) (GCallback) gtk_widget_queue_draw, NULL);
}

static void
update_look (LdPanes *self)
{
  int line_height = self->scene.look.line_height;

  ld_look_update (&self->scene.look, GTK_WIDGET (self),
                  g_settings_get_uint (self->settings, "tab-width"));
  gtk_text_view_set_tabs (self->editor, self->scene.look.tabs);
  if (self->scene.look.line_height != line_height)
    ld_panes_hold_view (self, TRUE);
  self->widest = 0;
  ld_panes_reset_rows (self);
  ld_map_reset (self->map);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
update_zoom (LdPanes *self)
{
  g_autofree char *css =
      g_strdup_printf ("panes { font-size: %u%%; }",
                       (guint) (g_settings_get_uint (self->settings, "zoom") * FONT_SCALE));

  gtk_css_provider_load_from_data (self->zoom_style, css, -1);
}

static void
update_scheme (LdPanes *self)
{
  g_autofree char *scheme = g_settings_get_string (self->settings, "style-scheme");

  for (guint side = 0; side < 2; side++)
    ld_syntax_set_scheme (self->scene.syntax[side], scheme,
                          adw_style_manager_get_dark (adw_style_manager_get_default ()));
}

static void
update_syntax (LdPanes *self)
{
  LdRows *rows = ld_panes_get_rows (self);
  const char *paths[2] = { NULL, NULL };
  gboolean wanted = rows != NULL && g_settings_get_boolean (self->settings, "syntax-colors");

  for (LdSide side = LD_SIDE_OLD; wanted && side <= LD_SIDE_NEW; side++)
    if (ld_document_is_editable (ld_session_get_document (self->session, side)))
      paths[side] = ld_document_get_path (ld_session_get_document (self->session, side));

  /* Pasted text and pipes are taken for the language of the file that they face. */
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      const char *name = paths[side] != NULL ? paths[side] : paths[LD_OTHER_SIDE (side)];

      if (name == NULL && wanted)
        name = ld_document_get_label (ld_session_get_document (self->session, side));
      ld_syntax_set_text (self->scene.syntax[side], wanted ? rows->text[side] : NULL,
                          name != NULL ? name : "");
    }
}

static void
update_map (LdPanes *self)
{
  gboolean shown = g_settings_get_boolean (self->settings, "overview-map");

  gtk_widget_set_visible (GTK_WIDGET (self->map), shown);
  gtk_scrolled_window_set_policy (GTK_SCROLLED_WINDOW (self->scroller), GTK_POLICY_EXTERNAL,
                                  shown ? GTK_POLICY_EXTERNAL : GTK_POLICY_AUTOMATIC);
}

static void
setting_changed_cb (LdPanes *self, const char *key)
{
  if (g_str_equal (key, "zoom"))
    update_zoom (self);
  else if (g_str_equal (key, "tab-width"))
    update_look (self);
  else if (g_str_equal (key, "style-scheme"))
    update_scheme (self);
  else if (g_str_equal (key, "overview-map"))
    update_map (self);
  else if (g_str_equal (key, "syntax-colors"))
    {
      update_syntax (self);
      ld_panes_reset_rows (self);
    }
  else if (g_strv_contains ((const char *[]){ "wrap", "fold", "layout", NULL }, key))
    {
      self->scene.wrap = g_settings_get_boolean (self->settings, "wrap");
      if (g_str_equal (key, "fold"))
        {
          ld_folds_free (self->folds);
          self->folds = ld_folds_new ();
        }
      ld_panes_relist (self, TRUE);
    }
}

static void
theme_changed_cb (LdPanes *self)
{
  update_scheme (self);
  update_look (self);
}

static void
rows_changed_cb (LdPanes *self, gboolean follows)
{
  update_syntax (self);
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    self->scene.editable[side] =
        ld_panes_get_rows (self) != NULL &&
        ld_document_is_editable (ld_session_get_document (self->session, side));
  ld_panes_take_rows (self, follows);
}

static void
state_changed_cb (LdPanes *self)
{
  ld_panes_update_actions (self);
  ld_panes_replay (self);
}

void
ld_panes_set_up (LdPanes *self, LdSession *session, GSettings *settings)
{
  AdwStyleManager *styles = adw_style_manager_get_default ();

  self->session = g_object_ref (session);
  self->settings = g_object_ref (settings);
  g_signal_connect_swapped (session, "rows-changed", G_CALLBACK (rows_changed_cb), self);
  g_signal_connect_swapped (session, "state-changed", G_CALLBACK (state_changed_cb), self);
  g_signal_connect_swapped (settings, "changed", G_CALLBACK (setting_changed_cb), self);
  g_signal_connect_swapped (styles, "notify::dark", G_CALLBACK (theme_changed_cb), self);
  g_signal_connect_swapped (styles, "notify::high-contrast", G_CALLBACK (theme_changed_cb), self);

  self->scene.wrap = g_settings_get_boolean (settings, "wrap");
  update_zoom (self);
  update_scheme (self);
  update_map (self);
  update_look (self);
  rows_changed_cb (self, FALSE);
}

static void
ld_panes_css_changed (GtkWidget *widget, GtkCssStyleChange *change)
{
  LdPanes *self = LD_PANES (widget);
  const LdLook *look = &self->scene.look;
  GdkRGBA color;

  GTK_WIDGET_CLASS (ld_panes_parent_class)->css_changed (widget, change);
  if (self->settings == NULL)
    return;

  gtk_style_context_get_color (gtk_widget_get_style_context (widget), &color);
  if (!gdk_rgba_equal (&color, &look->text) ||
      !pango_font_description_equal (
          pango_context_get_font_description (look->context),
          pango_context_get_font_description (gtk_widget_get_pango_context (widget))))
    update_look (self);
}

static void
ld_panes_system_setting_changed (GtkWidget *widget, GtkSystemSetting setting)
{
  GTK_WIDGET_CLASS (ld_panes_parent_class)->system_setting_changed (widget, setting);
  if (LD_PANES (widget)->settings != NULL)
    update_look (LD_PANES (widget));
}

static void
ld_panes_measure (GtkWidget *widget,
                  GtkOrientation orientation,
                  int for_size,
                  int *minimum,
                  int *natural,
                  int *minimum_baseline,
                  int *natural_baseline)
{
  *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? 240 : 80;
}

static void
place (GtkWidget *child, int x, int y, int width, int height)
{
  int least;

  /* GTK wants every child measured before it is allocated. */
  gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
  gtk_widget_size_allocate (child, &(GtkAllocation){ x, y, MAX (width, least), height }, -1);
}

static void
ld_panes_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  LdPanes *self = LD_PANES (widget);
  int bar;

  if (gtk_widget_get_visible (GTK_WIDGET (self->map)))
    width -= LD_MAP_WIDTH;
  gtk_widget_measure (self->scrollbar, GTK_ORIENTATION_VERTICAL, -1, &bar, NULL, NULL, NULL);
  place (self->scroller, 0, 0, width, height - bar);
  place (self->scrollbar, 0, height - bar, width, bar);
  place (GTK_WIDGET (self->map), width, 0, LD_MAP_WIDTH, height);
  ld_panes_allocate_editor (self);
  gtk_popover_present (self->menu);
}

static void
ld_panes_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  LdPanes *self = LD_PANES (widget);
  int middle = gtk_widget_get_width (self->scroller) / 2;

  if (!ld_panes_is_one_column (self))
    ld_fill (snapshot, &self->scene.look.rule,
             GRAPHENE_RECT_INIT (middle, 0, 1, gtk_widget_get_height (self->scroller)));
  GTK_WIDGET_CLASS (ld_panes_parent_class)->snapshot (widget, snapshot);
}

static gboolean
ld_panes_grab_focus (GtkWidget *widget)
{
  LdPanes *self = LD_PANES (widget);

  if (self->editing.draft != NULL)
    return gtk_widget_grab_focus (GTK_WIDGET (self->editor));
  return ld_panes_focus_cursor (self);
}

/* One stop for the Tab key, however many rows there are. */
static gboolean
ld_panes_focus (GtkWidget *widget, GtkDirectionType direction)
{
  return !gtk_widget_is_focus (widget) && gtk_widget_get_focus_child (widget) == NULL &&
         ld_panes_grab_focus (widget);
}

static void
ld_panes_dispose (GObject *object)
{
  LdPanes *self = LD_PANES (object);

  if (self->session != NULL)
    {
      g_signal_handlers_disconnect_by_data (self->session, self);
      g_signal_handlers_disconnect_by_data (self->settings, self);
      g_signal_handlers_disconnect_by_data (adw_style_manager_get_default (), self);
      g_signal_handlers_disconnect_by_data (self->vadjustment, self);
    }
  ld_panes_drop_deferred (self);
  g_clear_pointer (&self->editing.draft, ld_draft_free);
  g_clear_pointer (&self->scene.highlights, ld_highlights_free);
  g_clear_pointer (&self->scene.listing, ld_listing_free);
  if (self->map != NULL)
    gtk_widget_unparent (GTK_WIDGET (g_steal_pointer (&self->map)));
  gtk_widget_dispose_template (GTK_WIDGET (self), LD_TYPE_PANES);
  g_clear_object (&self->scene.syntax[LD_SIDE_OLD]);
  g_clear_object (&self->scene.syntax[LD_SIDE_NEW]);
  g_clear_object (&self->selection);
  g_clear_object (&self->actions);
  g_clear_object (&self->zoom_style);
  g_clear_object (&self->session);
  g_clear_object (&self->settings);
  G_OBJECT_CLASS (ld_panes_parent_class)->dispose (object);
}

static void
ld_panes_finalize (GObject *object)
{
  LdPanes *self = LD_PANES (object);

  g_ptr_array_unref (self->rows);
  ld_folds_free (self->folds);
  ld_look_clear (&self->scene.look);
  G_OBJECT_CLASS (ld_panes_parent_class)->finalize (object);
}

static void
ld_panes_class_init (LdPanesClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ld_panes_dispose;
  G_OBJECT_CLASS (klass)->finalize = ld_panes_finalize;
  widget_class->css_changed = ld_panes_css_changed;
  widget_class->system_setting_changed = ld_panes_system_setting_changed;
  widget_class->measure = ld_panes_measure;
  widget_class->size_allocate = ld_panes_size_allocate;
  widget_class->snapshot = ld_panes_snapshot;
  widget_class->grab_focus = ld_panes_grab_focus;
  widget_class->focus = ld_panes_focus;

  signals[CHANGED] = g_signal_new ("changed", LD_TYPE_PANES, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 0);
  signals[MESSAGE] = g_signal_new ("message", LD_TYPE_PANES, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 1, G_TYPE_STRING);

  gtk_widget_class_set_css_name (widget_class, "panes");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/example/ListDiff/panes/ld-panes.ui");
  gtk_widget_class_bind_template_child (widget_class, LdPanes, scroller);
  gtk_widget_class_bind_template_child (widget_class, LdPanes, list);
  gtk_widget_class_bind_template_child (widget_class, LdPanes, scrollbar);
  gtk_widget_class_bind_template_child (widget_class, LdPanes, editor);
  gtk_widget_class_bind_template_child (widget_class, LdPanes, menu);
}

static void
ld_panes_init (LdPanes *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->vadjustment = gtk_scrolled_window_get_vadjustment (GTK_SCROLLED_WINDOW (self->scroller));
  self->hadjustment = gtk_scrollbar_get_adjustment (GTK_SCROLLBAR (self->scrollbar));
  self->map = ld_map_new (&self->scene, self->vadjustment);
  gtk_widget_insert_after (GTK_WIDGET (self->map), GTK_WIDGET (self), self->scroller);

  /* The old side is the left one in every language, as its arrows and keys say. */
  gtk_widget_set_direction (GTK_WIDGET (self), GTK_TEXT_DIR_LTR);
  gtk_widget_set_direction (self->scroller, GTK_TEXT_DIR_LTR);
  gtk_widget_set_direction (GTK_WIDGET (self->list), GTK_TEXT_DIR_LTR);
  gtk_widget_set_direction (GTK_WIDGET (self->editor), GTK_TEXT_DIR_LTR);
  gtk_widget_set_direction (gtk_widget_get_first_child (self->scrollbar), GTK_TEXT_DIR_LTR);

  self->zoom_style = gtk_css_provider_new ();
  gtk_style_context_add_provider (gtk_widget_get_style_context (GTK_WIDGET (self)),
                                  GTK_STYLE_PROVIDER (self->zoom_style),
                                  GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);

  self->folds = ld_folds_new ();
  self->scene.viewport = GTK_WIDGET (self->list);
  self->scene.side = LD_SIDE_NEW;
  for (guint side = 0; side < 2; side++)
    {
      self->scene.syntax[side] = ld_syntax_new ();
      g_signal_connect_object (self->scene.syntax[side], "changed",
                               G_CALLBACK (ld_panes_reset_rows), self, G_CONNECT_SWAPPED);
    }

  ld_panes_init_list (self);
  ld_panes_init_scroll (self);
  ld_panes_init_actions (self);
  ld_panes_init_editor (self);
  ld_panes_init_keys (self);
  ld_panes_init_pointer (self);
}

LdRows *
ld_panes_get_rows (LdPanes *self)
{
  LdRows *rows = ld_session_get_rows (self->session);

  if (rows == NULL || ld_text_is_binary (rows->text[0]) || ld_text_is_binary (rows->text[1]))
    return NULL;
  return rows;
}

gboolean
ld_panes_is_one_column (LdPanes *self)
{
  return self->scene.listing != NULL && self->scene.listing->one_column;
}

LdSide
ld_panes_get_side (LdPanes *self)
{
  return self->scene.side;
}

int
ld_panes_get_block (LdPanes *self)
{
  return ld_scene_find_block (&self->scene, self->scene.cursor);
}

void
ld_panes_set_hits (LdPanes *self, const LdHits *hits, guint current)
{
  self->scene.hits = hits;
  self->scene.current_hit = current;
  ld_panes_redraw_rows (self);
}
