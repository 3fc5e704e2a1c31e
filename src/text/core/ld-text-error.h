/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include <glib.h>

#define LD_TEXT_ERROR (ld_text_error_quark ())

typedef enum
{
  LD_TEXT_ERROR_TOO_LARGE,
  LD_TEXT_ERROR_BINARY, /* where only text will do */
  LD_TEXT_ERROR_UNKNOWN_ENCODING,
  LD_TEXT_ERROR_UNENCODABLE, /* the message names the character and its line */
  LD_TEXT_ERROR_BAD_PATTERN,
  LD_TEXT_ERROR_CHANGED_ON_DISK, /* saving would overwrite a version that was never seen */
} LdTextError;

GQuark ld_text_error_quark (void);
