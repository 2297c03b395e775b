// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/clean/Lifters.h"

#include "core/dsp/Cepstrum.h"
#include "core/loudspeaker/response/Gate.h"
#include "core/loudspeaker/response/LoudspeakerCode.h"
#include "core/loudspeaker/response/Reflections.h"

#include <array>
#include <bit>
#include <numeric>

namespace rahmonic {
namespace {

// Real reflections are milliseconds wide, being filtered by the loudspeaker's directivity and by the wall.
constexpr double bridgeLengthMs = 3;
constexpr double notchLengthMs = 2;
/// A longer span would have the next rahmonic among its neighbours.
constexpr double longestShareOfPosition = 0.75;
constexpr double truncationTaperShare = 0.12;
constexpr double smoothingSamples = 5;
constexpr std::size_t polynomialDegree = 4;
/// Undoing more would raise the lifters' small errors above the signal.
constexpr double mostWeightingDb = 60;
/// Keeps a typed position or length from missing the sample that it names.
constexpr double sampleSlack = 1e-3;

/// A lifter in samples.
struct Placed {
    double position;
    double length;
    WindowShape shape;
    bool rahmonics;
    double gateReach; ///< how long the gate stays open after the arrival

    /// The shape at a distance from its centre. A length of L samples has L taps.
    double weightAt(double offset) const {
        const double halfWidth = shape == WindowShape::Hamming ? (length - 1) / 2 : length / 2;
        return windowAt(shape, offset / (std::max(halfWidth, 0.5) + sampleSlack));
    }
};

/// The first quefrency at or after `position`. c[0] is the level, and no lifter touches it.
std::size_t firstQuefrencyFrom(double position, std::size_t count) {
    return static_cast<std::size_t>(std::clamp(std::ceil(position - sampleSlack), 1.0, static_cast<double>(count)));
}

double meanOf(std::span<const double> values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

/// What a bridge puts between `first` and `end`. Each neighbour is a quarter of the span long.
std::vector<double> bridgeLine(std::span<const double> c, std::size_t first, std::size_t end) {
    // A band edge near half the rate alternates in sign, so a single sample's true neighbours are two away.
    if (end == first + 1 && first > 2 && first + 2 < c.size())
        return {(c[first - 2] + c[first + 2]) / 2};
    const std::size_t wanted = std::max<std::size_t>(2, (end - first) / 4);
    const std::size_t before = std::min(wanted, first - 1);
    const std::size_t after = std::min(wanted, c.size() - end);
    const double right = after > 0 ? meanOf(c.subspan(end, after)) : 0;
    const double left = before > 0 ? meanOf(c.subspan(first - before, before)) : right;
    const double leftGap = static_cast<double>(before + 1) / 2;
    const double distance = leftGap + static_cast<double>(end - first - 1) + static_cast<double>(after + 1) / 2;
    std::vector<double> line(end - first);
    for (std::size_t i = 0; i < line.size(); ++i)
        line[i] = left + (right - left) * (leftGap + static_cast<double>(i)) / distance;
    return line;
}

std::vector<double> zeroLine(std::span<const double> /*c*/, std::size_t first, std::size_t end) {
    return std::vector<double>(end - first);
}

/// Draws the span around the position, and around its rahmonics, towards a line.
template <auto lineBetween>
void applyCentred(const Placed& placed, std::span<double> c) {
    const double spacing = std::max(placed.position, 1.0);
    const double reach = std::max(placed.length, 1.0) / 2;
    const double lastCentre = placed.rahmonics ? static_cast<double>(c.size()) : spacing;
    std::size_t done = 0; // where rahmonics overlap, each sample is edited once
    for (int order = 1; order * spacing <= lastCentre; ++order) {
        const double centre = order * spacing;
        const std::size_t first = std::max(firstQuefrencyFrom(centre - reach, c.size()), done);
        const std::size_t end = firstQuefrencyFrom(centre + reach + 2 * sampleSlack, c.size());
        if (first >= end)
            continue;
        const std::vector<double> target = lineBetween(c, first, end);
        for (std::size_t n = first; n < end; ++n)
            c[n] += placed.weightAt(static_cast<double>(n) - centre) * (target[n - first] - c[n]);
        done = end;
    }
}

void applyTruncation(const Placed& placed, std::span<double> c) {
    const double from = placed.position - placed.length;
    for (std::size_t n = firstQuefrencyFrom(from, c.size()); n < c.size(); ++n)
        c[n] *= fadeOut(static_cast<double>(n), from, placed.position - sampleSlack);
}

/// Near the origin the kernel shrinks, evenly on both sides, so that it never reaches c[0].
void applyMovingMean(const Placed& placed, std::span<double> c) {
    const auto reach = static_cast<std::size_t>(std::min(placed.length / 2, static_cast<double>(c.size())));
    std::vector<double> kernel(2 * reach + 1);
    for (std::size_t i = 0; i < kernel.size(); ++i)
        kernel[i] = placed.weightAt(static_cast<double>(i) - static_cast<double>(reach));
    const std::vector<double> original(c.begin(), c.end());
    const std::vector<double> sums = convolve(original, kernel);
    const double total = std::accumulate(kernel.begin(), kernel.end(), 0.0);
    for (std::size_t n = firstQuefrencyFrom(placed.position, c.size()); n < c.size(); ++n) {
        if (n > reach) {
            c[n] = sums[n + reach] / total;
            continue;
        }
        const auto taps = std::span(kernel).subspan(reach + 1 - n, std::min(2 * n - 1, c.size() - 1));
        c[n] = std::inner_product(taps.begin(), taps.end(), original.begin() + 1, 0.0) /
               std::accumulate(taps.begin(), taps.end(), 0.0);
    }
}

/// Projects onto the polynomials that are orthogonal over evenly spaced points, so there is no system to solve.
void fitPolynomial(std::span<double> values) {
    const std::size_t count = values.size();
    if (count <= polynomialDegree + 1)
        return;
    std::vector<double> fitted(count);
    std::vector<double> basis(count, 1.0);
    std::vector<double> previous(count);
    double previousNorm = 1;
    for (std::size_t degree = 0; degree <= polynomialDegree; ++degree) {
        const double norm = std::inner_product(basis.begin(), basis.end(), basis.begin(), 0.0);
        const double coefficient = std::inner_product(basis.begin(), basis.end(), values.begin(), 0.0) / norm;
        for (std::size_t i = 0; i < count; ++i) {
            const double x = 2 * static_cast<double>(i) / static_cast<double>(count - 1) - 1;
            fitted[i] += coefficient * basis[i];
            previous[i] = x * basis[i] - norm / previousNorm * previous[i];
        }
        std::swap(basis, previous);
        previousNorm = norm;
    }
    std::ranges::copy(fitted, values.begin());
}

/// Beyond the gate there are only rahmonics, which go too.
void applyPolynomial(const Placed& placed, std::span<double> c) {
    const std::size_t first = firstQuefrencyFrom(placed.position, c.size());
    const std::size_t end = std::max(first, firstQuefrencyFrom(placed.gateReach, c.size()));
    fitPolynomial(c.subspan(first, end - first));
    std::ranges::fill(c.subspan(end), 0.0);
}

struct LifterRow {
    LifterTraits traits;
    void (*apply)(const Placed& placed, std::span<double> c);
    // Of a new one. Its length is the least of these three.
    double shareOfPosition = HUGE_VAL;
    double lengthMs = HUGE_VAL;
    double lengthSamples = HUGE_VAL;
    WindowShape shape = WindowShape::Rectangular;
    bool rahmonics = false;
};

/// In the order of LifterKind.
constexpr auto lifterRows = std::to_array<LifterRow>({
    {.apply = applyTruncation, .shareOfPosition = truncationTaperShare},
    {.traits = {.centred = true, .shaped = true},
     .apply = applyCentred<zeroLine>,
     .shareOfPosition = longestShareOfPosition,
     .lengthMs = notchLengthMs,
     .shape = WindowShape::Hann},
    {.traits = {.centred = true, .shaped = true},
     .apply = applyCentred<bridgeLine>,
     .shareOfPosition = longestShareOfPosition,
     .lengthMs = bridgeLengthMs,
     .rahmonics = true},
    {.traits = {.shaped = true},
     .apply = applyMovingMean,
     .lengthSamples = smoothingSamples,
     .shape = WindowShape::Hamming},
    {.apply = applyMovingMean, .shareOfPosition = 1},
    {.traits = {.hasLength = false}, .apply = applyPolynomial, .lengthMs = 0},
});
static_assert(lifterRows.size() == enumNames(LifterKind{}).size());

const LifterRow& rowOf(LifterKind kind) {
    return lifterRows.at(static_cast<std::size_t>(kind));
}

/// Edits the negative quefrencies as the mirror image of the positive ones.
void editNegativeSide(std::span<double> c, const CepstrumEdit& edit) {
    const std::span<double> side = c.subspan(1);
    std::ranges::reverse(side);
    edit(c.first(c.size() / 2));
    std::ranges::reverse(side);
}

/// Cuts the filtered samples to the gate and takes the weighting out of them.
void undoWeighting(Liftered& result, const ImpulseResponse& windowed, double weightingDbPerMs) {
    Gate kept{windowed.startMs, windowed.endMs()};
    if (kept.lengthMs() * weightingDbPerMs > mostWeightingDb) {
        kept.stopMs = kept.startMs + mostWeightingDb / weightingDbPerMs;
        result.warnings.push_back({LoudspeakerCode::WeightingShortens, {kept.lengthMs()}});
    }
    result.response = weighted(gated(result.response, kept), -weightingDbPerMs);
}

/// Finds what the reflection finder cannot: echoes so early or so dense that it does not tell them apart.
std::optional<Message> strongReflectionWarning(const ImpulseResponse& response, double reflectionsFromMs) {
    std::array<double, 2> energies{};
    for (std::size_t n = 0; n < response.samples.size(); ++n) {
        const bool reflected = response.timeMs(static_cast<double>(n)) >= reflectionsFromMs;
        energies[reflected ? 1 : 0] += response.samples[n] * response.samples[n];
    }
    if (energies[0] == 0 || energies[1] <= energies[0])
        return std::nullopt;
    return Message{LoudspeakerCode::NotMinimumPhase, {std::round(100 * std::log10(energies[1] / energies[0])) / 10}};
}

} // namespace

LifterTraits traitsOf(LifterKind kind) {
    return rowOf(kind).traits;
}

Lifter lifterAt(LifterKind kind, double positionMs, double rateHz) {
    const LifterRow& row = rowOf(kind);
    const double atMs = Lifter::positionRangeMs.clamp(positionMs);
    const double lengthMs = std::min({row.shareOfPosition * atMs, row.lengthMs, 1000 * row.lengthSamples / rateHz});
    return {kind, atMs, lengthMs, row.shape, row.rahmonics};
}

std::vector<Lifter> findLifters(LifterKind kind, std::span<const Reflection> reflections, double reachMs,
                                double rateHz) {
    std::vector<Lifter> lifters;
    for (const Reflection& reflection : reflections) {
        if (reflection.delayMs >= reachMs)
            break;
        if (!isCentred(kind))
            return {lifterAt(kind, reflection.fromMs, rateHz)};
        const bool covered =
            !lifters.empty() && reflection.delayMs < lifters.back().positionMs + lifters.back().lengthMs / 2;
        if (!covered)
            lifters.push_back(lifterAt(kind, reflection.delayMs, rateHz));
    }
    return lifters;
}

std::vector<Range> lifterSpansMs(const Lifter& lifter, double untilMs) {
    if (!isCentred(lifter.kind)) {
        const double fromMs = lifter.positionMs - (lifter.kind == LifterKind::Truncate ? lifter.lengthMs : 0);
        return {{std::max(fromMs, 0.0), std::max(untilMs, lifter.positionMs)}};
    }
    constexpr int mostDrawn = 64;
    std::vector<Range> spans;
    for (int order = 1; order <= (lifter.rahmonics ? mostDrawn : 1); ++order) {
        const double fromMs = order * lifter.positionMs - lifter.lengthMs / 2;
        if (order == 1 || fromMs < untilMs)
            spans.push_back({fromMs, fromMs + lifter.lengthMs});
    }
    return spans;
}

void warnIfBeyondGate(std::vector<Message>& warnings, const Lifter& lifter, double reachMs) {
    if (lifter.enabled && lifterSpansMs(lifter, 0).front().lowest > reachMs)
        warnings.push_back({LoudspeakerCode::LifterBeyondGate, {lifter.positionMs, reachMs}});
}

std::pair<Range, std::vector<double>> lifterOutline(const Lifter& lifter, int count) {
    const LifterTraits traits = traitsOf(lifter.kind);
    const bool fades = lifter.kind == LifterKind::Truncate;
    const double fromMs = lifter.positionMs - lifter.lengthMs * (fades ? 1 : traits.centred ? 0.5 : 0);
    std::vector<double> weights;
    for (int i = 0; traits.hasLength && i < count; ++i) {
        const double along = i / (count - 1.0);
        weights.push_back(fades ? 1 - fadeOut(along, 0, 1)
                                : windowAt(traits.shaped ? lifter.shape : WindowShape::Rectangular, 2 * along - 1));
    }
    return {{fromMs, fromMs + lifter.lengthMs}, weights};
}

void applyLifter(const Lifter& lifter, std::span<double> cepstrum, double rateHz, double reachMs) {
    if (!lifter.enabled || cepstrum.size() < 2)
        return;
    const double perMs = rateHz / 1000;
    const LifterRow& row = rowOf(lifter.kind);
    const WindowShape shape = row.traits.shaped ? lifter.shape : WindowShape::Rectangular;
    row.apply({lifter.positionMs * perMs, lifter.lengthMs * perMs, shape, lifter.rahmonics, reachMs * perMs}, cepstrum);
}

std::size_t cepstrumSizeFor(std::size_t samples) {
    // Powers of two need few FFT plans while a marker is dragged.
    constexpr std::size_t mostPadding = std::size_t{1} << 23; // a file of minutes is mostly padding already
    return std::bit_ceil(std::max<std::size_t>({std::min(8 * samples, mostPadding), samples, 8192}));
}

ImpulseResponse weighted(ImpulseResponse response, double dbPerMs) {
    if (dbPerMs == 0)
        return response;
    for (std::size_t n = 0; n < response.samples.size(); ++n)
        response.samples[n] *= fromDb(-dbPerMs * 1000 * static_cast<double>(n) / response.rateHz);
    return response;
}

Liftered editCepstrum(const ImpulseResponse& windowed, EditedCepstrum which, double weightingDbPerMs,
                      const CepstrumEdit& edit) {
    const bool complex = which == EditedCepstrum::Complex;
    const std::vector<double> samples = weighted(windowed, weightingDbPerMs).samples;
    const std::size_t size = cepstrumSizeFor(samples.size());
    const Cepstrum original = cepstrum(samples, complex ? CepstrumKind::Complex : CepstrumKind::Minimum, size);
    std::vector<double> change = original.values;
    edit(std::span(change).first(size / 2));
    if (complex)
        editNegativeSide(change, edit);

    Liftered result{windowed, {}};
    if (change == original.values)
        return result;
    if (!original.phaseSettled)
        result.warnings.push_back({LoudspeakerCode::PhaseNotSettled});
    std::ranges::transform(change, original.values, change.begin(), std::minus());
    const std::vector<Complex> logFilter = rfft(change, size);
    std::vector<Complex> bins = rfft(samples, size);
    for (std::size_t k = 0; k < bins.size(); ++k)
        bins[k] *= std::polar(std::exp(logFilter[k].real()), logFilter[k].imag());
    result.response.samples = irfft(bins, size);

    if (complex) { // an edit at negative quefrencies rings before the arrival
        auto& filtered = result.response.samples;
        const std::size_t lead = (size - samples.size()) / 2;
        std::ranges::rotate(filtered, filtered.end() - static_cast<std::ptrdiff_t>(lead));
        result.response.startMs = windowed.timeMs(-static_cast<double>(lead));
    }
    if (weightingDbPerMs != 0)
        undoWeighting(result, windowed, weightingDbPerMs);
    return result;
}

Liftered liftered(const ImpulseResponse& windowed, double arrivalMs, const CleanSettings& settings) {
    const std::vector<Lifter> lifters = settings.lifters.value_or(std::vector<Lifter>{});
    const double reachMs = windowed.endMs() - arrivalMs;
    Liftered result = editCepstrum(windowed, settings.edited, settings.weightingDbPerMs, [&](std::span<double> c) {
        for (const Lifter& lifter : lifters)
            applyLifter(lifter, c, windowed.rateHz, reachMs);
    });

    double earliestMs = HUGE_VAL;
    for (const Lifter& lifter : lifters) {
        if (!lifter.enabled)
            continue;
        const double fromMs = lifterSpansMs(lifter, 0).front().lowest;
        earliestMs = std::min(earliestMs, std::max(fromMs, lifter.positionMs / 2));
        if (isCentred(lifter.kind))
            warnIfBeyondGate(result.warnings, lifter, reachMs);
    }
    if (auto warning = strongReflectionWarning(weighted(windowed, settings.weightingDbPerMs), arrivalMs + earliestMs))
        result.warnings.push_back(std::move(*warning));
    return result;
}

} // namespace rahmonic
