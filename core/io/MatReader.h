// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/io/Import.h"

/// Reads back what writeMat wrote, or the same variables saved by MATLAB with -v6 or by SciPy.
namespace rahmonic {

bool isMat(std::string_view bytes);
Imported parseMat(std::string_view bytes);

} // namespace rahmonic
