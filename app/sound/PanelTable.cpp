// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/PanelTable.h"

#include "app/sound/additive/AdditivePanel.h"
#include "app/sound/channel/ChannelPanel.h"
#include "app/sound/ftt/FttPanel.h"
#include "app/sound/lifter/LifterPanel.h"
#include "app/sound/none/NoEffectPanel.h"
#include "app/sound/stamp/StampPanel.h"
#include "app/sound/stretch/StretchPanel.h"

namespace rahmonic {
namespace {

template <typename Settings, typename Panel>
PanelTable::Row row(const QString& name) {
    return {effectKindOf<Settings>, name,
            [](SoundHost& host) -> std::unique_ptr<EffectPanel> { return std::make_unique<Panel>(host); }};
}

} // namespace

// The array's size is deduced, so that a missing row does not compile.
PanelTable::Rows PanelTable::rows() {
    return std::array{
        row<NoEffectSettings, NoEffectPanel>(tr("None")),
        row<LifterSettings, LifterPanel>(tr("Lifter")),
        row<ChannelSettings, ChannelPanel>(tr("Channel vocoder")),
        row<StampSettings, StampPanel>(tr("Timbre stamp")),
        row<AdditiveSettings, AdditivePanel>(tr("Phase vocoder")),
        row<StretchSettings, StretchPanel>(tr("Stretch and pitch shift")),
        row<FttSettings, FttPanel>(tr("Ear-adapted FTT")),
    };
}

PanelTable::Row PanelTable::of(EffectKind kind) {
    const Rows all = rows();
    return *std::ranges::find(all, kind, &Row::kind);
}

} // namespace rahmonic
