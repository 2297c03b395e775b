// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <cstdint>

namespace rahmonic {

/// What an element of a MAT file holds.
enum class MatType : std::uint32_t {
    Int8 = 1,
    Uint8,
    Int16,
    Uint16,
    Int32,
    Uint32,
    Single,
    Double = 9,
    Int64 = 12,
    Uint64,
    Matrix
};

} // namespace rahmonic
