// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "widgets/plot/PlotItems.h"

namespace rahmonic {

/// Adds `trace`, dashed below `modelledBelowHz`. The dashed part shares its entry in the legend, unless it gets a name.
void addDashedBelow(std::vector<Trace>& traces, Trace trace, double modelledBelowHz, const QString& dashedName = {});

} // namespace rahmonic
