/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ld-algorithm.h"

G_DEFINE_ENUM_TYPE (LdAlgorithm,
                    ld_algorithm,
                    G_DEFINE_ENUM_VALUE (LD_ALGORITHM_AUTO, "auto"),
                    G_DEFINE_ENUM_VALUE (LD_ALGORITHM_MYERS, "myers"),
                    G_DEFINE_ENUM_VALUE (LD_ALGORITHM_LCS, "lcs"),
                    G_DEFINE_ENUM_VALUE (LD_ALGORITHM_HUNT, "hunt"),
                    G_DEFINE_ENUM_VALUE (LD_ALGORITHM_EASY, "easy"),
                    G_DEFINE_ENUM_VALUE (LD_ALGORITHM_ITERATIVE, "iterative"),
                    G_DEFINE_ENUM_VALUE (LD_ALGORITHM_SIMPLE, "simple"),
                    G_DEFINE_ENUM_VALUE (LD_ALGORITHM_PATIENCE, "patience"),
                    G_DEFINE_ENUM_VALUE (LD_ALGORITHM_HISTOGRAM, "histogram"))
