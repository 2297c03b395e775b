// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/CurveColour.h"

#include <QColor>
#include <QPalette>

#include <cstdint>

namespace rahmonic {

/// A colour by its purpose, so that whatever is drawn with it follows the theme.
enum class Ink : std::uint32_t { Paper, Text, Faint, Grid, Start, Stop, Lifter, Echo, Cursor, Warning, FirstCurve };

inline constexpr int curveInkCount = 7;

/// The colours for curves, which stay apart for colour-blind eyes. They repeat after curveInkCount.
/// A colour of the user's own is the same in every theme.
constexpr Ink curveInk(int colour) {
    return static_cast<Ink>(colour >= firstOwnColour ? colour
                                                     : static_cast<int>(Ink::FirstCurve) + colour % curveInkCount);
}

bool isDark(const QPalette& palette);
QColor colourOf(Ink ink, const QPalette& palette, double opacity = 1);

enum class Theme { System, Light, Dark };

/// Sets the palette of the whole application.
void applyTheme(Theme theme);

} // namespace rahmonic
