/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-history.h"

#include "ld-document-private.h"

#include <glib/gi18n-lib.h>

typedef struct
{
  LdDocument *document;
  LdEdit *edit;
  LdRevision before;
  LdRevision after;
} Step;

struct _LdHistory
{
  GObject parent_instance;

  /* Of Step; the head of each is the next to be taken. */
  GQueue done;
  GQueue undone;
};

static guint changed_signal;

G_DEFINE_FINAL_TYPE (LdHistory, ld_history, G_TYPE_OBJECT)

static void
step_free (gpointer data)
{
  Step *step = data;

  g_object_unref (step->document);
  ld_edit_free (step->edit);
  g_free (step);
}

static void
ld_history_dispose (GObject *object)
{
  LdHistory *self = LD_HISTORY (object);

  g_queue_clear_full (&self->done, step_free);
  g_queue_clear_full (&self->undone, step_free);

  G_OBJECT_CLASS (ld_history_parent_class)->dispose (object);
}

static void
ld_history_class_init (LdHistoryClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = ld_history_dispose;

  changed_signal = g_signal_new ("changed", LD_TYPE_HISTORY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
ld_history_init (LdHistory *self)
{
}

LdHistory *
ld_history_new (void)
{
  return g_object_new (LD_TYPE_HISTORY, NULL);
}

/* Handlers run only once the history and the document agree. */
static void
announce (LdHistory *self, LdDocument *document)
{
  g_autoptr (LdHistory) alive = g_object_ref (self);

  ld_document_announce (document, LD_NEWS_EDITED);
  g_signal_emit (self, changed_signal, 0);
}

gboolean
ld_history_apply (LdHistory *self, LdDocument *document, LdEdit *edit, GError **error)
{
  g_autoptr (LdEdit) owned = edit;
  g_autoptr (LdText) text = NULL;
  Step *step;

  g_return_val_if_fail (LD_IS_HISTORY (self), FALSE);
  g_return_val_if_fail (LD_IS_DOCUMENT (document), FALSE);
  g_return_val_if_fail (edit != NULL, FALSE);

  if (!ld_document_is_editable (document))
    {
      g_autofree char *name = ld_document_dup_title (document, NULL);

      g_set_error (error, G_IO_ERROR, G_IO_ERROR_READ_ONLY, _ ("“%s” cannot be edited."), name);
      return FALSE;
    }

  text = ld_edit_apply (edit, document->text, error);
  if (text == NULL)
    return FALSE;

  step = g_new0 (Step, 1);
  step->document = g_object_ref (document);
  step->edit = g_steal_pointer (&owned);
  step->before = document->revision;
  ld_document_set_text (document, text, LD_REVISION_NONE);
  step->after = document->revision;
  g_queue_push_head (&self->done, step);
  g_queue_clear_full (&self->undone, step_free);

  g_signal_handlers_disconnect_by_func (document, ld_history_forget, self);
  g_signal_connect_object (document, "replaced", G_CALLBACK (ld_history_forget), self,
                           G_CONNECT_SWAPPED);
  announce (self, document);
  return TRUE;
}

gboolean
ld_history_can_undo (LdHistory *self)
{
  g_return_val_if_fail (LD_IS_HISTORY (self), FALSE);

  return !g_queue_is_empty (&self->done);
}

gboolean
ld_history_can_redo (LdHistory *self)
{
  g_return_val_if_fail (LD_IS_HISTORY (self), FALSE);

  return !g_queue_is_empty (&self->undone);
}

static LdDocument *
take_step (LdHistory *self, gboolean forward, guint *line)
{
  GQueue *from = forward ? &self->undone : &self->done;
  Step *step = g_queue_peek_head (from);
  g_autoptr (LdText) text = NULL;
  LdDocument *document;

  if (step == NULL)
    return NULL;

  document = step->document;
  text = forward ? ld_edit_apply (step->edit, document->text, NULL)
                 : ld_edit_revert (step->edit, document->text);
  if (text == NULL)
    return NULL;

  if (line != NULL)
    *line = ld_edit_get_start (step->edit);
  g_queue_push_head (forward ? &self->done : &self->undone, g_queue_pop_head (from));
  ld_document_set_text (document, text, forward ? step->after : step->before);
  announce (self, document);
  return document;
}

LdDocument *
ld_history_undo (LdHistory *self, guint *line)
{
  g_return_val_if_fail (LD_IS_HISTORY (self), NULL);

  return take_step (self, FALSE, line);
}

LdDocument *
ld_history_redo (LdHistory *self, guint *line)
{
  g_return_val_if_fail (LD_IS_HISTORY (self), NULL);

  return take_step (self, TRUE, line);
}

static guint
drop_steps (GQueue *steps, LdDocument *document)
{
  guint n_before = steps->length;

  for (guint i = 0; i < n_before; i++)
    {
      Step *step = g_queue_pop_head (steps);

      if (step->document == document)
        step_free (step);
      else
        g_queue_push_tail (steps, step);
    }

  return n_before - steps->length;
}

void
ld_history_forget (LdHistory *self, LdDocument *document)
{
  g_return_if_fail (LD_IS_HISTORY (self));
  g_return_if_fail (LD_IS_DOCUMENT (document));

  if (drop_steps (&self->done, document) + drop_steps (&self->undone, document) > 0)
    g_signal_emit (self, changed_signal, 0);
}
