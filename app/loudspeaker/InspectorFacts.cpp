// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/loudspeaker/InspectorFacts.h"

#include "app/loudspeaker/FitFacts.h"
#include "app/messages/Wording.h"
#include "core/loudspeaker/response/PortTuning.h"
#include "core/measure/MeasureCode.h"
#include "widgets/style/Text.h"

#include <QLocale>

#include <numeric>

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

/// If every reflection has a lifter, the middle of what is left of the gate.
double firstFreeReflectionMs(const InspectorState& state) {
    double lastMs = 0;
    std::vector<Range> taken;
    for (const Lifter& lifter : state.lifters) {
        taken.push_back({lifter.positionMs - lifter.lengthMs / 2, lifter.positionMs + lifter.lengthMs / 2});
        lastMs = std::max(lastMs, taken.back().highest);
    }
    const double reachMs = state.driver.clean.stopMs ? state.gateMs.highest - state.arrivalMs : HUGE_VAL;
    for (const Reflection& reflection : state.reflections) {
        if (reflection.delayMs < reachMs &&
            std::ranges::none_of(taken, [&](Range range) { return range.contains(reflection.delayMs); }))
            return reflection.delayMs;
    }
    constexpr double furthestMs = 10;
    return std::midpoint(lastMs, std::min(state.gateMs.highest - state.arrivalMs, lastMs + furthestMs));
}

/// To the far field that was opened last before it, or else to the first one after it.
std::optional<NearFieldOffer> nearFieldOfferFor(const Project& project, const Driver& driver,
                                                const Analysis& analysis) {
    std::optional<NearFieldOffer> offer;
    for (const Analysed& other : analysis.others) {
        const Fit* fit = other.cleaned ? other.cleaned->fit.get() : nullptr;
        const bool isTweeter = fit != nullptr && fit->report.kinds.front().box == BoxType::Unknown;
        const bool isFar =
            other.cleaned && other.measurement->role == Role::FarField && !other.nearFieldGuess && !isTweeter;
        if (isFar && other.driver->id != driver.id && findById(project.drivers, other.driver->id) &&
            (!offer || other.driver->id < driver.id))
            offer = {other.driver->id, QString::fromStdString(other.driver->name), *analysis.current.nearFieldGuess};
    }
    return offer;
}

void addFitFacts(InspectorState& state, const Analysed& analysed) {
    const CleanSettings& settings = state.driver.clean;
    const Fit* fit = analysed.cleaned ? analysed.cleaned->fit.get() : nullptr;
    state.fitFailed = analysed.cleaned && analysed.cleaned->fallback;
    state.lifters = settings.fitLifters;
    state.spans = settings.fit.spans.value_or(fit != nullptr ? fit->spans : std::vector<ReflectionSpan>{});
    if (fit == nullptr)
        return;
    // While a lifter is dragged, the settings are newer than the fit.
    if (analysed.driver->clean.fitLifters == settings.fitLifters)
        state.lifters = analysed.cleaned->lifters;
    for (const Reflection& echo : fit->earlyEchoes) {
        const auto isOnIt = [&](const Lifter& lifter) {
            return std::abs(lifter.positionMs - echo.delayMs) <= lifter.lengthMs / 2;
        };
        if (!state.earlyEchoMs && std::ranges::none_of(state.lifters, isOnIt))
            state.earlyEchoMs = echo.delayMs;
    }
    state.report = FitFacts::reportOf(fit->report, analysed.evidence);
    state.advice = FitFacts::adviceOf(fit->report.next);
    state.adviceIsNearField =
        fit->report.next == NextMeasurement::NearField || fit->report.next == NextMeasurement::BaffleSize;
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
    if (state.fits())
        addFitFacts(state, analysed);
    state.reflections = analysed.survey->reflections;
    state.spikes = analysed.spikes;
    // Whoever has placed lifters on a measurement takes it for a far field.
    const bool liftered = (settings.lifters && !settings.lifters->empty()) || !settings.fitLifters.empty();
    if (analysed.nearFieldGuess && driver.measurements.size() == 1 && !liftered)
        state.nearFieldOffer = nearFieldOfferFor(project, driver, analysis);
    state.selected = std::min(selected, std::max<std::size_t>(state.lifters.size() + state.spans.size(), 1) - 1);
    state.nextReflectionMs = firstFreeReflectionMs(state);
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
    if (!cleaned.fit)
        return tr("Not to be trusted below %1.").arg(frequencyText(*fromHz));
    const TrustedRange& trusted = *cleaned.fit->trusted;
    QString verdict = trusted.toHz
                          ? tr("Good to ±2 dB from %1 to %2.").arg(frequencyText(*fromHz), frequencyText(*trusted.toHz))
                          : tr("Good to ±2 dB above %1.").arg(frequencyText(*fromHz));
    QStringList exceptions;
    for (const Range& hz : trusted.exceptHz)
        exceptions << frequencyText(std::sqrt(hz.lowest * hz.highest));
    if (!exceptions.isEmpty())
        verdict += ' ' + tr("Not so near %1.").arg(QLocale().createSeparatedList(exceptions));
    return verdict;
}

} // namespace rahmonic
