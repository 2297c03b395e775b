// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <string>
#include <string_view>

namespace rahmonic {

/// Equal for file names, in UTF-8, that differ only in case. Windows folds every script, and other systems only ASCII.
std::string caseFolded(std::string_view name);

#if defined(_WIN32) || defined(__APPLE__)
inline constexpr bool fileNamesIgnoreCase = true;
#else
inline constexpr bool fileNamesIgnoreCase = false;
#endif

} // namespace rahmonic
