// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/Decay.h"

#include "core/dsp/Spectrum.h"
#include "core/loudspeaker/driver/DriverCode.h"

#include <fmt/format.h>

namespace rahmonic {
namespace {

/// Of samples that start at index `first` of a response, on that response's time axis.
std::vector<Complex> spectrumFrom(std::size_t first, std::span<const double> samples, double rateHz,
                                  std::span<const double> hz) {
    std::vector<Complex> spectrum = spectrumAt(samples, rateHz, hz);
    delaySpectrum(spectrum, hz, 1000 * static_cast<double>(first) / rateHz);
    return spectrum;
}

} // namespace

Decay decayOf(const Result& source, const DecaySettings& settings, const ExportSettings& rows) {
    checkRanges(settings);
    if (!source.measurement.impulse)
        throw Error(DriverCode::DecayNeedsImpulse);
    const Cleaned& cleaned = *source.cleaned;
    const ImpulseResponse& response = cleaned.after;
    const std::span<const double> samples = response.samples;
    const double openMs = std::max(cleaned.gate.stopMs - cleaned.arrivalMs, DecaySettings::durationRangeMs.lowest);
    const double durationMs = settings.durationMs.value_or(std::min(openMs, 20.0));
    const auto indexAt = [&](double ms) {
        return static_cast<std::size_t>(
            std::clamp<double>(std::ceil(response.indexAt(ms)), 0, static_cast<double>(samples.size())));
    };

    Decay decay;
    decay.hz = exportedResponse(source, rows).hz;
    const auto slices = static_cast<std::size_t>(settings.slices);
    decay.timesMs.resize(slices);
    decay.levelsDb.resize(slices);
    decay.resolvedFromHz.resize(slices);
    // From the last slice to the first, so that each sample enters the running spectrum once.
    std::vector<Complex> rest(decay.hz.size());
    std::size_t restStart = samples.size();
    for (std::size_t slice = slices; slice-- > 0;) {
        const double timeMs = durationMs * static_cast<double>(slice) / static_cast<double>(slices);
        const double fullMs = cleaned.arrivalMs + timeMs;
        const std::size_t full = slice == 0 ? 0 : indexAt(fullMs);
        const auto added = spectrumFrom(full, samples.subspan(full, restStart - full), response.rateHz, decay.hz);
        std::ranges::transform(rest, added, rest.begin(), std::plus());
        restStart = full;

        const std::size_t first = std::min(full, indexAt(fullMs - settings.riseMs));
        std::vector<double> rising(samples.begin() + first, samples.begin() + full);
        for (std::size_t n = 0; n < rising.size(); ++n)
            rising[n] *= 1 - fadeOut(response.timeMs(static_cast<double>(first + n)), fullMs - settings.riseMs, fullMs);
        const std::vector<Complex> edge = spectrumFrom(first, rising, response.rateHz, decay.hz);

        Response level{.hz = decay.hz, .levelDb = {}, .phaseDeg = {}, .groupDelayMs = {}, .minimumPhaseDeg = {}};
        for (std::size_t k = 0; k < edge.size(); ++k)
            level.levelDb.push_back(toDb(std::abs(rest[k] + edge[k])));
        decay.timesMs[slice] = timeMs;
        decay.levelsDb[slice] = adjusted(std::move(level), source.adjustment).levelDb;
        decay.resolvedFromHz[slice] = 1000 / std::max(openMs - timeMs, 1000 / response.rateHz);
    }
    return decay;
}

Table decayTable(const Decay& decay) {
    Table table{{"Cumulative spectral decay; times count from the arrival",
                 fmt::format("The gate resolves {:.0f} Hz and above at first, and less with each slice",
                             decay.resolvedFromHz.front())},
                {{"Frequency (Hz)", decay.hz, 3}}};
    for (std::size_t slice = 0; slice < decay.timesMs.size(); ++slice)
        table.columns.push_back({fmt::format("At {:.3f} ms (dB)", decay.timesMs[slice]), decay.levelsDb[slice], 2});
    return table;
}

} // namespace rahmonic
