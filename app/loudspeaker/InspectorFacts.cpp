// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/loudspeaker/InspectorFacts.h"

#include "app/messages/Wording.h"
#include "core/loudspeaker/fit/TrustedRange.h"
#include "core/loudspeaker/response/PortTuning.h"
#include "core/measure/MeasureCode.h"
#include "widgets/style/Text.h"

namespace rahmonic {
namespace {

std::optional<double> portHzOf(const Measurement& measurement) {
    return measurement.role == Role::Impedance ? portTuningHz(*measurement.curve) : std::nullopt;
}

/// From the driver's own impedance, or else from one that is open by itself.
std::optional<double> offeredPortHz(const Project& project, const Driver& driver) {
    std::optional<double> offered;
    for (const SharedDriver& each : project.drivers) {
        for (const Measurement& measurement : each->measurements) {
            const auto hz =
                each->id == driver.id || each->measurements.size() == 1 ? portHzOf(measurement) : std::nullopt;
            if (hz && FitSettings::portRangeHz.contains(*hz) && (!offered || each->id == driver.id))
                offered = hz;
        }
    }
    return offered;
}

double firstFreeReflectionMs(const InspectorState& state, const Survey& survey) {
    std::vector<Range> taken;
    taken.reserve(state.lifters.size() + state.spans.size());
    for (const Lifter& lifter : state.lifters)
        taken.push_back({lifter.positionMs - lifter.lengthMs / 2, lifter.positionMs + lifter.lengthMs / 2});
    for (const ReflectionSpan& span : state.spans)
        taken.push_back({span.fromMs, span.toMs});
    for (const Reflection& reflection : survey.reflections) {
        if (std::ranges::none_of(taken, [&](Range range) { return range.contains(reflection.delayMs); }))
            return reflection.delayMs;
    }
    return taken.empty() ? 5 : std::ranges::max(taken, {}, &Range::highest).highest + 2;
}

/// A take without a timing reference was moved to where it is, so an equal time zero means nothing.
bool lacksTimingReference(const Driver& driver) {
    const Measurement& main = *mainMeasurement(driver);
    return main.quality && main.timeReference == TimeReference::None;
}

QStringList warningsOf(const Analysed& analysed) {
    std::vector<Message> messages = analysed.warnings;
    std::ranges::copy(analysed.cepstrumWarnings, std::back_inserter(messages));
    if (lacksTimingReference(*analysed.driver))
        messages.push_back({MeasureCode::NoTimingReference});
    if (analysed.error)
        messages = {*analysed.error};
    QStringList lines;
    for (Message& message : messages) {
        message.source.clear(); // the list shows which file this is
        lines << describe(message);
    }
    lines.removeDuplicates();
    return lines;
}

} // namespace

InspectorState InspectorFacts::stateOf(const Project& project, const Driver& driver, const Measurement& measurement,
                                       const Analysis& analysis, std::size_t selected) {
    const Analysed& analysed = analysis.current;
    InspectorState state{driver, static_cast<std::size_t>(&measurement - driver.measurements.data()),
                         project.soundSpeedMps};
    state.foundTimeZeroMs = analysis.arrivalMs;
    for (const SharedDriver& other : project.drivers) {
        const auto found = analysis.timeZerosMs.find(other->id);
        if (found != analysis.timeZerosMs.end() && other->id != driver.id && isTimed(driver) &&
            !lacksTimingReference(driver) && !lacksTimingReference(*other))
            state.otherTimeZeros.push_back(
                {other->id, QString::fromStdString(other->name), other->timeZeroMs.value_or(found->second)});
    }
    state.impedancePortHz = offeredPortHz(project, driver);
    state.verdict = verdictOf(analysed);
    state.warnings = warningsOf(analysed);
    if (!analysed.survey)
        return state;

    const CleanSettings& settings = driver.clean;
    const Cleaned* cleaned = analysed.cleaned.get();
    state.rateHz = measurement.impulse->rateHz;
    state.arrivalMs = cleaned != nullptr ? cleaned->arrivalMs : analysed.survey->arrival.peakMs;
    const Gate found = cleaned != nullptr ? cleaned->gate : Gate{state.arrivalMs - 1, state.arrivalMs + 4};
    state.gateMs = {settings.startMs.value_or(found.startMs), settings.stopMs.value_or(found.stopMs)};
    if (settings.method == Method::Lifters)
        state.lifters = settings.lifters.value_or(cleaned != nullptr ? cleaned->lifters : std::vector<Lifter>{});
    if (settings.method == Method::Fit && settings.fit.spans)
        state.spans = *settings.fit.spans;
    else if (settings.method == Method::Fit && cleaned != nullptr && cleaned->fit)
        state.spans = cleaned->fit->spans;
    state.selected = std::min(selected, std::max<std::size_t>(state.lifters.size() + state.spans.size(), 1) - 1);
    state.nextReflectionMs = firstFreeReflectionMs(state, *analysed.survey);
    return state;
}

QString InspectorFacts::verdictOf(const Analysed& analysed) {
    if (const auto hz = portHzOf(*analysed.measurement))
        return tr("The port is tuned to %1.").arg(frequencyText(*hz));
    if (!analysed.cleaned)
        return {};
    const Cleaned& cleaned = *analysed.cleaned;
    if (cleaned.method == Method::None)
        return tr("The whole file, with no gate.");
    const std::optional<double> fromHz = trustedFromHz(cleaned);
    if (!fromHz)
        return tr("No range is good to ±2 dB. See the uncertainty.");
    if (const auto toHz = cleaned.fit ? trustedToHz(*cleaned.fit) : std::nullopt)
        return tr("Good to ±2 dB from %1 to %2.").arg(frequencyText(*fromHz), frequencyText(*toHz));
    return (cleaned.fit ? tr("Good to ±2 dB above %1.") : tr("Not to be trusted below %1."))
        .arg(frequencyText(*fromHz));
}

} // namespace rahmonic
