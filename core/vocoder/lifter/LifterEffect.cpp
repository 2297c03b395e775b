// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/lifter/LifterEffect.h"

#include "core/vocoder/lifter/EchoRemoval.h"
#include "core/vocoder/lifter/SourceFilter.h"

namespace rahmonic {

std::optional<Sound> renderLifter(const Sound& sound, const LifterSettings& settings, const Progress& progress) {
    if (settings.keeps != LifterKeeps::Direct)
        return sourceOrFilter(sound, settings, progress);
    const std::optional<SoundCepstrum> cepstrum = editedCepstrum(sound, settings, progress);
    const auto removal = cepstrum ? learnEchoes(sound, *cepstrum, settings, progress.stop) : std::nullopt;
    return removal ? std::optional(withoutEchoes(sound, *removal)) : std::nullopt;
}

} // namespace rahmonic
