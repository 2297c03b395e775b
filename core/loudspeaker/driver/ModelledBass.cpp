// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/ModelledBass.h"

namespace rahmonic {

double modelledBelowHz(const Result& result) {
    if (!result.cleaned || !result.cleaned->fit)
        return result.measurement.modelledBelowHz.value_or(0);
    const TrustBand& band = result.cleaned->fit->band;
    double belowHz = 0;
    for (std::size_t k = 0; k < band.hz.size() && band.modelShare[k] > 0.5; ++k)
        belowHz = band.hz[k];
    return belowHz;
}

} // namespace rahmonic
