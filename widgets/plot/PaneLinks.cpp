// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/plot/PaneLinks.h"

#include "widgets/plot/Plot.h"
#include "widgets/style/Text.h"

#include <QScopedValueRollback>

#include <cmath>

namespace rahmonic {
namespace {

const QString linkKey = QStringLiteral("links");
constexpr Pen repeatPen{Ink::Cursor, 1, 0.4, Qt::DashLine};
constexpr double closestGuidesPx = 7;

/// first, first + step..., for as long as they can be told apart in the plot.
std::vector<Guide> repeats(const Plot& plot, double first, double step) {
    const PlotMap map = plot.map();
    std::vector<Guide> guides;
    const double skipped = std::max(0.0, std::ceil((map.x.lowest - first) / step));
    for (int k = 0; k < 400; ++k) {
        const double at = first + (skipped + k) * step;
        if (at > map.x.highest || map.pixelX(at + step) - map.pixelX(at) < closestGuidesPx)
            break;
        guides.push_back({at, {}, repeatPen});
    }
    return guides;
}

QString millisecondsText(double ms) {
    return numberText(ms, std::abs(ms) < 1 ? 3 : 2) + QStringLiteral(" ms");
}

} // namespace

PaneLinks::PaneLinks(Plot& time, Plot& spectrum, Plot& cepstrum)
    : QObject(&cepstrum), m_time(time), m_spectrum(spectrum), m_cepstrum(cepstrum) {
    connect(&time, &Plot::hovered, this, [this](QPointF at) {
        if (m_timeShowsDelay)
            showDelay(delayOf(at.x()));
    });
    connect(&cepstrum, &Plot::hovered, this, [this](QPointF at) { showDelay(at.x()); });
    connect(&spectrum, &Plot::hovered, this, [this](QPointF at) { showFrequency(at.x()); });
    for (Plot* plot : {&time, &spectrum, &cepstrum})
        connect(plot, &Plot::hoverEnded, this, &PaneLinks::hideCursors);
    for (Plot* plot : {&time, &cepstrum})
        connect(plot, &Plot::xViewChanged, this, [this, plot] { follow(*plot); });
}

void PaneLinks::setContext(const PaneContext& context) {
    if (std::exchange(m_context, context).originOnTimeAxis != context.originOnTimeAxis)
        follow(m_cepstrum);
}

void PaneLinks::setLocked(bool locked) {
    m_locked = locked;
    follow(m_time);
}

void PaneLinks::follow(Plot& leader) {
    if (!m_locked || m_following)
        return;
    const QScopedValueRollback following(m_following, true);
    const Range view = leader.xView();
    if (&leader == &m_time)
        m_cepstrum.setXView({delayOf(view.lowest), delayOf(view.highest)});
    else
        m_time.setXView({timeOf(view.lowest), timeOf(view.highest)});
}

void PaneLinks::showDelay(double delayMs) {
    const double samples = delayMs * m_context.rateHz / 1000;
    QString readout = tr("%1 = %2 samples = %3 m")
                          .arg(millisecondsText(delayMs), numberText(samples, 1),
                               numberText(delayMs * m_context.soundSpeedMps / 1000, 2));
    std::vector<Guide> rahmonics;
    std::vector<Guide> notches;
    if (samples >= 1) {
        const double spacingHz = 1000 / delayMs;
        rahmonics = repeats(m_cepstrum, 2 * delayMs, delayMs);
        notches = repeats(m_spectrum, spacingHz / 2, spacingHz);
        if (!notches.empty())
            notches.front().label = frequencyText(notches.front().at);
        readout +=
            QStringLiteral("  ·  ") +
            tr("repeats every %1, first notch at %2").arg(frequencyText(spacingHz), frequencyText(spacingHz / 2));
    }
    rahmonics.push_back({delayMs, millisecondsText(delayMs)});
    m_time.setOverlay(linkKey, {{{timeOf(delayMs)}}});
    m_cepstrum.setOverlay(linkKey, {std::move(rahmonics)});
    m_spectrum.setOverlay(linkKey, {std::move(notches)});
    emit readoutChanged(readout);
}

void PaneLinks::showFrequency(double hz) {
    if (hz <= 0)
        return;
    const double periodMs = 1000 / hz;
    const QString readout =
        tr("%1, period %2, wavelength %3 m")
            .arg(frequencyText(hz), millisecondsText(periodMs), numberText(m_context.soundSpeedMps / hz, 2));
    m_spectrum.setOverlay(linkKey, {{{hz, frequencyText(hz)}}});
    m_time.setOverlay(linkKey, {{{timeOf(periodMs)}}});
    m_cepstrum.setOverlay(linkKey, {{{periodMs, millisecondsText(periodMs)}}});
    emit readoutChanged(readout);
}

void PaneLinks::hideCursors() {
    for (Plot* plot : {&m_time, &m_spectrum, &m_cepstrum})
        plot->setOverlay(linkKey, {});
    emit readoutChanged({});
}

} // namespace rahmonic
