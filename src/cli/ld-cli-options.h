/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-patch.h"

#define LD_CLI_NAME "listdiff-cli"

typedef enum
{
  LD_CLI_COMPARE,
  LD_CLI_HELP,
  LD_CLI_VERSION,
} LdCliAction;

typedef enum
{
  LD_CLI_FORMAT_UNIFIED,
  LD_CLI_FORMAT_JSON,
  LD_CLI_FORMAT_HTML,
  LD_CLI_FORMAT_COLUMNS,
  LD_CLI_FORMAT_SCRIPT,
  LD_CLI_FORMAT_SIGNALS,
  LD_CLI_FORMAT_TRACE,
} LdCliFormat;

/* Its strings belong to the arguments. */
typedef struct
{
  LdCliAction action;
  const char *paths[2];
  const char *encodings[2]; /* NULL to detect it */

  LdPatchRequest request; /* what to compare, in any format */
  GPtrArray *line_patterns;
  GPtrArray *text_patterns;

  LdCliFormat format;
  LdFormatOptions output;
  gboolean brief;
  gboolean report_identical;
} LdCliOptions;

/* Also looks at the environment and at whether standard output is a terminal. */
gboolean ld_cli_options_parse (LdCliOptions *self, int argc, char **argv, GError **error);
void ld_cli_options_clear (LdCliOptions *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LdCliOptions, ld_cli_options_clear)

void ld_cli_options_write_help (LdWriter *writer);
