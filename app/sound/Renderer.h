// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/jobs/LatestJob.h"
#include "app/sound/panel/EffectPanel.h"

#include <QElapsedTimer>

namespace rahmonic {

class Shell;

/// Keeps the summary of one sound and its rendered result up to date, in the background.
class Renderer : public QObject {
    Q_OBJECT

public:
    explicit Renderer(Shell& shell);

    /// A recipe without an input lets go of everything. Of a long sound, `focusSeconds` are rendered first.
    void setRecipe(const Recipe& recipe, RenderWork work = {}, Range focusSeconds = {});
    /// Renders again after a cancel or a failure.
    void resume();

    /// Each is null until it is there. The result may be that of slightly older settings.
    const SharedWaveform& input() const { return m_input; }
    const SharedWaveform& result() const { return m_result ? m_result : m_preview; }
    /// While the result is silent outside them.
    std::optional<Range> previewSeconds() const { return m_preview ? m_previewSeconds : std::nullopt; }
    bool busy() const { return m_rendering.busy() || m_previewing.busy(); }
    bool awaitsPreview() const { return m_wholeWaits; }
    const std::optional<Message>& failure() const { return m_failure; }

    /// Work for another thread that gives the result of the present recipe, at once if that is there. Null if
    /// cancelled.
    std::function<SharedSound(const Progress&)> finalResult(std::optional<double> peakDb = {}) const;

signals:
    void changed();

private:
    void dropStaleResult();
    bool requestPreview();
    void requestWhole();

    Recipe m_recipe;
    RenderWork m_work;
    Recipe m_rendered;
    SharedWaveform m_input;
    SharedWaveform m_result;
    Range m_focusSeconds;
    std::optional<Range> m_askedSeconds;
    std::optional<Range> m_previewSeconds;
    SharedWaveform m_preview;
    bool m_wholeWaits = false; ///< for the preview, which it would slow down
    std::optional<Message> m_failure;
    QElapsedTimer m_sinceResult;
    LatestJob m_summarising;
    LatestJob m_previewing;
    LatestJob m_rendering;
};

} // namespace rahmonic
