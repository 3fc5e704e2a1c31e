/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* A document does one thing with its file at a time. Whatever is asked for meanwhile waits, so
 * that no reading can overtake a save, or the other way round. */

#include "ld-document.h"
#include "ld-watch.h"

#include <sys/stat.h>

/* Reasons to read. From LD_LOAD_DECODE on, somebody is waiting for the result. */
typedef enum
{
  LD_LOAD_NONE,
  LD_LOAD_POLL,   /* if the stamp has changed */
  LD_LOAD_CHECK,  /* whatever the stamp says */
  LD_LOAD_DECODE, /* in another encoding */
  LD_LOAD_TAKE,   /* dropping the edits */
} LdLoadKind;

typedef struct _LdLoad LdLoad;

/* Names a text among those that a document has had, so that undo can return to the saved one. */
typedef guint64 LdRevision;
#define LD_REVISION_NONE 0

struct _LdDocument
{
  GObject parent_instance;

  char *path;
  char *label;
  gboolean is_stream; /* read once; with no path, standard input */

  LdText *text;
  GError *error;
  char *encoding; /* the override that the text was decoded with */
  char *recovery;
  LdRevision revision;
  LdRevision saved_revision;
  LdRevision last_revision;

  GBytes *seen;     /* what the source held at the last look */
  GBytes *accepted; /* the version that a save may overwrite */
  LdDiskState disk_state;
  struct stat stamp;
  gboolean stamp_is_proof;
  LdWatch *watch;

  LdLoad *load;
  LdLoadKind wanted;
  LdRevision wanted_at; /* edits after this one are not the user's to drop */
  char *wanted_encoding;
  gboolean stream_is_spent;
  LdDocument *twin; /* waits for this one's first reading of the same source */
  gboolean waits_for_twin;

  GQueue saves; /* GTask */
  gboolean saving;
  GTask *refused_save; /* answered once the version that stopped it has been read */

  char *announced_state;
};

/* Makes @text the present one; LD_REVISION_NONE gives it a new revision. Emits nothing. */
void ld_document_set_text (LdDocument *self, LdText *text, LdRevision revision);

typedef enum
{
  LD_NEWS_STATE,
  LD_NEWS_EDITED,
  LD_NEWS_REPLACED, /* also emits "replaced", first: no earlier edit fits any more */
} LdNews;

void ld_document_announce (LdDocument *self, LdNews news);

char *ld_document_make_absolute (const char *path);

/* For messages. */
char *ld_document_dup_name (LdDocument *self);

/* Starts what is waiting, unless something is under way. */
void ld_document_proceed (LdDocument *self);

void ld_document_load_first (LdDocument *self);
void ld_document_request_load (LdDocument *self, LdLoadKind kind);
void ld_document_abandon_load (LdDocument *self);

void ld_document_start_save (LdDocument *self, GTask *task);
void ld_document_answer_save (GTask *task);
