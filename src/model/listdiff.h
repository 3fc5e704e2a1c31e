/* SPDX-License-Identifier: LGPL-2.1-or-later */

#pragma once

#include "ld-algorithm.h"
#include "ld-answer.h"
#include "ld-change.h"
#include "ld-data-item.h"
#include "ld-diff.h"
#include "ld-error.h"
#include "ld-item-funcs.h"
#include "ld-list-model.h"
#include "ld-list-view.h"
#include "ld-selection.h"
#include "ld-version.h"
