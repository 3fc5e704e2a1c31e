/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-banners.h"
#include "ld-file-card.h"
#include "ld-pane-header.h"
#include "ld-panes.h"
#include "ld-search-bar.h"
#include "ld-status-bar.h"
#include "ld-window.h"

/* Sets of sides. */
#define LD_SIDE_BIT(side) (1u << (side))
#define LD_BOTH_SIDES (LD_SIDE_BIT (LD_SIDE_OLD) | LD_SIDE_BIT (LD_SIDE_NEW))

struct _LdWindow
{
  AdwApplicationWindow parent_instance;

  GtkWidget *steppers;
  GtkWidget *history_buttons;
  GtkWidget *search_button;
  GtkWidget *view_button;
  AdwToastOverlay *toasts;
  GtkStack *pages;
  GtkOrientable *cards;
  LdFileCard *old_card;
  LdFileCard *new_card;
  LdBanners *banners;
  LdSearchBar *search_bar;
  GtkWidget *headers;
  LdPaneHeader *old_header;
  LdPaneHeader *new_header;
  GtkPaned *paned;
  GtkStack *content;
  LdPanes *panes;
  AdwStatusPage *placeholder;
  GtkButton *placeholder_button;
  GtkSpinner *placeholder_spinner;
  LdStatusBar *status_bar;
  GtkWidget *drop_zones;
  GMenu *algorithm_menu;

  LdSession *session;
  GSettings *settings;
  AdwToast *toast;

  gboolean narrow;
  guint adapt_id;
  gboolean slow; /* busy for long enough to show it */
  guint slow_id;
  guint focus_id;

  guint n_saving;
  gboolean close_when_saved;
  gboolean asking;
  guint inhibitor;
};

typedef void (*LdWindowFunc) (LdWindow *self, gpointer data);

/* @files holds at least one GFile. */
typedef void (*LdFilesFunc) (LdWindow *self, GListModel *files, gpointer data);

/* ld-window.c */
void ld_window_tell (LdWindow *self, const char *message);
void ld_window_show_algorithms (LdWindow *self, gboolean shown);

/* ld-window-pages.c */
void ld_window_update_pages (LdWindow *self);

/* ld-window-focus.c */
void ld_window_install_focus_hook (void);

/* ld-window-actions.c */
void ld_window_install_actions (GtkWidgetClass *widget_class);
void ld_window_init_actions (LdWindow *self);
void ld_window_clear_actions (LdWindow *self);
void ld_window_update_actions (LdWindow *self);

/* ld-window-choosers.c. A chooser's @destroy is called whether or not anything was chosen. */
void ld_window_choose_to_open (
    LdWindow *self, const char *title, const char *near, LdFilesFunc chosen, gpointer data);
void ld_window_choose_to_save (LdWindow *self,
                               const char *title,
                               const char *near,
                               const char *name,
                               LdFilesFunc chosen,
                               gpointer data,
                               GDestroyNotify destroy);
char *ld_window_dup_path (LdWindow *self, GListModel *files, guint index);

/* ld-window-open.c */
void ld_window_init_drop (LdWindow *self);
void ld_window_open (LdWindow *self, LdSide side);
void ld_window_paste (LdWindow *self, LdSide side);
void ld_window_reload (LdWindow *self, guint sides);

/* ld-window-save.c */
void ld_window_save (LdWindow *self, guint sides, gboolean ask_name);
guint ld_window_find_modified (LdWindow *self);

/* Calls @proceed once @sides have no edits that the user wants to keep, and @destroy in any case.
 */
void ld_window_guard (
    LdWindow *self, guint sides, LdWindowFunc proceed, gpointer data, GDestroyNotify destroy);

/* ld-window-export.c */
void ld_window_copy_patch (LdWindow *self);
void ld_window_export_patch (LdWindow *self);
void ld_window_export_html (LdWindow *self);
