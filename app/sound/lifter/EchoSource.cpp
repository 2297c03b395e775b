// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/lifter/EchoSource.h"

namespace rahmonic {
namespace {

Series seriesOf(const Curve& spectrum) {
    return {spectrum.hz[1], spectrum.hz[1], std::vector(spectrum.values.begin() + 1, spectrum.values.end())};
}

/// Without quefrency 0, which is only the level.
EchoSource::Curves curvesOf(const SoundCepstrum& cepstrum) {
    const auto reach = static_cast<std::size_t>(cepstrum.indexAt(EchoLifter::positionRangeMs.highest)) + 1;
    const auto values = std::span(cepstrum.values).first(std::min(reach, cepstrum.values.size()));
    if (cepstrum.rms == 0 || values.size() < 2)
        return {};
    return {{cepstrum.msOf(1), cepstrum.msOf(1), std::vector(values.begin() + 1, values.end())},
            seriesOf(spectrumDbOf(cepstrum))};
}

} // namespace

EchoSource::EchoSource() : m_kept(std::make_shared<SharedAnalysis>()) {
    connect(&m_resultJob, &LatestJob::failed, this, &EchoSource::failed);
}

bool EchoSource::Analysis::isOf(const Recipe& recipe) const {
    const auto* settings = std::get_if<LifterSettings>(&recipe.effect.settings);
    return settings != nullptr && settings->keeps == LifterKeeps::Direct && recipe.input == input.lock() &&
           settings->passage == passage;
}

EchoSource::SharedAnalysis EchoSource::analyse(const Recipe& recipe, const Progress& progress) {
    const auto& settings = std::get<LifterSettings>(recipe.effect.settings);
    const std::optional<SoundCepstrum> cepstrum = editedCepstrum(*recipe.input, settings, progress);
    if (!cepstrum)
        return nullptr;
    return std::make_shared<const Analysis>(Analysis{recipe.input, settings.passage, *cepstrum, curvesOf(*cepstrum)});
}

RenderWork EchoSource::renderWork() {
    return [this, kept = m_kept](const Recipe& recipe, const Progress& progress,
                                 const Post& post) -> std::optional<Sound> {
        const auto& settings = std::get<LifterSettings>(recipe.effect.settings);
        if (settings.keeps != LifterKeeps::Direct)
            return render(recipe, progress);
        if (!*kept || !(*kept)->isOf(recipe))
            *kept = analyse(recipe, progress);
        auto learnt = *kept ? learnEchoes(*recipe.input, (*kept)->cepstrum, settings, progress.stop) : std::nullopt;
        if (!learnt)
            return std::nullopt;
        const auto removal = std::make_shared<const EchoRemoval>(std::move(*learnt));
        post([this, analysis = *kept, removal, found = !settings.lifters] { take(analysis, removal, found); });
        return withoutEchoes(*recipe.input, *removal);
    };
}

void EchoSource::take(const SharedAnalysis& analysis, std::shared_ptr<const EchoRemoval> removal, bool found) {
    if (!analysis->isOf(m_view.recipe))
        return;
    m_removal = std::move(removal);
    if (found)
        m_found = m_removal->lifters;
    if (std::exchange(m_analysis, analysis) != analysis)
        emit analysed();
    emit changed();
}

void EchoSource::show(const SoundView& view) {
    if (m_analysis && !m_analysis->isOf(view.recipe)) {
        clear();
        emit changed();
    }
    m_view = view;
    const bool asked = m_resultAsked.first.lock() == view.result && m_resultAsked.second == view.channel;
    if (m_analysis && view.result && !view.rendering && !view.live && !asked)
        requestResult();
}

void EchoSource::clear() {
    m_resultJob.cancel();
    m_view = {};
    m_analysis = nullptr;
    m_removal = nullptr;
    m_found.clear();
    m_resultAsked = {};
    m_result = {};
    m_comb = {};
}

// The result's cepstrum is measured, not predicted, so it shows what a lifter has missed.
void EchoSource::requestResult() {
    m_resultAsked = {m_view.result, m_view.channel};
    m_resultJob.cancel();
    m_resultJob.request(
        [result = m_view.result, frames = m_analysis->cepstrum.frames, removal = m_removal,
         channel = m_view.channel](const Progress& progress) {
            const std::optional<SoundCepstrum> cepstrum = cepstrumOf(*result, frames, progress);
            return std::pair(cepstrum ? curvesOf(*cepstrum) : Curves{},
                             removal->echoes[channel].empty() ? Series() : seriesOf(combDbOf(*removal, channel)));
        },
        [this](std::pair<Curves, Series> curves) {
            std::tie(m_result, m_comb) = std::move(curves);
            emit changed();
        });
}

} // namespace rahmonic
