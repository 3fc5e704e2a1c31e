/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "config.h"

#include "ld-format.h"
#include "ld-show.h"

#include <glib/gi18n-lib.h>

/* Walks the changes that count. Ignored ones are never applied, so the positions of the later ones
 * are not those of the new file. */
typedef struct
{
  const LdComparison *comparison;
  guint next;
  guint growth; /* modulo 2^32 */
} Steps;

static const LdChange *
next_step (Steps *steps, guint *position)
{
  guint n_changes;
  const LdChange *changes = ld_comparison_get_changes (steps->comparison, &n_changes);
  const LdChange *change;

  while (steps->next < n_changes &&
         ld_comparison_is_change_ignored (steps->comparison, steps->next))
    steps->next++;
  if (steps->next == n_changes)
    return NULL;

  change = &changes[steps->next++];
  *position = change->old_start + steps->growth;
  steps->growth += change->added - change->removed;
  return change;
}

static void
put_line (LdWriter *writer, const LdComparison *comparison, LdSide side, guint number)
{
  gsize length;
  const char *line = ld_text_get_line (ld_comparison_get_text (comparison, side), number, &length);

  ld_show_text (writer, line, length, &ld_style_plain);
}

void
ld_format_script (LdWriter *writer, const LdComparison *comparison, const LdFormatOptions *options)
{
  Steps steps = { comparison, 0, 0 };
  const LdChange *change;
  guint position;

  while (ld_writer_is_open (writer) && (change = next_step (&steps, &position)) != NULL)
    for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
      for (guint i = 0; i < ld_change_get_length (change, side); i++)
        {
          if (options->color)
            ld_writer_puts (writer, LD_SGR_SIDE (side));
          ld_writer_puts (writer, side == LD_SIDE_OLD ? "del " : "ins ");
          ld_writer_put_number (writer, side == LD_SIDE_OLD ? position : position + i);
          ld_writer_putc (writer, ' ');
          put_line (writer, comparison, side, ld_change_get_start (change, side) + i);
          ld_writer_puts (writer, options->color ? LD_SGR_RESET "\n" : "\n");
        }
}

void
ld_format_signals (LdWriter *writer, const LdComparison *comparison)
{
  Steps steps = { comparison, 0, 0 };
  const LdChange *change;
  guint position;

  while (ld_writer_is_open (writer) && (change = next_step (&steps, &position)) != NULL)
    ld_writer_printf (writer, "%u %u %u\n", position, change->removed, change->added);
}

gboolean
ld_format_trace (LdWriter *writer, const LdComparison *comparison, GError **error)
{
  const LdIds *ids = ld_comparison_get_ids (comparison);
  LdAlgorithm algorithm = ld_comparison_get_algorithm (comparison);
  const char *titles[] = { _ ("Old lines:"), _ ("New lines:") };
  g_autoptr (LdTrace) trace = ld_trace_new ();
  g_auto (LdMarks) marks = { 0 };

  if (MAX (ids->n_old, ids->n_new) > LD_TRACE_MAX_ITEMS)
    {
      g_set_error (
          error, LD_ERROR, LD_ERROR_TOO_LARGE,
          _ ("A trace takes at most %u lines a side; the old file has %u and the new one %u"),
          LD_TRACE_MAX_ITEMS, ids->n_old, ids->n_new);
      return FALSE;
    }
  if (!ld_engine_mark (ids, algorithm, trace, &marks, NULL, error))
    return FALSE;

  ld_writer_printf (writer, "%s: %s\n", ld_algorithm_get_name (algorithm),
                    ld_algorithm_get_summary (algorithm));
  for (LdSide side = LD_SIDE_OLD; side <= LD_SIDE_NEW; side++)
    {
      ld_writer_printf (writer, "\n%s\n", titles[side]);
      for (guint i = 0; i < (side == LD_SIDE_OLD ? ids->n_old : ids->n_new); i++)
        {
          ld_writer_printf (writer, "%4u ", i);
          put_line (writer, comparison, side, i);
          ld_writer_putc (writer, '\n');
        }
    }

  ld_writer_printf (writer, "\n%s\n%s", trace->text->str, _ ("Kept (old,new):"));
  for (guint x = 0, y = 0; x < marks.n_old; x++)
    if (marks.old_kept[x])
      {
        while (!marks.new_kept[y])
          y++;
        ld_writer_printf (writer, " (%u,%u)", x, y++);
      }
  ld_writer_putc (writer, '\n');
  return TRUE;
}
