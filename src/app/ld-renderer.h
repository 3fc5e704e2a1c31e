/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

/* Without a graphics device, GTK would load a software OpenGL driver, which is slower than Cairo
 * and doubles the memory. Sets the environment, so it must be called before any thread starts. */
void ld_renderer_choose (void);
