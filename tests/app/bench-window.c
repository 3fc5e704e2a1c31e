/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Usage: bench-window OLD NEW
 *
 * Times what a user does in the real window, on copies of a pair and of its first 1,000 lines. */

#include "ld-application.h"
#include "ld-renderer.h"
#include "ld-settings.h"
#include "ld-window-private.h"

#include <glib/gstdio.h>

#define ROUNDS 9
#define FEW_LINES 1000

typedef struct
{
  LdWindow *window;
  GString *texts[2];
  char *paths[2];
  gboolean painted;
  gint64 busy;
  gint64 stall;
} Bench;

static void
account (Bench *bench, gint64 start)
{
  gint64 spent = g_get_monotonic_time () - start;

  bench->busy += spent;
  bench->stall = MAX (bench->stall, spent);
}

static void
painted_cb (Bench *bench)
{
  bench->painted = TRUE;
}

static void
iterate (Bench *bench)
{
  gint64 start = g_get_monotonic_time ();

  if (g_main_context_iteration (NULL, FALSE))
    account (bench, start);
  else
    g_usleep (200);
}

static void
wait_until_painted (Bench *bench)
{
  while (ld_session_is_busy (bench->window->session))
    iterate (bench);
  bench->painted = FALSE;
  gdk_frame_clock_request_phase (gtk_widget_get_frame_clock (GTK_WIDGET (bench->window)),
                                 GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  while (!bench->painted)
    iterate (bench);
}

static void
write_side (Bench *bench, LdSide side)
{
  g_autoptr (GError) error = NULL;

  g_file_set_contents (bench->paths[side], bench->texts[side]->str, bench->texts[side]->len,
                       &error);
  g_assert_no_error (error);
}

static void
go_to_top (Bench *bench)
{
  gtk_widget_activate_action (GTK_WIDGET (bench->window), "panes.move", "(ib)", -G_MAXINT, FALSE);
}

static void
next_change (Bench *bench)
{
  gtk_widget_activate_action (GTK_WIDGET (bench->window), "panes.next-change", NULL);
}

static void
page_down (Bench *bench)
{
  gtk_widget_activate_action (GTK_WIDGET (bench->window), "panes.move", "(ib)", 40, FALSE);
}

static void
undo_and_find_change (Bench *bench)
{
  gtk_widget_activate_action (GTK_WIDGET (bench->window), "panes.undo", NULL);
  go_to_top (bench);
  next_change (bench);
}

static void
merge (Bench *bench)
{
  gtk_widget_activate_action (GTK_WIDGET (bench->window), "panes.copy-to", "i", LD_SIDE_OLD);
}

static void
change_file (Bench *bench)
{
  g_string_append (bench->texts[LD_SIDE_NEW], "a line from outside\n");
  write_side (bench, LD_SIDE_NEW);
}

static void
reload (Bench *bench)
{
  ld_document_reload (ld_session_get_document (bench->window->session, LD_SIDE_NEW));
}

static void
toggle_folds (Bench *bench)
{
  gtk_widget_activate_action (GTK_WIDGET (bench->window), "win.fold", NULL);
}

static int
compare_times (gconstpointer a, gconstpointer b)
{
  return (*(const gint64 *) a > *(const gint64 *) b) - (*(const gint64 *) a < *(const gint64 *) b);
}

static double
median_ms (gint64 times[ROUNDS])
{
  const guint middle = ROUNDS / 2;

  qsort (times, ROUNDS, sizeof *times, compare_times);
  return (double) times[middle] / 1000;
}

static void
measure (Bench *bench, const char *name, void (*prepare) (Bench *), void (*act) (Bench *))
{
  gint64 total[ROUNDS], busy[ROUNDS], stall[ROUNDS];
  guint n_rows = ld_session_get_rows (bench->window->session)->n_rows;

  for (guint round = 0; round < ROUNDS; round++)
    {
      gint64 start;

      if (prepare != NULL)
        prepare (bench);
      /* A reload must be under way before the file monitor starts its own. */
      for (guint frames = 0; act != reload && frames < 3; frames++)
        wait_until_painted (bench);

      bench->busy = bench->stall = 0;
      start = g_get_monotonic_time ();
      act (bench);
      account (bench, start);
      wait_until_painted (bench);
      total[round] = g_get_monotonic_time () - start;
      busy[round] = bench->busy;
      stall[round] = bench->stall;
    }
  g_print ("| %s | %u | %.0f ms | %.0f ms | %.0f ms |\n", name, n_rows, median_ms (total),
           median_ms (busy), median_ms (stall));
}

static void
run (Bench *bench, GtkApplication *application, GSettings *settings)
{
  g_autoptr (LdSession) session = ld_session_new ();

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      g_autoptr (LdDocument) document = NULL;

      write_side (bench, side);
      document = ld_document_new_for_path (bench->paths[side], NULL);
      ld_session_set_document (session, side, document);
    }
  g_settings_reset (settings, "fold");
  bench->window = ld_window_new (application, session, settings);
  gtk_window_present (GTK_WINDOW (bench->window));
  g_signal_connect_swapped (gtk_widget_get_frame_clock (GTK_WIDGET (bench->window)), "after-paint",
                            G_CALLBACK (painted_cb), bench);
  wait_until_painted (bench);

  measure (bench, "Next change", go_to_top, next_change);
  measure (bench, "Page down", NULL, page_down);
  measure (bench, "Merge a change", undo_and_find_change, merge);
  measure (bench, "Reload", change_file, reload);
  measure (bench, "Fold or unfold", NULL, toggle_folds);
  gtk_window_destroy (GTK_WINDOW (bench->window));
}

static gsize
find_line (const GString *text, guint line)
{
  gsize offset = 0;

  for (; offset < text->len && line > 0; offset++)
    line -= text->str[offset] == '\n';
  return offset;
}

/* A line in the middle is made to differ, so that there is a change to go to. */
static void
shorten (GString *text, LdSide side)
{
  g_string_truncate (text, find_line (text, FEW_LINES - 1));
  g_string_insert (text, find_line (text, FEW_LINES / 2), side == LD_SIDE_OLD ? "old\n" : "new\n");
}

int
main (int argc, char **argv)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *folder = g_dir_make_tmp ("listdiff-XXXXXX", &error);
  g_autoptr (GSettings) settings = NULL;
  g_autoptr (LdSession) unused = ld_session_new ();
  g_autoptr (LdApplication) application = NULL;
  Bench bench = { NULL };

  g_assert_cmpint (argc, ==, 3);
  g_setenv ("GSETTINGS_BACKEND", "memory", TRUE);
  ld_renderer_choose ();
  settings = ld_settings_open (&error);
  g_assert_no_error (error);
  application = ld_application_new (unused, settings);
  g_application_register (G_APPLICATION (application), NULL, &error);

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      g_autofree char *content = NULL;
      gsize length;

      g_file_get_contents (argv[1 + side], &content, &length, &error);
      g_assert_no_error (error);
      bench.texts[side] = g_string_new_len (content, length);
      bench.paths[side] = g_build_filename (folder, side == LD_SIDE_OLD ? "old" : "new", NULL);
    }

  g_print ("| Action | Rows | Until painted | In the main thread | Longest stall |\n"
           "|---|---:|---:|---:|---:|\n");
  run (&bench, GTK_APPLICATION (application), settings);
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    shorten (bench.texts[side], side);
  run (&bench, GTK_APPLICATION (application), settings);

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      g_unlink (bench.paths[side]);
      g_free (bench.paths[side]);
      g_string_free (bench.texts[side], TRUE);
    }
  return g_rmdir (folder);
}
