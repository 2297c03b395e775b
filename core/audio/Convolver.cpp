// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/audio/Convolver.h"

#include "core/dsp/Resample.h"
#include "core/dsp/Window.h"

#include <bit>

namespace rahmonic {
namespace {

/// A change of filter fades over one partition.
std::size_t partitionFrames(double rateHz) {
    return std::bit_ceil(static_cast<std::size_t>(std::max(1.0, Fade::seconds * rateHz)));
}

std::size_t partitionsFor(std::size_t frames, std::size_t size) {
    return (frames + size - 1) / size;
}

std::size_t longestFrames(double rateHz) {
    return static_cast<std::size_t>(std::ceil(Convolver::longestSeconds * rateHz));
}

/// The root of the mean power over octaves.
double pinkGain(std::span<const double> samples, double rateHz) {
    const std::size_t size = fastFftSize(std::max(samples.size(), static_cast<std::size_t>(rateHz / 10)));
    const std::vector<Complex> bins = rfft(samples, size);
    double power = 0;
    double weights = 0;
    for (std::size_t k = 1; k < bins.size(); ++k) {
        const double hz = static_cast<double>(k) * rateHz / static_cast<double>(size);
        if (hz >= 100 && hz <= std::min(10000.0, 0.45 * rateHz)) {
            power += std::norm(bins[k]) / hz;
            weights += 1 / hz;
        }
    }
    return weights > 0 ? std::sqrt(power / weights) : 0;
}

} // namespace

std::vector<float> listeningResponse(const ImpulseResponse& response, double rateHz) {
    if (response.samples.empty())
        return {};
    // Every response gets the same lead, so that switching between two does not shift the sound.
    constexpr double leadSeconds = 0.01;
    const auto peak = std::ranges::max_element(response.samples, {}, [](double x) { return std::abs(x); });
    const std::int64_t lead = std::llround(leadSeconds * response.rateHz);
    const std::int64_t first = peak - response.samples.begin() - lead;
    const std::int64_t available = std::ssize(response.samples) - first;
    const auto longest = static_cast<double>(longestFrames(response.rateHz));
    std::vector<double> cut(static_cast<std::size_t>(std::min(static_cast<double>(available + lead), longest)));
    for (std::int64_t i = std::max<std::int64_t>(0, -first); i < std::min<std::int64_t>(available, std::ssize(cut));
         ++i) {
        cut[static_cast<std::size_t>(i)] = response.samples[static_cast<std::size_t>(first + i)] *
                                           fadeOut(static_cast<double>(i), 0.9 * longest, longest);
    }
    if (response.rateHz != rateHz)
        cut = resample(std::span<const double>(cut), response.rateHz, rateHz);

    const double gain = pinkGain(cut, rateHz);
    std::vector<float> scaled(cut.size());
    std::ranges::transform(cut, scaled.begin(),
                           [gain](double x) { return gain > 0 ? static_cast<float>(x / gain) : 0; });
    return scaled;
}

Convolver::Filter Convolver::prepare(std::span<const float> response, double rateHz) {
    response = response.first(std::min(response.size(), longestFrames(rateHz)));
    const std::size_t size = partitionFrames(rateHz);
    RealFft<float> fft(2 * size);
    Filter filter;
    for (std::size_t start = 0; start < response.size(); start += size) {
        std::ranges::fill(fft.samples(), 0.0F);
        std::ranges::copy(response.subspan(start, std::min(size, response.size() - start)), fft.samples().begin());
        fft.forward();
        for (const std::complex<float> bin : fft.bins())
            filter.push_back(bin / static_cast<float>(fft.size()));
    }
    return filter;
}

Convolver::Convolver(double rateHz)
    : m_size(partitionFrames(rateHz)), m_fft(2 * m_size), m_input(2 * m_size), m_output(m_size),
      m_past(partitionsFor(longestFrames(rateHz), m_size) * (m_size + 1)) {}

void Convolver::fadeTo(const Filter* filter) {
    m_wanted = filter;
}

void Convolver::reset() {
    std::ranges::fill(m_input, 0.0F);
    std::ranges::fill(m_output, 0.0F);
    std::ranges::fill(m_past, std::complex<float>());
    m_filled = 0;
    m_filter = m_wanted;
}

void Convolver::process(std::span<float> samples) {
    for (float& sample : samples) {
        m_input[m_size + m_filled] = sample;
        sample = m_output[m_filled];
        if (++m_filled == m_size)
            finishPartition();
    }
}

void Convolver::finishPartition() {
    const std::size_t bins = m_size + 1;
    std::ranges::copy(m_input, m_fft.samples().begin());
    m_fft.forward();
    m_newest = (m_newest + m_past.size() - bins) % m_past.size();
    std::ranges::copy(m_fft.bins(), &m_past[m_newest]);

    std::ranges::copy(filtered(m_filter), m_output.begin());
    if (isFading()) {
        const std::span<const float> next = filtered(m_wanted);
        for (std::size_t i = 0; i < m_size; ++i) {
            const auto old = static_cast<float>(fadeOut(static_cast<double>(i), 0, static_cast<double>(m_size)));
            m_output[i] = old * m_output[i] + (1 - old) * next[i];
        }
        m_filter = m_wanted;
    }
    std::copy_n(&m_input[m_size], m_size, m_input.begin());
    m_filled = 0;
}

std::span<const float> Convolver::filtered(const Filter* filter) {
    if (!filter)
        return std::span(m_input).last(m_size);
    const std::span<std::complex<float>> sum = m_fft.bins();
    std::ranges::fill(sum, std::complex<float>());
    for (std::size_t start = 0; start < filter->size(); start += sum.size()) {
        const std::complex<float>* h = &(*filter)[start];
        const std::complex<float>* x = &m_past[(m_newest + start) % m_past.size()];
        // Written out, since the operator's check for infinities keeps the loop from being vectorised.
        for (std::size_t k = 0; k < sum.size(); ++k) {
            sum[k] += std::complex<float>(h[k].real() * x[k].real() - h[k].imag() * x[k].imag(),
                                          h[k].real() * x[k].imag() + h[k].imag() * x[k].real());
        }
    }
    m_fft.inverse();
    return m_fft.samples().last(m_size);
}

} // namespace rahmonic
