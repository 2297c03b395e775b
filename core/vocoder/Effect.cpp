// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/Effect.h"

#include "core/vocoder/common/ChannelCode.h"
#include "core/vocoder/common/FrameSize.h"
#include "core/vocoder/common/SoundParts.h"
#include "core/vocoder/stream/HopProcessor.h"

namespace rahmonic {
namespace {

template <class Settings>
concept Streamed = requires { effectRowOf<Settings>().make; };

/// Calls `work` with the settings of an effect that streams.
template <class Result>
Result visitStreamed(const Effect& effect, const auto& work) {
    return std::visit(
        [&]<class Settings>(const Settings& settings) -> Result {
            if constexpr (Streamed<Settings>)
                return work(settings);
            else
                throw std::logic_error("this effect does not stream");
        },
        effect.settings);
}

SharedSound playedCarrier(const Effect& effect) {
    return effect.playsFile() ? effect.carrier : nullptr;
}

void checkSamples(const Sound& sound, ChannelCode refusal) {
    for (const std::vector<float>& samples : sound.channels) {
        const auto wild =
            std::ranges::find_if(samples, [](float x) { return std::abs(x) >= HopProcessor::largestSample; });
        if (wild != samples.end())
            throw Error(refusal, {static_cast<double>(wild - samples.begin()) / sound.rateHz});
    }
}

std::optional<Sound> renderStreamed(const Sound& input, const Effect& effect, StreamPart part,
                                    const Progress& progress) {
    const SharedSound carrier = streamSetup(effect, input.rateHz).carrier;
    checkSamples(input, ChannelCode::WildInput);
    if (carrier)
        checkSamples(*carrier, ChannelCode::WildCarrier);
    const auto make = [&](std::size_t channel) {
        return makeProcessor(effect, {input.rateHz, carrier, channel, input.frames(), &input,
                                      part.start > 0 ? effect.knownInput : nullptr});
    };
    return render(input, part, effect.resultChannels(input), make, progress);
}

} // namespace

bool Effect::streams() const {
    return std::visit([]<class Settings>(const Settings&) { return Streamed<Settings>; }, settings);
}

bool Effect::needsWholeSound() const {
    return std::visit(
        [](const auto& own) {
            if constexpr (requires { own.needsWholeSound(); })
                return own.needsWholeSound();
            else
                return false;
        },
        settings);
}

const CarrierSettings* Effect::carrierSettings() const {
    return std::visit(
        [](const auto& own) -> const CarrierSettings* {
            if constexpr (requires { own.carrier; })
                return &own.carrier;
            else
                return nullptr;
        },
        settings);
}

bool Effect::playsFile() const {
    return carrierSettings() != nullptr && carrierSettings()->kind == CarrierKind::File;
}

std::size_t Effect::resultChannels(const Sound& input) const {
    const bool widens = playsFile() && carrier && !input.channels.empty();
    return widens ? std::max(input.channels.size(), carrier->channels.size()) : input.channels.size();
}

Effect Effect::live() const {
    Effect live{settings, carrier};
    std::visit(
        [](auto& own) {
            if constexpr (requires { own.dropTimes(); })
                own.dropTimes();
        },
        live.settings);
    return live;
}

std::optional<Sound> render(const Sound& input, const Effect& effect, const Progress& progress) {
    return std::visit(
        [&]<class Settings>(const Settings& settings) {
            if constexpr (Streamed<Settings>)
                return renderStreamed(input, effect, {.end = input.frames()}, progress);
            else
                return effectRowOf<Settings>().render(input, settings, progress);
        },
        effect.settings);
}

std::optional<Sound> renderPassage(const Sound& input, const Effect& effect, Range seconds, const Progress& progress) {
    // Time for envelopes and levels to settle, and for the longest window of the other effects.
    constexpr double leadInSeconds = 3;
    constexpr double marginSeconds = 0.4;
    const auto [first, end] = framesWithin(input, seconds);
    const auto cutOut = [&, first = first, end = end](const std::optional<Sound>& result, std::int64_t from,
                                                      std::int64_t to) {
        return result ? std::optional(partOfResult(*result, to - from, {first - from, end - from})) : std::nullopt;
    };
    if (input.seconds() <= longestShortSoundSeconds || effect.needsWholeSound())
        return cutOut(render(input, effect, progress), 0, input.frames());
    if (effect.streams()) {
        const std::int64_t start = std::max<std::int64_t>(first - std::llround(leadInSeconds * input.rateHz), 0);
        return renderStreamed(input, effect, {start, first, end}, progress);
    }
    const auto [from, to] = framesWithin(input, {seconds.lowest - marginSeconds, seconds.highest + marginSeconds});
    Effect shifted = effect;
    std::visit([early = static_cast<double>(from) / input.rateHz](auto& own) { shiftTimes(own, -early); },
               shifted.settings);
    return cutOut(render(partOfSound(input, from, to), shifted, progress), from, to);
}

void checkStream(const Effect& effect, double rateHz) {
    visitStreamed<void>(effect, [](const auto& settings) { checkRanges(settings); });
    standardHopFrames(rateHz);
}

StreamSetup streamSetup(const Effect& effect, double rateHz, std::size_t channel) {
    checkStream(effect, rateHz);
    return {.rateHz = rateHz,
            .carrier = carrierAtRate(playedCarrier(effect), rateHz),
            .channel = channel,
            .rehearsal = effect.knownInput};
}

std::unique_ptr<HopProcessor> makeProcessor(const Effect& effect, const StreamSetup& setup) {
    return visitStreamed<std::unique_ptr<HopProcessor>>(effect, [&]<class Settings>(const Settings& settings) {
        return effectRowOf<Settings>().make(settings, setup);
    });
}

std::unique_ptr<Processor> makeProcessor(const Effect& effect, double rateHz, std::size_t channel) {
    return makeProcessor(effect, streamSetup(effect, rateHz, channel));
}

bool canBeTuned(const Effect& from, const Effect& to) {
    if (from.kind() != to.kind() || playedCarrier(from) != playedCarrier(to) || from.knownInput != to.knownInput)
        return false;
    return visitStreamed<bool>(from, [&]<class Settings>(const Settings& settings) {
        return settings.sameStructure(std::get<Settings>(to.settings));
    });
}

void tune(HopProcessor& processor, const Effect& effect) {
    visitStreamed<void>(effect, [&]<class Settings>(const Settings& settings) {
        static_cast<TunableProcessor<Settings>&>(processor).tune(settings);
    });
}

} // namespace rahmonic
