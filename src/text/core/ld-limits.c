/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-limits.h"

#include "ld-text-error.h"

#include <glib/gi18n-lib.h>

static gboolean
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, LD_TEXT_ERROR, LD_TEXT_ERROR_TOO_LARGE, message);
  return FALSE;
}

gboolean
ld_limits_check_bytes (guint64 n_bytes, GError **error)
{
  return n_bytes <= LD_MAX_BYTES || refuse (error, _ ("It is larger than the limit of 1 GiB"));
}

gboolean
ld_limits_check_decoded (guint64 n_bytes, GError **error)
{
  return n_bytes < G_MAXUINT32 ||
         refuse (error, _ ("Once decoded, it is larger than the limit of 4 GiB"));
}

gboolean
ld_limits_check_lines (guint64 n_lines, GError **error)
{
  return n_lines <= LD_MAX_LINES ||
         refuse (error, _ ("It is longer than the limit of 50 million lines"));
}
