// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/CleanOptions.h"

#include "app/cli/Console.h"
#include "core/loudspeaker/clean/Lifters.h"

#include "core/loudspeaker/clean/FitLifters.h"
#include "core/project/Loading.h"
#include <fmt/format.h>

namespace rahmonic::cli {
namespace {

/// Each kind of lifter stands in for the method "lifters".
std::string methodNames() {
    std::string names;
    for (const std::string_view name : enumNames(Method{})) {
        if (name != nameOf(Method::Lifters))
            names.append(name).append("|");
    }
    for (const std::string_view name : enumNames(LifterKind{}))
        names.append(name).append("|");
    names.pop_back();
    return names;
}

/// The text before the first of `separators`, and the text after it if there is one.
std::pair<std::string, std::optional<std::string>> splitOnce(const std::string& text, const char* separators) {
    const std::size_t at = text.find_first_of(separators);
    if (at == std::string::npos)
        return {text, std::nullopt};
    return {text.substr(0, at), text.substr(at + 1)};
}

ReflectionSpan parseSpan(const std::string& text) {
    const auto parts = splitOnce(text, ":");
    if (!parts.second)
        throw UsageError(fmt::format("\"{}\" is not of the form FROM:TO", text));
    const ReflectionSpan span{parseNumber(parts.first, ReflectionSpan::rangeMs),
                              parseNumber(*parts.second, ReflectionSpan::rangeMs)};
    if (span.fromMs >= span.toMs)
        throw UsageError(fmt::format("{} must end after it begins", text));
    return span;
}

} // namespace

void declareGateOptions(Arguments& arguments, CleanSettings& settings) {
    arguments.number("--start", settings, &CleanSettings::startMs,
                     "Where the gate opens, in ms on the file's time axis");
    arguments.number("--stop", settings, &CleanSettings::stopMs,
                     "Where the gate closes, in ms on the file's time axis");
    arguments.choice("--window", settings.window, "The gate's window shape");
    arguments.number("--taper", settings, &CleanSettings::taperShare, "The share of the gate that the half Hann takes");
}

Baffle parseBaffle(const std::string& text) {
    const auto parts = splitOnce(text, "xX");
    if (!parts.second)
        throw UsageError(fmt::format("\"{}\" is not of the form WIDTHxHEIGHT", text));
    return {parseNumber(parts.first, Baffle::sideRangeMm), parseNumber(*parts.second, Baffle::sideRangeMm)};
}

void CleanOptions::declare(Arguments& arguments) {
    declareMethod(arguments);
    declareFit(arguments);
    declareOutput(arguments);
    input.declare(arguments);
}

void CleanOptions::declareMethod(Arguments& arguments) {
    CleanSettings& settings = m_driver.clean;
    const auto parseMethod = [this, &settings](const std::string& text) {
        const std::optional<LifterKind> kind = enumNamed<LifterKind>(text);
        const std::optional<Method> method = kind ? Method::Lifters : enumNamed<Method>(text);
        if (!method)
            throw UsageError(fmt::format("\"{}\" is not one of {}", text, methodNames()));
        settings.method = *method;
        settings.foundLifterKind = kind.value_or(CleanSettings{}.foundLifterKind);
        m_methodGiven = true;
    };
    const auto parseLifter = [this](const std::string& text) {
        const auto parts = splitOnce(text, ":");
        m_lifters.push_back({parseNumber(parts.first, Lifter::positionRangeMs), std::nullopt});
        if (parts.second)
            m_lifters.back().lengthMs = parseNumber(*parts.second, Lifter::lengthRangeMs);
    };
    const auto parseRahmonics = [this](const std::string& text) {
        if (text != "yes" && text != "no")
            throw UsageError(fmt::format("\"{}\" is not one of yes|no", text));
        m_rahmonics = text == "yes";
    };
    arguments.custom("--method", methodNames(), parseMethod,
                     Arguments::withDefault("How to remove reflections",
                                            fmt::format("{}, or {} if --lifter is given", nameOf(settings.method),
                                                        nameOf(settings.foundLifterKind))));
    declareGateOptions(arguments, settings);
    arguments.number("--cycles", settings, &CleanSettings::fdwCycles, "The width of the frequency-dependent window");
    arguments.custom("--lifter", "MS[:WIDTH_MS]", parseLifter,
                     "A lifter, in ms after the arrival; repeatable (default: found from the file)");
    arguments.choice("--lifter-shape", m_lifterShape, "The shape of a notch, bridge or smoothing lifter");
    arguments.custom("--rahmonics", "yes|no", parseRahmonics,
                     "Whether a lifter acts at its multiples too (default: a bridge does, a notch does not)");
    arguments.choice("--edit", settings.edited, "The cepstrum that lifters edit");
    arguments.number("--weighting", settings, &CleanSettings::weightingDbPerMs,
                     "Exponential weighting for the lifters, in dB per ms");
}

void CleanOptions::declareFit(Arguments& arguments) {
    FitSettings& fit = m_driver.clean.fit;
    const auto addSpan = [&fit](const std::string& text) {
        if (!fit.spans)
            fit.spans.emplace();
        if (text != "none")
            fit.spans->push_back(parseSpan(text));
    };
    arguments.custom("--reflection", "FROM:TO|none", addSpan,
                     "A span that the fit passes over, in ms after the arrival; repeatable (default: found)");
    arguments.choice("--box", fit.box, "The kind of box, for the fit");
    arguments.number("--port", fit, &FitSettings::portHz, "The port's tuning in Hz, for the fit");
    arguments.number("--distance", m_first, &Measurement::distanceM,
                     "The microphone's distance in m, of the first input, for the fit (default: estimated)");
    arguments.path("--near", m_nearFile,
                   "A raw near-field response, of the cone or of cone and ports summed, for the fit");
    arguments.custom(
        "--baffle", "WIDTHxHEIGHT", [this](const std::string& text) { m_driver.baffle = parseBaffle(text); },
        "The baffle in mm, which gives the near field its baffle step");
}

void CleanOptions::declareOutput(Arguments& arguments) {
    const auto parseFrom = [this](const std::string& text) {
        if (text == "trusted")
            exported.trustedOnly = true;
        else
            exported.fromHz = parseNumber(text, ExportSettings::frequencyRangeHz);
    };
    arguments.number("--delay", m_driver, &Driver::timeZeroMs,
                     "The delay in ms to take out of the phase; 0 keeps the file's time zero (default: the arrival)");
    arguments.custom("--from", "HZ|trusted", parseFrom,
                     Arguments::withDefault("The lowest frequency to write", fmt::format("{:g}", exported.fromHz)));
    arguments.number("--to", exported, &ExportSettings::toHz,
                     "The highest frequency to write (default: below half the rate)");
    arguments.number("--ppo", exported, &ExportSettings::pointsPerOctave, "Points per octave");
    arguments.number("--smooth", m_driver, &Driver::smoothing, "Smooth to 1/N octave; 0 is none");
    arguments.choice("--curve", exported.curve, "What a text file holds");
    arguments.choice("--stage", exported.stage, "The result, the gate alone or the whole file");
    arguments.choice("--kind", exported.cepstrum, "The cepstrum of --curve cepstrum and MAT files");
    arguments.path("--mic-cal", m_calibrationFile,
                   "A microphone calibration to subtract, or none (default: the one stored with the measurement)");
    arguments.flag("--spl", m_driver.statedSpl, "Give dB SPL, if the file or the calibration says how");
    arguments.number("--spl-offset", m_driver, &Driver::splOffsetDb, "Give dB SPL by adding this many dB");
    arguments.number("--offset", m_driver, &Driver::offsetDb, "Add this many dB");
    arguments.number("--add-delay", m_driver, &Driver::delayMs, "Delay the driver by this many ms");
    arguments.flag("--invert", m_driver.inverted, "Invert the polarity");
}

std::vector<std::filesystem::path> CleanOptions::inputsWith(std::vector<std::filesystem::path> files) const {
    files.insert(files.end(), {m_calibrationFile, m_nearFile});
    return files;
}

CleanSettings CleanOptions::settingsFor(const Measurement& measurement) const {
    CleanSettings settings = m_driver.clean;
    settings.foundLifterShape = m_lifterShape;
    settings.foundLifterRahmonics = m_rahmonics;
    if (m_lifters.empty() || !measurement.impulse)
        return settings;
    const bool withFit = settings.method == Method::Fit;
    const Survey survey =
        withFit ? naming(measurement.source, [&] { return surveyOf(*measurement.impulse); }) : Survey{};
    std::vector<Lifter>& lifters = withFit ? settings.fitLifters : settings.lifters.emplace();
    for (const TypedLifter& typed : m_lifters) {
        Lifter lifter = withFit ? fitLifterAt(typed.positionMs, survey.reflections)
                                : lifterAt(settings.foundLifterKind, typed.positionMs, measurement.impulse->rateHz);
        lifter.lengthMs = typed.lengthMs.value_or(lifter.lengthMs);
        lifter.shape = m_lifterShape.value_or(lifter.shape);
        lifter.rahmonics = m_rahmonics.value_or(lifter.rahmonics);
        lifters.push_back(lifter);
    }
    return settings;
}

void CleanOptions::prepare() {
    if (!m_methodGiven && !m_lifters.empty())
        m_driver.clean.method = Method::Lifters;
    const CleanSettings& given = m_driver.clean;
    const Method method = given.method;
    const auto check = [](bool isGiven, bool isUsed, std::string_view options, std::string_view needed) {
        if (isGiven && !isUsed)
            warnOfNoEffect(options, needed);
    };
    check(given.startMs || given.stopMs, method != Method::None, "--start or --stop", "a method with a gate");
    check(!m_lifters.empty(), method == Method::Lifters || method == Method::Fit, "--lifter",
          "the fit or a lifter as --method");
    check(given.weightingDbPerMs != 0, method == Method::Lifters, "--weighting", "a lifter as --method");
    check(given.fit != FitSettings{}, method == Method::Fit, "--reflection, --box or --port", "--method fit");

    if (!m_calibrationFile.empty() && m_calibrationFile != "none")
        m_driver.calibration = std::make_shared<const Calibration>(loadCalibration(m_calibrationFile));
    if (!m_nearFile.empty()) { // only the rate applies, since the other input options describe the far field's file
        m_driver.measurements = readDriver(m_nearFile, {.rateHz = input.import.rateHz}).measurements;
        m_driver.measurements.front().role = Role::NearCone;
    }
}

void CleanOptions::applyTo(Driver& driver) {
    if (!std::exchange(m_prepared, true))
        prepare();
    Driver loaded = std::exchange(driver, m_driver);
    driver.name = std::move(loaded.name);
    if (m_calibrationFile.empty())
        driver.calibration = loaded.calibration;
    driver.measurements.insert(driver.measurements.begin(), loaded.measurements.begin(), loaded.measurements.end());

    const SharedImpulse& impulse = driver.measurements.front().impulse;
    driver.clean = settingsFor(driver.measurements.front());
    if (m_first.distanceM)
        driver.measurements.front().distanceM = m_first.distanceM;
    if (impulse && impulse->splOffsetDb && !driver.statedSpl && !driver.splOffsetDb &&
        !std::exchange(m_warnedOfLevel, true))
        fmt::print(stderr,
                   "warning: the file states its level, which is not applied; --spl gives dB SPL ({:+.2f} dB)\n",
                   *impulse->splOffsetDb);
}

void CleanOptions::warnOfChosenCurve() const {
    if (exported.curve != ExportSettings{}.curve || exported.cepstrum != ExportSettings{}.cepstrum)
        warnOfNoEffect("--curve or --kind", "a command that writes one curve, such as clean");
}

Driver readDriver(const std::filesystem::path& file, const ImportOptions& options) {
    std::vector<Message> warnings;
    Driver driver = loadDriver(file, options, warnings);
    printWarnings(warnings, toUtf8(file));
    return driver;
}

} // namespace rahmonic::cli
