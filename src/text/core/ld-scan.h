/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* The passes over every byte of a text. The two that each file needs have a vector form, chosen at
 * run time, and a portable one that gives the same result. */

#include <glib.h>

#define LD_ESC '\x1b'

/* What some bytes hold when read as UTF-8. */
typedef struct
{
  gsize n_lf;
  gsize n_cr;
  gsize n_crlf;
  gsize n_nuls;
  gsize n_escapes;
  gsize n_controls;  /* see ld_is_odd_control(); with the NULs */
  gsize n_multibyte; /* characters past ASCII */
  gsize n_strays;
} LdSurvey;

/* Whether it is a control that text has no use for. From bell to CR, and ESC, it has. */
static inline gboolean
ld_is_odd_control (gunichar c)
{
  return c < ' ' && (c < '\a' || c > '\r') && c != LD_ESC;
}

void ld_scan_survey (const char *data, gsize size, LdSurvey *survey);
void ld_scan_survey_portable (const char *data, gsize size, LdSurvey *survey);

gsize ld_scan_count (const char *data, gsize size, char byte);

/* ld_scan_split() may write this many offsets past the last. */
#define LD_SCAN_SLACK 4

/* Writes the offset just past each @byte to @ends. */
void ld_scan_split (const char *data, gsize size, char byte, guint32 *ends);
void ld_scan_split_portable (const char *data, gsize size, char byte, guint32 *ends);
