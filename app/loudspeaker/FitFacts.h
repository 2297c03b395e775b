// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/driver/Result.h"

#include <QCoreApplication>

namespace rahmonic {

/// Puts a fit's report into words.
class FitFacts {
    Q_DECLARE_TR_FUNCTIONS(rahmonic::FitFacts)

public:
    /// A line for each figure, with its interval in brackets.
    static QString reportOf(const FitReport& report, const UsedEvidence& evidence);
    static QString adviceOf(NextMeasurement next);
};

} // namespace rahmonic
