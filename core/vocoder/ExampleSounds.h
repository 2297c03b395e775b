// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Signals.h"

namespace rahmonic {

/// A formant synthesiser's "Hello. She saw you sail away, all alone.": four and a half seconds at 44.1 kHz.
Sound exampleVoice();

/// That voice before a bare wall and a far, soft one: echoes of 0.5 after 140 ms, and a dull one of 0.3 after 330 ms.
Sound exampleEchoes();

/// Four chords of detuned sawtooths, as long as the voice, which loop without a click.
Sound exampleCarrier();

} // namespace rahmonic
