/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-answer.h"
#include "ld-engine.h"

/* As ld_engine_mark(), with a caller's algorithm whose answer is checked. */
gboolean ld_answer_collect (const LdIds *ids,
                            LdAlgorithmFunc algorithm,
                            gpointer user_data,
                            LdMarks *marks,
                            GCancellable *cancellable,
                            GError **error);
