/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include <gtksourceview/gtksource.h>

typedef struct
{
  const char *id;
  const char *name; /* translated */
} LdScheme;

/* Returns the LdSchemes to offer, ordered by name: one for each that has a light and a dark
 * variant. The strings last as long as the program. */
GArray *ld_schemes_list (void);

/* Returns the variant of @id that suits the background, or that of the default scheme if there is
 * none. NULL only when no schemes are installed. */
GtkSourceStyleScheme *ld_schemes_find (const char *id, gboolean dark);
