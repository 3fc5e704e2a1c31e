/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* One look at a document's source, made in another thread. It goes only as far as it must: the
 * file's stamp, then its bytes, then their text. */

#include "ld-text.h"

#include <sys/stat.h>

typedef struct
{
  /* The question. */
  char *source; /* a path or "-"; NULL to decode @known */
  char *name;
  char *encoding;
  GBytes *known;       /* what the source held last time, or NULL */
  gboolean follows;    /* the source was a file, so a pipe in its place is not waited for */
  gboolean decode_new; /* make a text of bytes other than @known */
  gboolean decode_known;

  /* On the way in, a reason to skip the file; on the way out, one for next time. */
  struct stat stamp;
  gboolean stamp_is_proof;

  /* The answer. */
  gboolean skipped;
  gboolean is_stream;
  GBytes *bytes; /* @known itself if they are equal */
  LdText *text;
  char *target;
  char *recovery;
  GError *error;
  gint64 duration;
} LdReading;

void ld_reading_run (LdReading *self, GCancellable *cancellable);
void ld_reading_clear (LdReading *self);
