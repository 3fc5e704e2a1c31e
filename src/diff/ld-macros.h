/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include <glib.h>

/* Marks what the shared library exports; everything else is hidden. */
#define LD_EXPORT __attribute__ ((visibility ("default"))) extern
