/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-renderer.h"

#include <gtk/gtk.h>

void
ld_renderer_choose (void)
{
  static const char *const devices[] = { "/dev/dri", "/dev/nvidiactl", "/dev/dxg", "/dev/mali0" };

  if (g_strcmp0 (g_getenv ("GSK_RENDERER"), "cairo") != 0)
    {
      if (g_getenv ("GSK_RENDERER") != NULL)
        return;
      for (guint i = 0; i < G_N_ELEMENTS (devices); i++)
        if (g_file_test (devices[i], G_FILE_TEST_EXISTS))
          return;
    }

  g_setenv ("GSK_RENDERER", "cairo", TRUE);
  if (gtk_check_version (4, 16, 0) == NULL)
    g_setenv ("GDK_DISABLE", "gl,vulkan", FALSE);
  else
    g_setenv ("GDK_DEBUG", "gl-disable", FALSE);
}
