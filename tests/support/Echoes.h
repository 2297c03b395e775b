// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Signals.h"
#include "core/dsp/Fft.h"

#include <cmath>

namespace rahmonic::test {

struct Wall {
    double gain = 0;
    double delayMs = 0; ///< it need not be whole samples
    double cornerHz = HUGE_VAL;
};

/// Every channel with these echoes, cut to its length.
inline Sound withEchoes(Sound sound, const std::vector<Wall>& walls) {
    for (std::vector<float>& samples : sound.channels) {
        const std::size_t size = fastFftSize(samples.size() + static_cast<std::size_t>(2 * sound.rateHz));
        std::vector<Complex> bins = rfft(std::vector<double>(samples.begin(), samples.end()), size);
        for (std::size_t k = 0; k < bins.size(); ++k) {
            const double hz = static_cast<double>(k) * sound.rateHz / static_cast<double>(size);
            Complex room = 1;
            for (const Wall& wall : walls)
                room += wall.gain * std::polar(1.0, -twoPi * hz * wall.delayMs / 1000) / Complex(1, hz / wall.cornerHz);
            bins[k] *= room;
        }
        const std::vector<double> heard = irfft(bins, size);
        for (std::size_t n = 0; n < samples.size(); ++n)
            samples[n] = static_cast<float>(heard[n]);
    }
    return sound;
}

} // namespace rahmonic::test
