// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/ftt/FttWindowPlots.h"

#include "core/dsp/Bark.h"
#include "core/vocoder/ftt/FttBank.h"
#include "widgets/plot/Plot.h"
#include "widgets/style/Text.h"

namespace rahmonic {

FttWindowPlots::FttWindowPlots() : m_window(new Plot(tr("Window"))), m_selectivity(new Plot(tr("Selectivity"))) {
    m_window->setAxes({.label = tr("Time (ms)"), .limits = {0, 1e4}}, {.label = {}, .limits = {0, 1.2}});
    m_selectivity->setAxes({.label = tr("Frequency (Hz)"), .limits = {0, 1e6}}, {.label = tr("dB")});
    for (Plot* plot : {m_window, m_selectivity}) {
        plot->setToolTip(tr("One channel of the transform. Click in the spectrogram to choose its frequency."));
        addWidget(plot);
    }
    setSizes({1000, 1000});
}

void FttWindowPlots::showSettings(const FttAnalysisSettings& settings, double rateHz) {
    if (settings == m_settings && rateHz == m_rateHz)
        return;
    m_settings = settings;
    m_rateHz = rateHz;
    redraw();
}

void FttWindowPlots::setFrequency(double hz) {
    m_hz = hz;
    redraw();
}

void FttWindowPlots::redraw() {
    if (!FttBank::rateRangeHz.contains(m_rateHz))
        return;
    const FttChannel channel(std::clamp(m_hz, 20.0, m_rateHz / 2), m_rateHz, m_settings);
    const double bandHz = criticalBandwidthHz(channel.hz);
    const double msPerSample = 1000 / m_rateHz;
    constexpr int points = 300;

    // The axes depend on the frequency alone, so that another order or bandwidth changes the curves and not the scale.
    const Range ms{0, 9000 / bandHz};
    const std::int64_t step = std::llround(std::ceil(4 * ms.highest / msPerSample / points));
    const double peak = channel.window(channel.delay(FttAlignment::WindowPeak));
    std::vector<double> window;
    for (int i = 0; i <= points; ++i)
        window.push_back(channel.window(i * step) / peak);
    const double delayMs = channel.groupDelay() * msPerSample;
    m_window->setScene({.traces = {{.name = tr("Window"),
                                    .series = Series(0, static_cast<double>(step) * msPerSample, std::move(window)),
                                    .inLegend = false}},
                        .guides = {{delayMs, tr("%1 ms").arg(numberText(delayMs, 1))}}});
    m_window->setHome(ms, Range{0, 1.1});
    m_window->fitToData();

    const Range hz{std::max(channel.hz - 2 * bandHz, 0.0), std::min(channel.hz + 2 * bandHz, m_rateHz / 2)};
    std::vector<double> levelsDb;
    for (int i = 0; i <= points; ++i)
        levelsDb.push_back(channel.responseDb(hz.lowest + hz.width() * i / points - channel.hz));
    const Range width{channel.hz - channel.bandwidthHz / 2, channel.hz + channel.bandwidthHz / 2};
    m_selectivity->setScene(
        {.shades = {{width}},
         .traces = {{.name = tr("Selectivity"),
                     .series = Series(hz.lowest, hz.width() / points, std::move(levelsDb)),
                     .inLegend = false}},
         .guides = {{width.highest, frequencyText(channel.bandwidthHz), {Ink::Faint, 1, 1, Qt::DotLine}}}});
    m_selectivity->setHome(hz, Range{-65, 5});
    m_selectivity->fitToData();
}

} // namespace rahmonic
