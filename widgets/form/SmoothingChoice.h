// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QString>
#include <set>

class QComboBox;

namespace rahmonic {

/// "1/6 octave", or for 0 "None".
QString smoothingName(int fraction);

/// For a picture: "Smoothing: 1/6 octave". Empty if there is no fraction.
QString smoothingCaption(const std::set<int>& fractions);

/// Adds the usual fractions, each with itself as its data.
void addSmoothingEntries(QComboBox& box);

/// Without a signal. An unusual fraction gets an entry of its own.
void showSmoothing(QComboBox& box, int fraction);

} // namespace rahmonic
