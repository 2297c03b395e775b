// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Signals.h"

#include <filesystem>

namespace rahmonic {

/// A column vector, or a scalar if it has one value.
struct MatVariable {
    std::string name; ///< a MATLAB identifier
    std::vector<double> real;
    std::vector<double> imaginary = {}; ///< empty for a real vector
};

/// A version 5 file for MATLAB, Octave and SciPy, which holds `impulse`, `sample_rate`, `start_ms`, `spl_offset_db` if
/// it is known, and `more`.
void writeMat(const std::filesystem::path& file, const ImpulseResponse& response,
              const std::vector<MatVariable>& more = {});

} // namespace rahmonic
