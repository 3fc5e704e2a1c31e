/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "properties.h"
#include "support.h"

int LLVMFuzzerTestOneInput (const guint8 *input, size_t size);

/* The first byte chooses an encoding or its detection, the second where the rest is cut in two. */
int
LLVMFuzzerTestOneInput (const guint8 *input, size_t size)
{
  const char *const *encodings = ld_text_list_encodings ();
  g_autoptr (LdText) old_text = NULL;
  g_autoptr (LdText) new_text = NULL;
  g_autoptr (LdText) better = NULL;
  const char *data, *encoding = NULL;
  gsize cut;

  if (size < 2)
    return 0;

  data = (const char *) input + 2;
  size -= 2;
  if (input[0] < 0xc0)
    encoding = encodings[input[0] % g_strv_length ((char **) encodings)];
  check_scans (data, size);
  check_round_trip (data, size, encoding);

  cut = size * input[1] / G_MAXUINT8;
  old_text = read_bytes (data, cut, encoding);
  new_text = read_bytes (data + cut, size - cut, encoding);
  better = ld_text_reconsider (old_text, new_text, NULL);
  check_pair (better != NULL ? better : old_text, new_text);
  return 0;
}
