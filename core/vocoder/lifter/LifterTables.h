// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/io/Table.h"
#include "core/vocoder/lifter/EchoRemoval.h"

namespace rahmonic {

// `result` is the cepstrum of the same frames after the removal.

Table soundCepstrumTable(const SoundCepstrum& input, const SoundCepstrum& result);
/// With the comb of each channel.
Table soundSpectrumTable(const SoundCepstrum& input, const SoundCepstrum& result, const EchoRemoval& removal);
/// The echoes as an impulse response for each channel, without its zeros. Their delays and levels head it.
Table echoTable(const EchoRemoval& removal);

} // namespace rahmonic
