// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/CepstrogramPane.h"

#include "core/vocoder/view/Cepstrogram.h"
#include "widgets/plot/Plot.h"
#include "widgets/sound/LevelPicture.h"
#include "widgets/style/Text.h"

#include <QEvent>
#include <QScopedValueRollback>
#include <QSplitter>

#include <numeric>

namespace rahmonic {
namespace {

/// A picture holds levels, so a value goes in as this many decibels for each deviation of noise.
constexpr double dbPerDeviation = 5;
constexpr Range colouredDeviations{0.5, 6};

bool isWanted(const SoundView& view) {
    if (!view.item)
        return false;
    const auto* lifter = std::get_if<LifterSettings>(&view.recipe.effect.settings);
    return view.display.cepstrogram || (lifter != nullptr && lifter->keeps != LifterKeeps::Direct);
}

} // namespace

CepstrogramPane::CepstrogramPane(QSplitter& timeline, int leftMarginPx)
    : m_timeline(timeline), m_plot(new Plot(tr("Cepstrogram"))) {
    timeline.addWidget(m_plot);
    m_plot->hide();
    m_plot->setLeftMargin(leftMarginPx);
    m_plot->installEventFilter(this);
    connect(&m_job, &LatestJob::failed, this, &CepstrogramPane::failed);
    connect(m_plot, &Plot::xViewChanged, this, [this](Range view) {
        if (!m_settingView)
            emit secondsRequested(view);
    });
    connect(m_plot, &Plot::yViewChanged, this, &CepstrogramPane::requestPicture);
    connect(m_plot, &Plot::resized, this, &CepstrogramPane::requestPicture);
    connect(m_plot, &Plot::clicked, this, [this](QPointF at) { emit cursorRequested(at.x()); });
    connect(m_plot, &Plot::hovered, this, [this](QPointF at) {
        emit hovered(at.x());
        emit readoutChanged(
            tr("%1 s  ·  %2 ms, the period of %3")
                .arg(numberText(at.x(), 3), numberText(at.y(), 2), frequencyText(1000 / std::max(at.y(), 0.01))));
    });
    connect(m_plot, &Plot::hoverEnded, this, [this] {
        emit hovered({});
        emit readoutChanged({});
    });
}

void CepstrogramPane::show(const SoundView& view) {
    const SoundView old = std::exchange(m_view, view);
    const bool fresh = !m_wanted || !old.item || !view.item || old.item->sound != view.item->sound ||
                       old.display.windowMs != view.display.windowMs;
    setWanted(isWanted(view));
    if (fresh || !m_wanted) {
        m_job.cancel();
        m_wish = {};
        m_picture.reset();
    }
    if (!m_wanted)
        return;
    {
        const QScopedValueRollback setting(m_settingView, true);
        const double shortest = 8 / view.input->rateHz;
        const Range whole{0, std::max(view.input->seconds(), shortest)};
        const Range ms{0, view.display.windowMs / 2};
        constexpr double lowVoiceMs = 16;
        const Range home{0, std::min(ms.highest, std::max(lowVoiceMs, 0.3 * view.display.windowMs))};
        m_plot->setAxes({.label = tr("Time (s)"), .limits = whole, .smallestSpan = shortest},
                        {.label = tr("Quefrency (ms)"), .limits = ms, .smallestSpan = 0.2});
        m_plot->setHome(whole, home);
        m_plot->setView(view.seconds, fresh ? home : m_plot->yView());
    }
    requestPicture();
    if (fresh || old.item != view.item)
        redraw();
    m_plot->setOverlay(QStringLiteral("frame"), {{{view.frameSeconds}}});
}

/// It comes with a quarter of the height, which the others give up in proportion.
void CepstrogramPane::setWanted(bool wanted) {
    if (std::exchange(m_wanted, wanted) == wanted)
        return;
    QList<int> sizes = m_timeline.sizes();
    m_plot->setVisible(wanted);
    sizes.back() = std::accumulate(sizes.begin(), sizes.end() - 1, 0) / 3;
    if (wanted && sizes.back() > 0)
        m_timeline.setSizes(sizes);
}

Picture CepstrogramPane::pictureFor(const Wish& wish) {
    Cepstrogram frames =
        cepstrogram(wish.sound->channels[wish.channel], wish.sound->rateHz, wish.seconds,
                    static_cast<std::size_t>(std::clamp(wish.pixels.width(), 32, 2400)), wish.ms,
                    static_cast<std::size_t>(std::clamp(wish.pixels.height(), 32, 800)), wish.windowMs);
    for (float& value : frames.values)
        value *= static_cast<float>(dbPerDeviation / frames.noiseDeviation);
    return levelPicture(frames.values, frames.columns, frames.rows, frames.seconds, frames.ms);
}

void CepstrogramPane::requestPicture() {
    if (!m_wanted || m_settingView)
        return;
    const Wish wish{m_view.input,
                    m_view.channel,
                    m_plot->xView(),
                    m_plot->yView(),
                    m_plot->canvas()->size() * m_plot->devicePixelRatioF(),
                    m_view.display.windowMs};
    if (std::exchange(m_wish, wish) == wish)
        return;
    m_job.request([wish](const Progress&) { return pictureFor(wish); },
                  [this](Picture picture) {
                      m_picture = std::move(picture);
                      redraw();
                  });
}

void CepstrogramPane::redraw() {
    PlotScene scene;
    if (m_picture)
        scene.pictures.push_back(*m_picture);
    if (m_view.item)
        scene.guides.push_back({envelopeLifterMs(*m_view.item), tr("Lifter"), {Ink::Lifter, 1.5}, Qt::Horizontal});
    colourLevels(scene, {dbPerDeviation * colouredDeviations.lowest, dbPerDeviation * colouredDeviations.highest},
                 m_plot->palette());
    m_plot->setScene(std::move(scene));
}

bool CepstrogramPane::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        redraw();
    return false;
}

} // namespace rahmonic
