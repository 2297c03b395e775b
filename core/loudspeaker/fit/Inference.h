// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Distances.h"
#include "core/loudspeaker/fit/NearEvidence.h"
#include "core/loudspeaker/fit/Posterior.h"

namespace rahmonic::fit {

/// The loudspeaker and the rooms, each learnt in turn against the other.
struct Inference {
    Distances distances;
    std::vector<Posterior> alone;   ///< from each position by itself
    std::optional<Posterior> joint; ///< from all evidence, if there is more than one position's

    const Posterior& posterior() const { return joint ? *joint : alone.front(); }
};

Inference infer(std::span<Position> positions, const std::optional<NearEvidence>& near, const FitSettings& settings,
                const Tuning& tuning);

} // namespace rahmonic::fit
