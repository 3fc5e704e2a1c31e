/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Breakpoints would do this, but came with libadwaita 1.4. */

#include "ld-panels.h"

#define MAX_PANELS 8

typedef struct
{
  GtkWidget *widget;
  GtkWidget *tab;
  GtkWidget *separator; /* after its own column */
  LdPanelKind kind;
  int width;
} Panel;

struct _LdPanels
{
  GtkWidget parent_instance;

  Panel panels[MAX_PANELS];
  guint n_panels;
  GtkWidget *bar; /* the background of the tabs */
  guint wanted;   /* the tab that was last clicked */
};

G_DEFINE_FINAL_TYPE (LdPanels, ld_panels, GTK_TYPE_WIDGET)

static GtkRequestedSize
measure (GtkWidget *widget, GtkOrientation orientation)
{
  GtkRequestedSize size = { widget, 0, 0 };

  gtk_widget_measure (widget, orientation, -1, &size.minimum_size, &size.natural_size, NULL, NULL);
  return size;
}

static int
get_bar_height (LdPanels *self)
{
  return MAX (measure (self->bar, GTK_ORIENTATION_VERTICAL).minimum_size,
              measure (self->panels[0].tab, GTK_ORIENTATION_VERTICAL).minimum_size);
}

static void
ld_panels_measure (GtkWidget *widget,
                   GtkOrientation orientation,
                   int for_size,
                   int *minimum,
                   int *natural,
                   int *minimum_baseline,
                   int *natural_baseline)
{
  LdPanels *self = LD_PANELS (widget);
  int tabs = 0;

  *minimum = 0;
  for (guint i = 0; i < self->n_panels; i++)
    {
      *minimum = MAX (*minimum, measure (self->panels[i].widget, orientation).minimum_size);
      tabs += measure (self->panels[i].tab, GTK_ORIENTATION_HORIZONTAL).minimum_size;
    }

  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    *minimum = MAX (*minimum, tabs);
  else if (self->n_panels > 0)
    *minimum += get_bar_height (self);
  *natural = *minimum;
}

static void
place (LdPanels *self, GtkWidget *child, int x, int y, int width, int height)
{
  if (gtk_widget_get_direction (GTK_WIDGET (self)) == GTK_TEXT_DIR_RTL)
    x = gtk_widget_get_width (GTK_WIDGET (self)) - x - width;

  gtk_widget_size_allocate (child, &(GtkAllocation){ x, y, width, height }, -1);
}

static int
get_comfortable_width (const Panel *panel)
{
  return MAX (panel->width, measure (panel->widget, GTK_ORIENTATION_HORIZONTAL).minimum_size);
}

/* Returns how many panels get a column to themselves, and the width that is then to spare. */
static guint
count_columns (LdPanels *self, int width, int *spare)
{
  guint n_columns = 0;

  *spare = 0;
  while (n_columns + 1 < self->n_panels && self->panels[n_columns].kind != LD_PANEL_TABBED)
    {
      int rest = 0;

      for (guint i = n_columns + 1; i < self->n_panels; i++)
        rest = MAX (rest, get_comfortable_width (&self->panels[i]));

      width -= get_comfortable_width (&self->panels[n_columns]) +
               measure (self->panels[n_columns].separator, GTK_ORIENTATION_HORIZONTAL).minimum_size;
      if (width < rest)
        break;

      *spare = width - rest;
      n_columns++;
    }

  return n_columns;
}

static void
place_tabs (LdPanels *self, guint first, int x, int width, int height)
{
  GtkRequestedSize sizes[MAX_PANELS];
  int n_tabs = self->n_panels - first;
  int spare = width;

  place (self, self->bar, x, 0, width, height);
  for (int i = 0; i < n_tabs; i++)
    {
      sizes[i] = measure (self->panels[first + i].tab, GTK_ORIENTATION_HORIZONTAL);
      spare -= sizes[i].minimum_size;
    }

  spare = gtk_distribute_natural_allocation (MAX (spare, 0), n_tabs, sizes);
  for (int i = 0; i < n_tabs; i++)
    {
      int share = spare / (n_tabs - i);

      place (self, sizes[i].data, x, 0, sizes[i].minimum_size + share, height);
      x += sizes[i].minimum_size + share;
      spare -= share;
    }
}

static void
ld_panels_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  LdPanels *self = LD_PANELS (widget);
  int spare;
  guint n_columns = count_columns (self, width, &spare);
  guint shown = MAX (self->wanted, n_columns);
  int bar_height = get_bar_height (self);
  int x = 0;

  for (guint i = 0; i < self->n_panels; i++)
    {
      const Panel *panel = &self->panels[i];

      gtk_widget_set_child_visible (panel->widget, i < n_columns || i == shown);
      gtk_widget_set_child_visible (panel->separator, i < n_columns);
      gtk_widget_set_child_visible (panel->tab, i >= n_columns);
      if (i < n_columns)
        {
          int own =
              get_comfortable_width (panel) + (panel->kind == LD_PANEL_GROWING ? spare / 2 : 0);
          int line = measure (panel->separator, GTK_ORIENTATION_HORIZONTAL).minimum_size;

          place (self, panel->widget, x, 0, own, height);
          place (self, panel->separator, x + own, 0, line, height);
          x += own + line;
        }
    }

  gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (self->panels[shown].tab), TRUE);
  place_tabs (self, n_columns, x, width - x, bar_height);
  place (self, self->panels[shown].widget, x, bar_height, width - x, height - bar_height);
}

static void
on_tab_clicked (LdPanels *self, GtkWidget *tab)
{
  for (guint i = 0; i < self->n_panels; i++)
    if (self->panels[i].tab == tab)
      self->wanted = i;

  gtk_widget_queue_allocate (GTK_WIDGET (self));
}

static void
ld_panels_dispose (GObject *object)
{
  GtkWidget *child;

  LD_PANELS (object)->n_panels = 0;
  while ((child = gtk_widget_get_first_child (GTK_WIDGET (object))) != NULL)
    gtk_widget_unparent (child);

  G_OBJECT_CLASS (ld_panels_parent_class)->dispose (object);
}

static void
ld_panels_class_init (LdPanelsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ld_panels_dispose;
  widget_class->measure = ld_panels_measure;
  widget_class->size_allocate = ld_panels_size_allocate;
  gtk_widget_class_set_css_name (widget_class, "panels");
}

static void
ld_panels_init (LdPanels *self)
{
  self->bar = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  gtk_widget_add_css_class (self->bar, "tabs");
  gtk_widget_set_parent (self->bar, GTK_WIDGET (self));
}

void
ld_panels_append (LdPanels *self, GtkWidget *widget, const char *title, LdPanelKind kind, int width)
{
  Panel *panel;

  g_return_if_fail (self->n_panels < MAX_PANELS);

  panel = &self->panels[self->n_panels++];
  *panel = (Panel){ widget, gtk_toggle_button_new_with_label (title),
                    gtk_separator_new (GTK_ORIENTATION_VERTICAL), kind, width };

  gtk_button_set_has_frame (GTK_BUTTON (panel->tab), FALSE);
  gtk_label_set_ellipsize (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (panel->tab))),
                           PANGO_ELLIPSIZE_END);
  if (panel != self->panels)
    gtk_toggle_button_set_group (GTK_TOGGLE_BUTTON (panel->tab),
                                 GTK_TOGGLE_BUTTON (self->panels[0].tab));
  gtk_accessible_update_relation (GTK_ACCESSIBLE (panel->tab), GTK_ACCESSIBLE_RELATION_CONTROLS,
                                  widget, NULL, -1);
  g_signal_connect_swapped (panel->tab, "clicked", G_CALLBACK (on_tab_clicked), self);

  gtk_widget_set_parent (panel->tab, GTK_WIDGET (self));
  gtk_widget_set_parent (panel->widget, GTK_WIDGET (self));
  gtk_widget_set_parent (panel->separator, GTK_WIDGET (self));
}
