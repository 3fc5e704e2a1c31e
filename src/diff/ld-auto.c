/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-job.h"

gboolean
ld_auto_mark (LdJob *job, GError **error)
{
  return ld_myers_mark (job, error);
}
