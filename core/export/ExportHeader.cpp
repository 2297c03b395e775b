// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/export/ExportHeader.h"

#include "core/base/Version.h"
#include "core/loudspeaker/driver/Result.h"

#include "core/export/FitText.h"
#include "core/io/TextRow.h"
#include "core/loudspeaker/clean/Lifters.h"
#include <fmt/format.h>

namespace rahmonic {
namespace {

std::string sourceLine(const Measurement& measurement) {
    const std::filesystem::path file = pathFromUtf8(measurement.source).filename();
    if (file.empty())
        return "Source: " + measurement.name;
    const bool namedByFile = measurement.name.empty() || measurement.name == toUtf8(file.stem());
    return "Source: " + toUtf8(file) + (namedByFile ? "" : " (" + measurement.name + ")");
}

std::string methodName(const Cleaned& cleaned) {
    if (cleaned.fallback)
        return "gate (the fit had nothing to go on)";
    if (cleaned.method == Method::Fdw)
        return fmt::format("fdw, {:g} cycles", cleaned.fdwCycles);
    if (cleaned.method != Method::Lifters)
        return std::string(nameOf(cleaned.method));
    std::string kinds;
    for (const Lifter& lifter : cleaned.lifters) {
        if (lifter.enabled && kinds.find(nameOf(lifter.kind)) == std::string::npos)
            kinds += fmt::format("{}{}", kinds.empty() ? "" : " + ", nameOf(lifter.kind));
    }
    return kinds.empty() ? "gate (no lifter)" : fmt::format("{} on the {} cepstrum", kinds, nameOf(cleaned.edited));
}

std::string windowLine(const Gate& gate) {
    const std::string shape = gate.shape == GateShape::Hann
                                  ? fmt::format("hann over the last {:.3g} %", 100 * gate.taperShare)
                                  : "rectangular";
    return fmt::format("Window: {:.3f} to {:.3f} ms, {}", gate.startMs, gate.stopMs, shape);
}

std::string lifterLine(const Lifter& lifter) {
    const LifterTraits traits = traitsOf(lifter.kind);
    if (!traits.hasLength)
        return fmt::format("Lifter: {} from {:.3f} ms", nameOf(lifter.kind), lifter.positionMs);
    return fmt::format("Lifter: {} at {:.3f} ms, {:.3f} ms long{}{}", nameOf(lifter.kind), lifter.positionMs,
                       lifter.lengthMs, traits.shaped ? fmt::format(", {}", nameOf(lifter.shape)) : "",
                       traits.centred && lifter.rahmonics ? ", with rahmonics" : "");
}

std::string trustedLine(const Cleaned& cleaned, Stage stage) {
    if (stage == Stage::Unwindowed || cleaned.method == Method::None)
        return "Trusted: not assessed; reflections are included";
    if (stage == Stage::Before)
        return trustedLine(gateAloneOf(cleaned), Stage::After);
    if (cleaned.keptEchoGain > 0)
        return fmt::format("Trusted: above {:.0f} Hz, but for the ripple of a reflection inside the window",
                           trustedFromHz(cleaned).value_or(0));
    if (cleaned.method == Method::Gate)
        return fmt::format("Trusted: above {:.0f} Hz, which the window resolves", cleaned.resolvedFromHz);
    if (!cleaned.fit)
        return fmt::format("Trusted: above {:.0f} Hz, as a rule of thumb", trustedFromHz(cleaned).value_or(0));
    return trustedLineOf(*cleaned.fit);
}

} // namespace

std::vector<std::string> methodLines(const Result& result, const ExportSettings& settings) {
    std::vector<std::string> lines{fmt::format("Written by Rahmonic {}", version()), sourceLine(result.measurement)};
    if (settings.stage == Stage::After || !result.cleaned) { // the other stages rest on no evidence
        if (result.evidence.bassModel)
            lines.push_back("Bass model: " + *result.evidence.bassModel);
        for (const std::string& name : result.evidence.otherDistances)
            lines.push_back("Other distance: " + name);
        for (const std::string& name : result.evidence.nearFields)
            lines.push_back("Near field: " + name);
    }
    lines.insert(lines.end(), result.notes.begin(), result.notes.end());
    if (const std::optional<double> hz = result.measurement.modelledBelowHz)
        lines.push_back(fmt::format("Modelled: below {:.0f} Hz", *hz));
    for (LineReader note(result.measurement.note); const auto line = note.next();)
        lines.push_back("Note: " + std::string(*line));
    if (!result.cleaned)
        return lines;
    const Cleaned& cleaned = *result.cleaned;
    if (settings.stage == Stage::Unwindowed || cleaned.method == Method::None) {
        lines.insert(lines.end(), {"Method: none", "Window: none"});
    } else {
        lines.push_back("Method: " + (settings.stage == Stage::Before ? "gate" : methodName(cleaned)));
        lines.push_back(windowLine(cleaned.gate));
    }
    if (settings.stage == Stage::After) {
        for (const Lifter& lifter : cleaned.lifters) {
            if (lifter.enabled)
                lines.push_back(lifterLine(lifter));
        }
    }
    if (cleaned.weightingDbPerMs != 0 && settings.stage != Stage::Unwindowed)
        lines.push_back(fmt::format("Weighting of the cepstrum: {:g} dB/ms", cleaned.weightingDbPerMs));
    return lines;
}

std::vector<std::string> adjustmentLines(const Result& result) {
    const Adjustment& adjustment = result.adjustment;
    std::vector<std::string> lines{"Microphone correction: " +
                                   (adjustment.calibration ? "calibration " + adjustment.calibration->name : "none")};
    if (adjustment.offsetDb != 0)
        lines.push_back(fmt::format("Level offset: {:+g} dB", adjustment.offsetDb));
    if (adjustment.delayMs != 0)
        lines.push_back(fmt::format("Driver moved by: {:+g} ms", adjustment.delayMs));
    if (adjustment.inverted)
        lines.emplace_back("Polarity: inverted");
    return lines;
}

std::vector<std::string> spectrumLines(const Result& result, const ExportSettings& settings) {
    std::vector<std::string> lines;
    if (result.adjustment.splOffsetDb)
        lines.push_back(fmt::format("Levels: dB SPL, by an offset of {:+g} dB", *result.adjustment.splOffsetDb));
    lines.push_back(fmt::format("Delay: {:.6f} ms taken out of the phase",
                                removedDelayMs(result).value_or(result.adjustment.referenceDelayMs)));
    const int smoothing = settings.smoothing.value_or(result.smoothing);
    lines.push_back(smoothing > 0 ? fmt::format("Smoothing: 1/{} octave", smoothing) : "Smoothing: none");
    if (!result.cleaned)
        return lines;
    lines.push_back(trustedLine(*result.cleaned, settings.stage));
    if (result.cleaned->fit) {
        for (const Range& range : result.cleaned->fit->unmeasuredHz)
            lines.push_back(fmt::format("Unmeasured: {:.0f} to {:.0f} Hz", range.lowest, range.highest));
        if (settings.stage == Stage::After)
            std::ranges::copy(reportLinesOf(*result.cleaned->fit), std::back_inserter(lines));
    }
    return lines;
}

std::vector<std::string_view> sourcesNamedIn(std::string_view text) {
    constexpr std::string_view key = "* Source: ";
    LineReader lines(text);
    const bool ours = lines.next().value_or("").starts_with("* Written by Rahmonic ");
    std::string_view line = lines.next().value_or("");
    if (!ours || !line.starts_with(key))
        return {};
    line.remove_prefix(key.size());
    std::vector<std::string_view> names{line};
    for (std::size_t at = line.find(" ("); at != std::string_view::npos; at = line.find(" (", at + 1))
        names.push_back(line.substr(0, at));
    return names;
}

} // namespace rahmonic
