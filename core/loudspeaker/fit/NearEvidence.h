// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Fit.h"
#include "core/loudspeaker/fit/Rows.h"

namespace rahmonic::fit {

/// The far-field levels that a near-field measurement implies, but for a common offset.
struct NearEvidence {
    View view;
    Gaussian rows;
    bool mayLackPort = false;
    bool hasBaffle = false;
};

/// Nothing if the measurement does not cover the bass.
std::optional<NearEvidence> nearEvidenceOf(const NearFieldInput& input, const Tuning::NearField& tuning);

} // namespace rahmonic::fit
