// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

namespace rahmonic {

/// A curve's colour is one number. Below this it is an index into the theme's colours, and from here on it is this
/// plus the user's own 0xRRGGBB.
inline constexpr int firstOwnColour = 1 << 24;
inline constexpr int lastOwnColour = 2 * firstOwnColour - 1;

} // namespace rahmonic
