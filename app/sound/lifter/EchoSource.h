// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/jobs/LatestJob.h"
#include "app/sound/panel/EffectPanel.h"
#include "core/vocoder/lifter/EchoRemoval.h"

namespace rahmonic {

/// What the panel shows of a sound's echoes. The render finds it on its way, and hands it over.
class EchoSource : public QObject {
    Q_OBJECT

public:
    struct Curves {
        Series cepstrum = {}; ///< over ms
        Series spectrum = {};
    };

    EchoSource();

    RenderWork renderWork();
    /// Forgets what belongs to another sound or passage, and has a new result analysed.
    void show(const SoundView& view);
    void clear();

    /// These two are null until a render has got that far. The removal may be that of slightly older lifters.
    const SoundCepstrum* cepstrum() const { return m_analysis ? &m_analysis->cepstrum : nullptr; }
    const EchoRemoval* removal() const { return m_removal.get(); }
    /// The lifters that the settings come to while they name none.
    const std::vector<EchoLifter>& found() const { return m_found; }

    // Each is empty until it is known.
    Curves input() const { return m_analysis ? m_analysis->curves : Curves{}; }
    const Curves& result() const { return m_result; }
    const Series& comb() const { return m_comb; }

signals:
    /// The first news of another sound or passage.
    void analysed();
    void changed();
    void failed(const rahmonic::Message& error);

private:
    /// All that does not depend on the lifters.
    struct Analysis {
        std::weak_ptr<const Sound> input;
        std::optional<LifterPassage> passage;
        SoundCepstrum cepstrum;
        Curves curves;

        bool isOf(const Recipe& recipe) const;
    };
    using SharedAnalysis = std::shared_ptr<const Analysis>;

    static SharedAnalysis analyse(const Recipe& recipe, const Progress& progress);
    void take(const SharedAnalysis& analysis, std::shared_ptr<const EchoRemoval> removal, bool found);
    void requestResult();

    SoundView m_view;
    std::shared_ptr<SharedAnalysis> m_kept; ///< between renders; only their thread looks inside
    SharedAnalysis m_analysis;
    std::shared_ptr<const EchoRemoval> m_removal;
    std::vector<EchoLifter> m_found;
    std::pair<std::weak_ptr<const Sound>, std::size_t> m_resultAsked; ///< with its channel
    Curves m_result;
    Series m_comb;
    LatestJob m_resultJob;
};

} // namespace rahmonic
