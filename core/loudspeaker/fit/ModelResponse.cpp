// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/ModelResponse.h"

#include "core/dsp/Fft.h"

namespace rahmonic::fit {
namespace {

/// The model's log spectrum, with each pole p at e^(p / rate). That samples its cepstrum, and so keeps it causal.
class SampledModel {
public:
    SampledModel(const Posterior& posterior, double rateHz) {
        for (const Posterior::Member* member : posterior.likelyMembers()) {
            const HighPass highPass = posterior.boxOf(*member).farField();
            Part& part = m_parts.emplace_back(Part{member->probability, {}, {}});
            for (const Complex pole : highPass.poles)
                part.poles.push_back(std::exp(pole / rateHz));
            for (const Complex zero : highPass.zeros)
                part.zeros.push_back(std::exp(zero / rateHz));
            part.zeros.resize(part.poles.size(), 1);
        }
        for (Index i = 0; const Resonance& resonance : posterior.resonances()) {
            const Complex residue = resonance.residue * posterior.heights()[i++] / rateHz;
            const Complex pole = std::exp(resonance.pole / rateHz);
            m_sections.push_back(
                {2 * residue.real(), -2 * (residue * std::conj(pole)).real(), -2 * pole.real(), std::norm(pole)});
            m_constant -= residue.real();
        }
    }

    /// Frequencies must come from the top down, since each part's phase is unwrapped from the last.
    Complex logAt(double radiansPerSample) {
        const Complex delay = std::polar(1.0, -radiansPerSample);
        const Complex twice = delay * delay;
        Complex sum = m_constant;
        for (const auto& [b0, b1, a1, a2] : m_sections) {
            const Complex below = 1.0 + a1 * delay + a2 * twice;
            sum += (b0 + b1 * delay) * std::conj(below) / std::norm(below);
        }
        for (Part& part : m_parts) {
            Complex above = 1;
            Complex below = 1;
            for (std::size_t i = 0; i < part.poles.size(); ++i) {
                above *= 1.0 - part.zeros[i] * delay;
                below *= 1.0 - part.poles[i] * delay;
            }
            part.phase += wrapRadians(std::arg(above * std::conj(below)) - part.phase);
            sum += part.probability * Complex(0.5 * std::log(std::norm(above) / std::norm(below)), part.phase);
        }
        return sum;
    }

private:
    struct Part {
        double probability = 0;
        std::vector<Complex> poles;
        std::vector<Complex> zeros;
        double phase = 0;
    };

    std::vector<Part> m_parts;
    std::vector<std::array<double, 4>> m_sections;
    double m_constant = 0;
};

} // namespace

std::vector<double> modelResponse(const Posterior& posterior, double rateHz, double lengthS) {
    constexpr std::size_t binsPerStep = 100; // even the narrowest resonance changes little in 1 % of its frequency
    SampledModel model(posterior, rateHz);
    const std::size_t size = fastFftSize(static_cast<std::size_t>(lengthS * rateHz));
    const auto valueAt = [&](std::size_t bin) {
        return std::exp(model.logAt(twoPi * static_cast<double>(bin) / static_cast<double>(size)));
    };
    std::vector<Complex> bins(size / 2 + 1);
    bins.back() = valueAt(size / 2);
    for (std::size_t to = size / 2; to > 1;) {
        const std::size_t from = to - 1 - to / binsPerStep;
        bins[from] = valueAt(from);
        for (std::size_t k = from + 1; k < to; ++k)
            bins[k] =
                bins[from] + (bins[to] - bins[from]) * static_cast<double>(k - from) / static_cast<double>(to - from);
        to = from;
    }
    return irfft(bins, size);
}

} // namespace rahmonic::fit
