// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/tools/ToolPage.h"
#include "core/loudspeaker/driver/Decay.h"
#include "widgets/form/Form.h"

namespace rahmonic {

class LevelMap;
class Waterfall;

/// The cumulative spectral decay of the current measurement, as a waterfall and as a map.
class DecayPage : public ToolPage {
    Q_OBJECT

public:
    DecayPage(Shell& shell, FrequencyCursor& cursor);

protected:
    void refresh() override;
    void showCursor(std::optional<double> hz) override;

private:
    enum class View { Waterfall, Slices };
    struct Choices {
        View view = View::Waterfall;
        DecaySettings decay;
        double depthDb = 30;

        static void fields(auto& self, auto&& visit) {
            visit("decay", self.decay);
            visit("depth_db", self.depthDb, Range{10, 100});
        }
    };

    void showDecay(std::optional<Decay> decay, const QString& notice = {});
    void showSlices(Range db);

    Choices m_choices;
    std::string m_name;
    std::optional<Decay> m_decay;
    SettingsForm<Choices>* m_form;
    Waterfall* m_slices;
    LevelMap* m_map;
    LatestJob m_job;
};

} // namespace rahmonic
