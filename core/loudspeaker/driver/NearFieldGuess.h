// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/driver/Driver.h"
#include "core/loudspeaker/response/Survey.h"

namespace rahmonic {

/// The role of a far field that seems to be a near field: its name says so, or it holds bass and next to no room.
/// An anechoic measurement looks the same, so this is something to offer, and never to act on.
std::optional<Role> guessNearField(const Measurement& measurement, const Survey& survey);

} // namespace rahmonic
