/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-draft.h"
#include "ld-map.h"
#include "ld-panes.h"
#include "ld-row.h"

#include <listdiff.h>

typedef enum
{
  LD_AIM_NONE,
  LD_AIM_NEAREST, /* scrolls as little as shows it */
  LD_AIM_COMFORT, /* leaves it where it is if it is well in view, else as LD_AIM_THIRD */
  LD_AIM_THIRD,   /* a third of the way down */
  LD_AIM_EXACT,
} LdAim;

/* A row to be brought into view. Rows have no place until the list is laid out, so it waits. */
typedef struct
{
  LdAim aim;
  guint position;
  int y;        /* for LD_AIM_EXACT */
  guint n_rows; /* to be seen with it, if they fit */
  gboolean has_offset;
  LdSide side;
  guint offset;
  guint tries;
} LdTarget;

/* The line that the editor stands for. */
typedef struct
{
  LdDraft *draft; /* NULL while the editor is closed */
  LdSide side;
  guint line;
  gboolean inserts;
} LdEditing;

struct _LdPanes
{
  GtkWidget parent_instance;

  GtkWidget *scroller;
  GtkListView *list;
  GtkWidget *scrollbar;
  GtkAdjustment *vadjustment;
  GtkAdjustment *hadjustment;
  GtkTextView *editor;
  GtkPopover *menu;
  LdMap *map;
  GtkCssProvider *zoom_style;

  LdSession *session;
  GSettings *settings;
  GSimpleActionGroup *actions;
  GQueue deferred;
  gboolean replaying;

  LdListModel *model;
  GtkSelectionModel *selection;
  GPtrArray *rows; /* every LdRow that the list has made */
  gboolean relisting;

  LdScene scene;
  LdFolds *folds;
  guint caret;
  gboolean wants_mark; /* the cursor's first changed word is shown when it is known */
  LdEditing editing;

  /* Where the cursor goes when the rows have caught up with an edit. */
  gboolean has_destination;
  LdSide destination_side;
  LdPlace destination;

  LdTarget kept; /* holds the view still through an update */
  LdTarget target;
  double laid_out_value;
  int laid_out_height;
  double widest;
  gint64 frame;
  guint steps_in_frame;

  LdSpot pressed;
  int n_presses;
  graphene_point_t pointer;
  guint autoscroll_id;
  double zoom_rest;
};

/* ld-panes.c */
void ld_panes_emit_changed (LdPanes *self);
void ld_panes_tell (LdPanes *self, const char *message);
void ld_panes_redraw_rows (LdPanes *self);

/* ld-panes-list.c */
void ld_panes_init_list (LdPanes *self);
void ld_panes_take_rows (LdPanes *self, gboolean follows);
gboolean ld_panes_wants_one_column (LdPanes *self);
void ld_panes_relist (LdPanes *self, gboolean holding_cursor);
void ld_panes_reset_rows (LdPanes *self);
LdRow *ld_panes_find_row (LdPanes *self, guint position, int *top);
LdRow *ld_panes_find_row_at (LdPanes *self, double y, int *top);
void ld_panes_unfold (LdPanes *self, guint position);
guint ld_panes_uncover (LdPanes *self, guint row, LdSide side);

/* ld-panes-scroll.c */
void ld_panes_init_scroll (LdPanes *self);
void ld_panes_request_layout (LdPanes *self);
void ld_panes_aim (LdPanes *self, LdTarget target);
void ld_panes_hold_view (LdPanes *self, gboolean by_cursor);
gboolean ld_panes_focus_cursor (LdPanes *self);

/* ld-panes-cursor.c */
void ld_panes_show_cursor (LdPanes *self);
void ld_panes_set_cursor (LdPanes *self, guint position, LdSide side, gboolean extend);
void ld_panes_move_cursor (LdPanes *self, int distance, gboolean extend);
void ld_panes_go_to_block (LdPanes *self, guint index);
void ld_panes_show_first_mark (LdPanes *self);
void ld_panes_step (LdPanes *self, int direction);
void ld_panes_follow_move (LdPanes *self);

/* ld-panes-actions.c */
void ld_panes_init_actions (LdPanes *self);
void ld_panes_update_actions (LdPanes *self);
void ld_panes_replay (LdPanes *self);
void ld_panes_drop_deferred (LdPanes *self);
void ld_panes_set_destination (LdPanes *self, LdSide side, guint line);
gboolean ld_panes_apply (LdPanes *self, LdSide side, LdEdit *edit);

/* ld-panes-editor.c */
void ld_panes_init_editor (LdPanes *self);
gboolean ld_panes_start_editing (LdPanes *self);
void ld_panes_close_editor (LdPanes *self);
void ld_panes_follow_editing (LdPanes *self, const LdRows *from, const LdRows *to);
void ld_panes_allocate_editor (LdPanes *self);

/* ld-panes-keys.c, ld-panes-pointer.c */
void ld_panes_init_keys (LdPanes *self);
void ld_panes_init_pointer (LdPanes *self);
void ld_panes_pop_up_menu (LdPanes *self, int x, int y);
