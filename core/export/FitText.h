// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/driver/Result.h"

// What a fit decided, for a file's header and for programs.
namespace rahmonic {

std::string trustedLineOf(const Fit& fit);

/// The box, its roll-off, the distance, and each reason for doubt.
std::vector<std::string> reportLinesOf(const Fit& fit);

/// The same and the evidence, as JSON. A result without a fit gives its method alone.
std::string reportJsonOf(const Result& result);

} // namespace rahmonic
