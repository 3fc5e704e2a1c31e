/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The formats that describe a comparison as it is. A patch does not: see ld-patch.h. */

#include "ld-comparison.h"
#include "ld-writer.h"

#define LD_CONTEXT_DEFAULT 3
#define LD_CONTEXT_ALL G_MAXINT

typedef struct
{
  const char *names[2]; /* by LdSide, in any bytes */
  gboolean is_label[2]; /* the user chose the name, so a patch does not quote it */
  guint context;        /* unchanged lines around a change */
  guint width;          /* of the columns together */
  gboolean color;
  gboolean for_terminal;
  gboolean ignore_endings; /* these two change no line, only the verdict */
  gboolean ignore_encoding;
} LdFormatOptions;

/* What an SGR terminal shows removed and added lines in, by LdSide. */
#define LD_SGR_SIDE(side) ((side) == LD_SIDE_OLD ? "\033[31m" : "\033[32m")
#define LD_SGR_BOLD "\033[1m"
#define LD_SGR_MARK "\033[7m"
#define LD_SGR_UNMARK "\033[27m"
#define LD_SGR_RESET "\033[0m"

static inline guint
ld_change_get_start (const LdChange *change, LdSide side)
{
  return side == LD_SIDE_OLD ? change->old_start : change->new_start;
}

static inline guint
ld_change_get_length (const LdChange *change, LdSide side)
{
  return side == LD_SIDE_OLD ? change->removed : change->added;
}

static inline guint
ld_change_get_end (const LdChange *change, LdSide side)
{
  return ld_change_get_start (change, side) + ld_change_get_length (change, side);
}

/* A binary file has no lines, so the comparison has all those of a text beside it as changed. That
 * is no script for anyone to apply, and the formats leave it out. */
static inline gboolean
ld_format_is_binary (const LdComparison *comparison)
{
  return ld_text_is_binary (ld_comparison_get_text (comparison, LD_SIDE_OLD)) ||
         ld_text_is_binary (ld_comparison_get_text (comparison, LD_SIDE_NEW));
}

/* Whether the user asked to ignore the difference that a notice of @kind names. */
gboolean ld_format_ignores_notice (const LdFormatOptions *options, LdNoticeKind kind);

/* The comparison's verdict, less the differences that @options ignore. */
LdVerdict ld_format_get_verdict (const LdComparison *comparison, const LdFormatOptions *options);

void
ld_format_json (LdWriter *writer, const LdComparison *comparison, const LdFormatOptions *options);
void
ld_format_html (LdWriter *writer, const LdComparison *comparison, const LdFormatOptions *options);
void ld_format_columns (LdWriter *writer,
                        const LdComparison *comparison,
                        const LdFormatOptions *options);
void
ld_format_script (LdWriter *writer, const LdComparison *comparison, const LdFormatOptions *options);
void ld_format_signals (LdWriter *writer, const LdComparison *comparison);

/* Fails for texts of more than LD_TRACE_MAX_ITEMS lines. */
gboolean ld_format_trace (LdWriter *writer, const LdComparison *comparison, GError **error);
