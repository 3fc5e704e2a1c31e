/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-load.h"

#include "ld-both.h"
#include "ld-read.h"

#include <sys/stat.h>
#include <unistd.h>

typedef struct
{
  const char *path;
  const char *name;
  const char *encoding;
  GCancellable *stop; /* shared: once one side has failed, the other need not wait for its pipe */
  GBytes *bytes;
  LdText *text;
  GError *error;
} Side;

static gpointer
load_side (gpointer data)
{
  Side *side = data;

  if (side->bytes == NULL)
    side->bytes = ld_read_path (side->path, side->name, side->stop, &side->error);
  if (side->bytes != NULL)
    {
      side->text = ld_text_new (side->bytes, side->encoding, side->stop, &side->error);
      ld_read_prefix_error (&side->error, side->name);
    }
  if (side->error != NULL)
    g_cancellable_cancel (side->stop);
  return NULL;
}

static gboolean
look_at (const char *path, struct stat *status)
{
  return (g_str_equal (path, "-") ? fstat (STDIN_FILENO, status) : stat (path, status)) == 0;
}

goffset
ld_load_peek_size (const char *path)
{
  struct stat status;

  return look_at (path, &status) ? status.st_size : 0;
}

static gboolean
is_slow (const struct stat *status)
{
  return !S_ISREG (status->st_mode) || (gsize) status->st_size >= LD_BOTH_MIN_BYTES;
}

static void
load_sides (Side sides[2])
{
  struct stat old, new;
  gboolean has_old = look_at (sides[0].path, &old);

  /* The missing side goes first and alone. It then need not wait for the other's pipe, and if it is
   * a closed standard input, the other's file cannot take over its descriptor. */
  if (!has_old || !look_at (sides[1].path, &new))
    {
      load_side (&sides[has_old]);
      load_side (&sides[!has_old]);
    }
  else if (old.st_dev == new.st_dev && old.st_ino == new.st_ino)
    {
      load_side (&sides[0]);
      if (sides[0].bytes != NULL)
        sides[1].bytes = g_bytes_ref (sides[0].bytes);
      load_side (&sides[1]);
    }
  else
    ld_run_both (load_side, &sides[0], &sides[1], is_slow (&old) && is_slow (&new));
}

static void
reconsider (Side *side, const Side *other)
{
  LdText *better = ld_text_reconsider (side->text, other->text, side->stop);

  if (better == NULL)
    return;

  ld_text_unref (side->text);
  side->text = better;
}

static void
pass_on_cancellation (GCancellable *cancellable, gpointer stop)
{
  g_cancellable_cancel (stop);
}

gboolean
ld_load_pair (const char *const paths[2],
              const char *const display_names[2],
              const char *const encodings[2],
              LdText *texts[2],
              GCancellable *cancellable,
              GError **error)
{
  g_autoptr (GCancellable) stop = g_cancellable_new ();
  Side sides[2];
  gulong handler = 0;
  gboolean loaded;

  for (guint i = 0; i < 2; i++)
    sides[i] = (Side){ paths[i], display_names[i], encodings[i], stop };

  if (cancellable != NULL)
    handler = g_cancellable_connect (cancellable, G_CALLBACK (pass_on_cancellation), stop, NULL);
  load_sides (sides);
  loaded = sides[0].error == NULL && sides[1].error == NULL;
  for (guint i = 0; loaded && i < 2; i++)
    reconsider (&sides[i], &sides[!i]);
  g_cancellable_disconnect (cancellable, handler);

  if (!loaded)
    {
      gboolean blame_new = sides[1].error != NULL &&
                           (sides[0].error == NULL ||
                            g_error_matches (sides[0].error, G_IO_ERROR, G_IO_ERROR_CANCELLED));

      g_propagate_error (error, g_steal_pointer (&sides[blame_new].error));
    }

  for (guint i = 0; i < 2; i++)
    {
      if (loaded)
        texts[i] = g_steal_pointer (&sides[i].text);
      g_clear_pointer (&sides[i].text, ld_text_unref);
      g_clear_pointer (&sides[i].bytes, g_bytes_unref);
      g_clear_error (&sides[i].error);
    }
  return loaded;
}
