/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-describe.h"

#include "ld-excerpt.h"

#include <glib/gi18n-lib.h>

/* Bytes of a line that are read out. */
#define MAX_SPOKEN 1000

static char *
describe_move (const LdMove *move, LdSide side, guint line)
{
  guint number = move->start[LD_OTHER_SIDE (side)] + line - move->start[side] + 1;

  return g_strdup_printf (side == LD_SIDE_OLD ? _ ("moved to line %u") : _ ("moved from line %u"),
                          number);
}

static char *
describe_ending (const LdRows *rows, guint row, LdSide side)
{
  LdSide other = LD_OTHER_SIDE (side);
  LdLinePair pair = rows->pairs[row];
  LdEnding ending = ld_text_get_line_ending (rows->text[side], pair.line[side]);

  if (!ld_rows_differ_at (rows, row) ||
      (pair.line[other] != LD_NO_LINE &&
       ld_text_get_line_ending (rows->text[other], pair.line[other]) == ending))
    return NULL;
  if (ending == LD_ENDING_NONE)
    return g_strdup (_ ("no newline at end"));
  if (pair.line[other] != LD_NO_LINE &&
      ld_rules_get_flags (ld_comparison_get_rules (rows->comparison)) & LD_RULE_COUNT_ENDINGS)
    return g_strdup (ld_ending_get_name (ending));
  return NULL;
}

char *
ld_describe_note (const LdRows *rows, guint row, LdSide side)
{
  guint line = rows->pairs[row].line[side];
  const LdMove *move = ld_rows_find_move (rows, side, line);

  if (move != NULL && move->start[side] == line)
    return describe_move (move, side, line);
  return describe_ending (rows, row, side);
}

static char *
describe_kind (const LdRows *rows, guint row, LdSide side)
{
  static const char *const kinds[] = {
    [LD_ROW_SAME] = N_ ("unchanged"),  [LD_ROW_IGNORED] = N_ ("ignored"),
    [LD_ROW_CHANGED] = N_ ("changed"), [LD_ROW_REMOVED] = N_ ("removed"),
    [LD_ROW_ADDED] = N_ ("added"),
  };
  guint line = rows->pairs[row].line[side];
  const LdMove *move = ld_rows_find_move (rows, side, line);
  g_autofree char *ending = describe_ending (rows, row, side);
  g_autofree char *kind =
      move != NULL ? describe_move (move, side, line) : g_strdup (_ (kinds[rows->kinds[row]]));

  return ending != NULL ? g_strjoin (", ", kind, ending, NULL) : g_steal_pointer (&kind);
}

static void
describe_line (GString *out, const LdRows *rows, guint row, LdSide side)
{
  guint line = rows->pairs[row].line[side];
  gsize length;
  const char *content = ld_text_get_line (rows->text[side], line, &length);
  g_autofree char *kind = describe_kind (rows, row, side);
  g_autofree char *text =
      ld_excerpt_dup (rows->text[side], (LdPlace){ line, 0 },
                      (LdPlace){ line, ld_excerpt_snap (content, length, MAX_SPOKEN) });

  if (out->len > 0)
    g_string_append_c (out, '\n');
  /* Translators: A line's number, its kind (such as “changed”) and its text. */
  g_string_append_printf (
      out, side == LD_SIDE_OLD ? _ ("Old line %u, %s: %s") : _ ("New line %u, %s: %s"), line + 1,
      kind, text);
}

char *
ld_describe_position (const LdListing *listing, guint position, LdSide side)
{
  LdEntry entry = listing->entries[position];
  GString *out;

  if (entry.kind == LD_ENTRY_FOLD)
    {
      guint count = ld_listing_get_rows (listing, (LdRange){ position, 1 }).length;

      return g_strdup_printf (
          g_dngettext (GETTEXT_PACKAGE, "%'u unchanged line", "%'u unchanged lines", count), count);
    }

  out = g_string_new (NULL);
  for (guint i = 0; i < 2; i++, side = LD_OTHER_SIDE (side))
    if (ld_listing_get_line (listing, position, side) != LD_NO_LINE &&
        (i == 0 || listing->rows->kinds[entry.row] != LD_ROW_SAME))
      describe_line (out, listing->rows, entry.row, side);
  return g_string_free (out, FALSE);
}
