// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/driver/Result.h"

namespace rahmonic {

/// Below this, the curve comes more from a fit's model than from the measurement. 0 if no part of it does.
double modelledBelowHz(const Result& result);

} // namespace rahmonic
