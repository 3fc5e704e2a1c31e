/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Saving, and asking before edits would be lost. */

#include "config.h"

#include "ld-alert.h"
#include "ld-window-private.h"

#include <glib/gi18n.h>

/* Some documents to save one after the other, and what to do when all are saved. Every dialog and
 * write on the way holds a reference; if the user gives up, the last one just goes. */
typedef struct
{
  LdWindow *window;
  GQueue documents;
  char *path; /* chosen for the first document */
  gboolean as_utf8;
  const char *response; /* interned */

  guint sides;
  LdWindowFunc proceed;
  gpointer data;
  GDestroyNotify destroy;
} Errand;

static void carry_on (Errand *errand, gboolean ask_name);
static void ask (Errand *errand);

static void
errand_clear (gpointer data)
{
  Errand *errand = data;

  if (errand->destroy != NULL)
    errand->destroy (errand->data);
  g_queue_clear_full (&errand->documents, g_object_unref);
  g_free (errand->path);
  g_object_unref (errand->window);
}

static void
errand_unref (gpointer errand)
{
  g_rc_box_release_full (errand, errand_clear);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Errand, errand_unref)

static Errand *
errand_new (LdWindow *window, guint sides)
{
  Errand *errand = g_rc_box_new0 (Errand);

  errand->window = g_object_ref (window);
  errand->sides = sides;
  return errand;
}

static void
add_documents (Errand *errand, guint sides)
{
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    if ((sides & LD_SIDE_BIT (side)) != 0)
      g_queue_push_tail (&errand->documents,
                         g_object_ref (ld_session_get_document (errand->window->session, side)));
}

guint
ld_window_find_modified (LdWindow *self)
{
  guint sides = 0;

  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      LdDocument *document = ld_session_get_document (self->session, side);

      if (document != NULL && ld_document_is_modified (document))
        sides |= LD_SIDE_BIT (side);
    }
  return sides;
}

static void write_first (Errand *errand);

static void
answer_cb (gpointer user_data)
{
  g_autoptr (Errand) errand = user_data;
  LdWindow *self = errand->window;
  const char *response = errand->response;

  self->asking = FALSE;
  if (self->session == NULL)
    return;

  if (g_str_equal (response, "discard"))
    errand->proceed (self, errand->data);
  else if (g_str_equal (response, "save"))
    {
      add_documents (errand, errand->sides & ld_window_find_modified (self));
      carry_on (errand, FALSE);
    }
  else if (g_str_equal (response, "save-as"))
    carry_on (errand, TRUE);
  else if (g_str_equal (response, "utf8"))
    {
      errand->as_utf8 = TRUE;
      write_first (errand);
    }
}

/* The answer may destroy the window, which the dialog needs until it has closed. */
static void
response_cb (GtkWidget *dialog, const char *response, Errand *errand)
{
  g_signal_handlers_disconnect_by_data (dialog, errand);
  errand->response = g_intern_string (response);
  g_idle_add_once (answer_cb, errand);
}

static void
present (Errand *errand, GtkWidget *dialog, const char *response, const char *label)
{
  ld_alert_add (dialog, response, label, ADW_RESPONSE_SUGGESTED);
  g_signal_connect (dialog, "response", G_CALLBACK (response_cb), g_rc_box_acquire (errand));
  errand->window->asking = TRUE;
  ld_alert_present (dialog, GTK_WINDOW (errand->window));
}

static void
report (Errand *errand, const GError *error)
{
  LdWindow *self = errand->window;

  if (g_error_matches (error, LD_TEXT_ERROR, LD_TEXT_ERROR_CHANGED_ON_DISK))
    ld_window_tell (self, error->message);
  else if (g_error_matches (error, LD_TEXT_ERROR, LD_TEXT_ERROR_UNENCODABLE) && !errand->as_utf8)
    present (errand, ld_alert_new (_ ("Save as UTF-8?"), error->message), "utf8",
             _ ("Save as _UTF-8"));
  else
    present (errand, ld_alert_new (_ ("Not Saved"), error->message), "save-as", _ ("Save _As…"));
}

static void
saved_cb (GObject *document, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (Errand) errand = user_data;
  LdWindow *self = errand->window;
  g_autoptr (GError) error = NULL;
  gboolean saved = ld_document_save_finish (LD_DOCUMENT (document), result, &error);

  self->n_saving--;
  if (self->session == NULL)
    return;
  if (!saved)
    {
      self->close_when_saved = FALSE;
      report (errand, error);
      return;
    }

  g_object_unref (g_queue_pop_head (&errand->documents));
  errand->as_utf8 = FALSE;
  carry_on (errand, FALSE);
  if (self->session != NULL && self->close_when_saved && self->n_saving == 0)
    gtk_window_close (GTK_WINDOW (self));
}

static void
write_first (Errand *errand)
{
  errand->window->n_saving++;
  ld_document_save_async (g_queue_peek_head (&errand->documents), errand->path, errand->as_utf8,
                          saved_cb, g_rc_box_acquire (errand));
}

static void
named_cb (LdWindow *self, GListModel *files, gpointer data)
{
  Errand *errand = data;

  errand->path = ld_window_dup_path (self, files, 0);
  if (errand->path != NULL)
    write_first (errand);
}

static void
carry_on (Errand *errand, gboolean ask_name)
{
  LdDocument *document = g_queue_peek_head (&errand->documents);
  g_autofree char *name = NULL;
  const char *path;

  g_clear_pointer (&errand->path, g_free);
  if (document == NULL)
    {
      /* There may be new edits by now. */
      if (errand->proceed != NULL)
        ask (errand);
      return;
    }

  path = ld_document_is_editable (document) ? ld_document_get_path (document) : NULL;
  if (path != NULL && !ask_name)
    {
      write_first (errand);
      return;
    }

  name = path != NULL ? g_filename_display_basename (path) : g_strdup (_ ("Untitled.txt"));
  ld_window_choose_to_save (errand->window, _ ("Save As"), path, name, named_cb,
                            g_rc_box_acquire (errand), errand_unref);
}

void
ld_window_save (LdWindow *self, guint sides, gboolean ask_name)
{
  g_autoptr (Errand) errand = errand_new (self, sides);

  add_documents (errand, sides);
  carry_on (errand, ask_name);
}

static void
ask (Errand *errand)
{
  LdWindow *self = errand->window;
  guint modified = errand->sides & ld_window_find_modified (self);
  g_autofree char *first = NULL;
  g_autofree char *second = NULL;
  g_autofree char *body = NULL;
  GtkWidget *dialog;

  if (modified == 0)
    {
      errand->proceed (self, errand->data);
      return;
    }

  first = ld_session_dup_title (self->session,
                                modified == LD_SIDE_BIT (LD_SIDE_NEW) ? LD_SIDE_NEW : LD_SIDE_OLD);
  if (modified == LD_BOTH_SIDES)
    {
      second = ld_session_dup_title (self->session, LD_SIDE_NEW);
      body = g_strdup_printf (
          _ ("“%s” and “%s” have edits that will be lost unless you save them."), first, second);
    }
  else
    body = g_strdup_printf (_ ("“%s” has edits that will be lost unless you save them."), first);

  dialog = ld_alert_new (_ ("Save Edits?"), body);
  ld_alert_add (dialog, "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE);
  present (errand, dialog, "save", _ ("_Save"));
}

void
ld_window_guard (
    LdWindow *self, guint sides, LdWindowFunc proceed, gpointer data, GDestroyNotify destroy)
{
  g_autoptr (Errand) errand = errand_new (self, sides);

  errand->proceed = proceed;
  errand->data = data;
  errand->destroy = destroy;
  if (!self->asking && ld_panes_finish_editing (self->panes))
    ask (errand);
}
