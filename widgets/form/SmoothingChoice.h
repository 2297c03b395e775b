// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QString>

class QComboBox;

namespace rahmonic {

/// "1/6 octave", or for 0 "None".
QString smoothingName(int fraction);

/// Adds the usual fractions, each with itself as its data.
void addSmoothingEntries(QComboBox& box);

/// Without a signal. An unusual fraction gets an entry of its own.
void showSmoothing(QComboBox& box, int fraction);

} // namespace rahmonic
