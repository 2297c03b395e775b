// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/vocoder/additive/Additive.h"
#include "core/vocoder/channel/ChannelEffect.h"
#include "core/vocoder/ftt/Ftt.h"
#include "core/vocoder/lifter/LifterEffect.h"
#include "core/vocoder/none/NoEffect.h"
#include "core/vocoder/stamp/StampEffect.h"
#include "core/vocoder/stretch/Stretch.h"

#include <tuple>
#include <variant>

namespace rahmonic {

// An effect is known by its settings struct, which may have these members:
//
//     CarrierSettings carrier;   it plays a carrier, which can be another sound
//     void dropUnheard();        resets what does not change the result, so that editing it renders nothing
//     bool needsWholeSound();    whether a passage cannot be rendered alone
//     void shiftTimes(seconds);  moves what names a time in the file, for a sound whose start is cut off
//     void dropTimes();          removes what names a time in the file, which means nothing to a microphone

/// An effect that needs the whole sound. Its function returns nothing if cancelled.
template <class EffectsSettings>
struct RenderedEffect {
    using Settings = EffectsSettings;
    const char* name; ///< its key in a project file
    std::optional<Sound> (*render)(const Sound&, const Settings&, const Progress&);
};

/// An effect that runs while the sound plays, and on the microphone. Its function makes a TunableProcessor<Settings>,
/// and its settings have sameStructure().
template <class EffectsSettings>
struct StreamedEffect {
    using Settings = EffectsSettings;
    const char* name;
    std::unique_ptr<HopProcessor> (*make)(const Settings&, const StreamSetup&);
};

inline constexpr std::tuple effectTable{
    StreamedEffect<ChannelSettings>{"channel", makeChannelVocoder},
    StreamedEffect<StampSettings>{"stamp", makeTimbreStamp},
    RenderedEffect<AdditiveSettings>{"additive", renderAdditive},
    RenderedEffect<StretchSettings>{"stretch", renderStretch},
    RenderedEffect<FttSettings>{"ftt", renderFtt},
    RenderedEffect<NoEffectSettings>{"none", renderUnchanged},
    RenderedEffect<LifterSettings>{"lifter", renderLifter},
};

// All that follows is derived from the table.

namespace detail {
template <template <class...> class Holder, class... Rows>
Holder<typename Rows::Settings...> settingsIn(const std::tuple<Rows...>& table);
}

/// The settings of any one effect, and those of every effect.
using EffectSettings = decltype(detail::settingsIn<std::variant>(effectTable));
using AllEffectSettings = decltype(detail::settingsIn<std::tuple>(effectTable));

/// The number of a row.
enum class EffectKind : std::uint8_t {};

constexpr auto enumNames(EffectKind /*tag*/) {
    return std::apply([](const auto&... rows) { return std::array{std::string_view(rows.name)...}; }, effectTable);
}

/// Calls `visit` with each row, in order.
constexpr void forEachEffect(auto&& visit) {
    std::apply([&](const auto&... rows) { (visit(rows), ...); }, effectTable);
}

template <class Settings>
inline constexpr EffectKind effectKindOf = std::apply(
    []<class... Rows>(const Rows&...) {
        const std::array matches{std::same_as<Settings, typename Rows::Settings>...};
        return static_cast<EffectKind>(std::ranges::find(matches, true) - matches.begin());
    },
    effectTable);

void shiftTimes(auto& settings, double seconds) {
    if constexpr (requires { settings.shiftTimes(seconds); })
        settings.shiftTimes(seconds);
}

template <class Settings>
constexpr const auto& effectRowOf() {
    return std::get<static_cast<std::size_t>(effectKindOf<Settings>)>(effectTable);
}

} // namespace rahmonic
