// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/Renderer.h"

#include "app/shell/Shell.h"
#include "core/vocoder/common/ChannelCode.h"
#include "core/vocoder/common/SoundParts.h"

namespace rahmonic {
namespace {

/// A result of more samples than this is dropped before the next is rendered, so that two never fill the memory.
constexpr std::int64_t longSoundSamples = 4'000'000;
/// A render that has run for longer is cancelled by a new setting; a quicker one finishes, so a drag shows its results.
constexpr qint64 quickRenderMs = 400;

constexpr double longestPreviewSeconds = 30;

/// The passage's result at its place in a silent sound as long as the whole result.
SharedWaveform previewOf(const Recipe& recipe, Range seconds, const Progress& progress) {
    const std::optional<Sound> passage = renderPassage(*recipe.input, recipe.effect, seconds, progress);
    if (!passage)
        return nullptr;
    const FrameRange frames = framesWithin(*recipe.input, seconds);
    const double stretch = static_cast<double>(passage->frames()) / static_cast<double>(frames.end - frames.first);
    const std::int64_t first = std::llround(static_cast<double>(frames.first) * stretch);
    const std::int64_t length = std::max<std::int64_t>(
        std::llround(static_cast<double>(recipe.input->frames()) * stretch), first + passage->frames());
    constexpr std::int64_t mostSamples = 250'000'000; // beside the result that is to come
    if (length * std::ssize(passage->channels) > mostSamples)
        return nullptr;
    Sound whole{{}, passage->rateHz};
    for (const std::vector<float>& samples : passage->channels)
        std::ranges::copy(samples, whole.channels.emplace_back(static_cast<std::size_t>(length)).begin() + first);
    return std::make_shared<const Waveform>(std::make_shared<const Sound>(std::move(whole)));
}

SharedSound shared(std::optional<Sound> sound) {
    return sound ? std::make_shared<const Sound>(std::move(*sound)) : nullptr;
}

} // namespace

Renderer::Renderer(Shell& shell) {
    shell.watch(m_rendering, tr("Rendering"));
    connect(&m_summarising, &LatestJob::failed, &shell, &Shell::showError);
    connect(&m_rendering, &LatestJob::failed, this, [this](const Message& error) { m_failure = error; });
    // A preview's errors are those of the whole too, which reports them.
    connect(&m_previewing, &LatestJob::finished, this, [this] {
        if (m_wholeWaits)
            requestWhole();
        emit changed();
    });
    connect(&m_rendering, &LatestJob::finished, this, &Renderer::dropStaleResult);
}

void Renderer::dropStaleResult() {
    if (m_wholeWaits)
        return;
    m_previewing.cancel();
    m_preview = nullptr;
    if (m_rendered != m_recipe) {
        m_rendered = {};
        m_result = nullptr;
    }
    emit changed();
}

void Renderer::setRecipe(const Recipe& recipe, RenderWork work, Range focusSeconds) {
    m_work = std::move(work);
    m_focusSeconds = focusSeconds;
    if (recipe == m_recipe) {
        if (m_rendering.busy() && !m_result && !m_failure)
            requestPreview();
        return;
    }
    const Recipe old = std::exchange(m_recipe, recipe);
    const bool isLong = recipe.input && recipe.input->frames() * std::ssize(recipe.input->channels) > longSoundSamples;
    const bool unrelated = recipe.input != old.input || recipe.effect.kind() != old.effect.kind();
    if (unrelated || isLong) {
        m_rendered = {};
        m_result = nullptr;
    }
    if (unrelated || isLong || !busy() || m_sinceResult.hasExpired(quickRenderMs)) {
        m_rendering.cancel();
        m_sinceResult.start();
    }
    if (recipe.input != old.input) {
        m_input = nullptr;
        m_summarising.cancel();
        if (recipe.input) {
            m_summarising.request(
                [sound = recipe.input](const Progress&) { return std::make_shared<const Waveform>(sound); },
                [this](SharedWaveform waveform) {
                    m_input = std::move(waveform);
                    emit changed();
                });
        }
    }
    resume();
}

void Renderer::resume() {
    m_failure.reset();
    m_previewing.cancel();
    m_preview = nullptr;
    m_askedSeconds.reset();
    m_wholeWaits = false;
    if (!m_recipe.input)
        return;
    // A carrier that is still to be chosen is no error worth a notice.
    if (m_recipe.effect.playsFile() && !m_recipe.effect.carrier) {
        m_rendering.cancel();
        m_failure = {ChannelCode::NoCarrier};
        m_rendered = {};
        m_result = nullptr;
        return;
    }
    m_wholeWaits = requestPreview();
    if (!m_wholeWaits) {
        requestWhole();
        return;
    }
    m_rendering.cancel();
    m_rendered = {};
    m_result = nullptr;
}

/// Effects that stream are heard at once anyway.
bool Renderer::requestPreview() {
    const double length = m_recipe.input ? m_recipe.input->seconds() : 0;
    const Range focus = m_focusSeconds;
    if (length <= longestShortSoundSeconds || m_recipe.effect.streams() || m_recipe.effect.needsWholeSound() ||
        focus.width() <= 0 || focus.width() > std::min(longestPreviewSeconds, length / 3))
        return false;
    if (m_askedSeconds && m_askedSeconds->contains(focus.lowest) && m_askedSeconds->contains(focus.highest))
        return true;
    m_askedSeconds = focus;
    m_previewing.request(
        [recipe = m_recipe, focus](const Progress& progress) { return previewOf(recipe, focus, progress); },
        [this, focus](SharedWaveform preview) {
            m_preview = std::move(preview);
            m_previewSeconds = focus;
            emit changed();
        });
    return true;
}

void Renderer::requestWhole() {
    m_wholeWaits = false;
    // The job ends before this does, so it may post here.
    const Post post = [this](std::function<void()> call) {
        QMetaObject::invokeMethod(this, std::move(call), Qt::QueuedConnection);
    };
    m_rendering.request(
        [recipe = m_recipe, work = m_work, post](const Progress& progress) {
            const SharedSound sound = shared(work ? work(recipe, progress, post) : render(recipe, progress));
            return sound ? std::make_shared<const Waveform>(sound) : nullptr;
        },
        [this, recipe = m_recipe](SharedWaveform waveform) {
            m_result = std::move(waveform);
            m_preview = nullptr;
            m_rendered = recipe;
            m_failure.reset();
            m_sinceResult.start();
            emit changed();
        });
}

std::function<SharedSound(const Progress&)> Renderer::finalResult(std::optional<double> peakDb) const {
    return [ready = m_result && m_rendered == m_recipe ? m_result->sound() : nullptr, recipe = m_recipe,
            peakDb](const Progress& progress) {
        if (ready && !peakDb)
            return ready;
        std::optional<Sound> sound = ready ? *ready : render(recipe, progress);
        if (sound && peakDb)
            normalise(*sound, *peakDb);
        return shared(std::move(sound));
    };
}

} // namespace rahmonic
