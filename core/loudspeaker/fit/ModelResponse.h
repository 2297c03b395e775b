// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Posterior.h"

namespace rahmonic::fit {

/// The minimum-phase impulse response of the posterior's mean log spectrum.
std::vector<double> modelResponse(const Posterior& posterior, double rateHz, double lengthS);

} // namespace rahmonic::fit
