// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/SpectrogramSource.h"

#include "app/sound/panel/Scales.h"
#include "widgets/sound/LevelPicture.h"

namespace rahmonic {
namespace {

Picture pictureFor(const SpectrogramSource::Wish& wish, Spectrogram& levels) {
    const auto rows = static_cast<std::size_t>(std::clamp(wish.pixels.height(), 32, 800));
    const auto columns = static_cast<std::size_t>(std::clamp(wish.pixels.width(), 32, 2400));
    const std::vector<double> edgesHz = rowEdgesHz(wish.display.scale, wish.y, rows);
    levels = spectrogram(wish.sound->channels[wish.channel], wish.sound->rateHz, wish.seconds, columns, edgesHz,
                         wish.display.windowMs, levels);
    return levelPicture(levels.levelsDb, levels.columns, levels.rows, levels.seconds, wish.y);
}

} // namespace

SpectrogramSource::SpectrogramSource() {
    for (const LatestJob* job : {&m_pictureJob, &m_pitchJob})
        connect(job, &LatestJob::failed, this, &SpectrogramSource::failed);
}

void SpectrogramSource::clear() {
    m_pictureJob.cancel();
    m_pitchJob.cancel();
    m_wish = {};
    m_picture.reset();
    m_pitchSeconds.reset();
    m_pitch = {};
}

void SpectrogramSource::request(const Wish& wish) {
    if (wish == m_wish)
        return;
    if (!wish.sound || wish.display.scale != m_wish.display.scale || wish.picture != m_wish.picture)
        clear();
    if (wish.sound != m_wish.sound || wish.channel != m_wish.channel || wish.pitchRangeHz != m_wish.pitchRangeHz)
        m_pitchSeconds.reset();
    m_wish.seconds = wish.seconds;
    if (std::exchange(m_wish, wish) != wish || !m_levels)
        m_levels = std::make_shared<Spectrogram>();
    if (!wish.sound)
        return;
    if (wish.picture)
        requestPicture();
    requestPitch();
}

void SpectrogramSource::requestPicture() {
    m_pictureJob.request([wish = m_wish, levels = m_levels](const Progress&) { return pictureFor(wish, *levels); },
                         [this](Picture picture) {
                             m_picture = std::move(picture);
                             emit changed();
                         });
}

void SpectrogramSource::requestPitch() {
    const Range view = m_wish.seconds;
    if (!m_wish.display.pitch || view.width() > widestPitchSeconds) {
        m_pitchJob.cancel();
        m_pitchSeconds.reset();
        m_pitch = {};
        return;
    }
    if (m_pitchSeconds && m_pitchSeconds->contains(view.lowest) && m_pitchSeconds->contains(view.highest))
        return;
    const double margin = std::max(0.25 * view.width(), 0.5);
    m_pitchSeconds = {view.lowest - margin, view.highest + margin};
    m_pitchJob.request(
        [wish = m_wish, seconds = *m_pitchSeconds](const Progress&) {
            return pitchWithin(wish.sound->channels[wish.channel], wish.sound->rateHz, seconds, wish.pitchRangeHz);
        },
        [this](PitchCurve pitch) {
            m_pitch = std::move(pitch);
            emit changed();
        });
}

void SpectrogramSource::addTo(PlotScene& scene) const {
    if (m_picture)
        scene.pictures.push_back(*m_picture);
    if (m_pitch.hz.empty())
        return;
    std::vector<double> places = m_pitch.hz;
    if (m_wish.display.scale == FrequencyScale::Bark)
        std::ranges::transform(places, places.begin(), barkFromHz);
    // The line runs along the strongest colour, so it needs a rim.
    const Series pitch(m_pitch.seconds, std::move(places));
    scene.traces.push_back({.series = pitch, .pen = {Ink::Paper, 3.5, 0.8}, .fitted = false});
    scene.traces.push_back(
        {.name = tr("Pitch"), .series = pitch, .pen = {curveInk(2), 1.8}, .fitted = false, .inLegend = false});
}

} // namespace rahmonic
