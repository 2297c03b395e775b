// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/jobs/LatestJob.h"
#include "app/sound/panel/SoundView.h"
#include "core/vocoder/view/Spectrogram.h"
#include "widgets/plot/PlotItems.h"

namespace rahmonic {

/// Computes what one spectrogram pane has in view, off the GUI thread. The last picture stays until the next is there.
class SpectrogramSource : public QObject {
    Q_OBJECT

public:
    /// Over a longer view no pitch is tracked: it would take seconds, and show nothing.
    static constexpr double widestPitchSeconds = 30;

    struct Wish {
        SharedSound sound = {};
        std::size_t channel = 0;
        Range seconds = {};
        Range y = {}; ///< in Hz or Bark, by the display's scale
        QSize pixels = {};
        SoundDisplay display = {};
        bool picture = true;
        Range pitchRangeHz = widestPitchRangeHz;

        bool operator==(const Wish&) const = default;
    };

    SpectrogramSource();

    void request(const Wish& wish);
    void clear();
    void addTo(PlotScene& scene) const;

signals:
    void changed();
    void failed(const rahmonic::Message& error);

private:
    void requestPicture();
    void requestPitch();

    Wish m_wish;
    std::optional<Picture> m_picture;
    std::shared_ptr<Spectrogram> m_levels; ///< the last ones, for scrolling; touched only by jobs
    std::optional<Range> m_pitchSeconds;   ///< what the last request for pitch covers
    PitchCurve m_pitch;
    LatestJob m_pictureJob;
    LatestJob m_pitchJob;
};

} // namespace rahmonic
