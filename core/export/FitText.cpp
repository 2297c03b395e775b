// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/export/FitText.h"

#include "core/loudspeaker/fit/FitCode.h"

#include <fmt/args.h>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace rahmonic {
namespace {

using Json = nlohmann::ordered_json;

std::string_view nameOfKind(BoxType box) {
    return box == BoxType::Unknown ? "crossed over" : nameOf(box);
}

/// The warnings that change what the curve or its band means. Files are in English.
std::vector<std::string> doubtsOf(const Fit& fit) {
    constexpr auto patterns = std::to_array<std::pair<FitCode, std::string_view>>({
        {FitCode::EnergyBeforeArrival, "energy before the arrival near {} Hz, at {} dB"},
        {FitCode::SweepBeganLate, "the sweep began near {} Hz"},
        {FitCode::PositionIgnored, "{} was left out, as it gives the fit nothing to go on"},
        {FitCode::PositionSpoiled, "{} was left out, as it has energy before its arrival"},
        {FitCode::PositionDisagrees, "{} alone reads {} dB away from this curve near {} Hz"},
        {FitCode::NearFieldDisagrees, "near field and far field differ by {} dB near {} Hz"},
        {FitCode::EvidenceDisagrees, "the evidence fits no one loudspeaker well"},
        {FitCode::StopAfterReflection, "the reflection at {} ms is inside the window"},
        {FitCode::EarlyEcho, "an echo at {} ms and {} dB is inside the window"},
        {FitCode::LoudEchoRemoved, "a loud echo at {} ms was taken out"},
        {FitCode::BassLikeDipole, "the bass at this angle is a dipole's, and was left so"},
    });
    std::vector<std::string> doubts;
    for (const Message& warning : fit.warnings) {
        const auto pattern = std::ranges::find_if(patterns, [&](const auto& row) { return warning.is(row.first); });
        if (pattern == patterns.end())
            continue;
        fmt::dynamic_format_arg_store<fmt::format_context> arguments;
        for (const Argument& argument : warning.arguments)
            std::visit([&](const auto& value) { arguments.push_back(value); }, argument.value);
        doubts.push_back(fmt::vformat(pattern->second, arguments));
    }
    return doubts;
}

double rounded(double value) {
    return std::round(1000 * value) / 1000;
}

Json jsonOf(Range range) {
    return {rounded(range.lowest), rounded(range.highest)};
}

Json jsonOf(std::span<const Range> ranges) {
    Json list = Json::array();
    for (const Range range : ranges)
        list.push_back(jsonOf(range));
    return list;
}

Json jsonOf(const std::optional<Estimate>& estimate) {
    return estimate ? Json{{"value", rounded(estimate->value)}, {"interval", jsonOf(estimate->interval)}} : Json();
}

Json jsonOf(const std::optional<TrustedRange>& trusted) {
    if (!trusted)
        return {};
    return {{"from_hz", rounded(trusted->fromHz)},
            {"to_hz", trusted->toHz ? Json(rounded(*trusted->toHz)) : Json()},
            {"except_hz", jsonOf(trusted->exceptHz)}};
}

} // namespace

std::string trustedLineOf(const Fit& fit) {
    if (!fit.trusted)
        return "Trusted: nowhere to within 2 dB";
    const auto& [fromHz, toHz, exceptHz] = *fit.trusted;
    std::string line = toHz ? fmt::format("Trusted: from {:.0f} to {:.0f} Hz, to within 2 dB", fromHz, *toHz)
                            : fmt::format("Trusted: above {:.0f} Hz, to within 2 dB", fromHz);
    for (const Range& hz : exceptHz)
        line +=
            fmt::format(", {} {:.0f} to {:.0f} Hz", &hz == exceptHz.data() ? "except" : "and", hz.lowest, hz.highest);
    return line;
}

std::vector<std::string> reportLinesOf(const Fit& fit) {
    const FitReport& report = fit.report;
    std::string kinds;
    for (const FitReport::Kind& kind : report.kinds) {
        if (kind.probability >= 0.005)
            kinds +=
                fmt::format("{}{} {:.0f} %", kinds.empty() ? "" : ", ", nameOfKind(kind.box), 100 * kind.probability);
    }
    std::vector<std::string> lines{"Box: " + kinds};
    const auto add = [&](std::string_view name, const std::optional<Estimate>& estimate, std::string_view unit,
                         int decimals) {
        if (estimate) {
            lines.push_back(fmt::format("{0}: {1:.{5}f}{4} ({2:.{5}f} to {3:.{5}f})", name, estimate->value,
                                        estimate->interval.lowest, estimate->interval.highest, unit, decimals));
        }
    };
    add("F3", report.f3Hz, " Hz", 0);
    add("F6", report.f6Hz, " Hz", 0);
    add("Tuning", report.tuningHz, " Hz", 0);
    add("Resonance", report.resonanceHz, " Hz", 0);
    add("Q", report.q, "", 2);
    lines.push_back(
        fmt::format("Holds at: {:.2g} m, {}", report.distanceM, report.distanceIsGiven ? "as given" : "assumed"));
    if (report.nearFieldLacksPort)
        lines.emplace_back("Near field taken for: the cone alone");
    for (const std::string& doubt : doubtsOf(fit))
        lines.push_back("Doubt: " + doubt);
    return lines;
}

std::string reportJsonOf(const Result& result) {
    Json json{{"source", result.measurement.name},
              {"method", nameOf(result.cleaned ? result.cleaned->method : Method::None)}};
    if (const Fit* fit = result.cleaned ? result.cleaned->fit.get() : nullptr) {
        const FitReport& report = fit->report;
        for (const FitReport::Kind& kind : report.kinds)
            json["box"].push_back({{"kind", nameOfKind(kind.box)}, {"probability", rounded(kind.probability)}});
        json.update({{"f3_hz", jsonOf(report.f3Hz)},
                     {"f6_hz", jsonOf(report.f6Hz)},
                     {"reference_hz", jsonOf(report.referenceHz)},
                     {"tuning_hz", jsonOf(report.tuningHz)},
                     {"resonance_hz", jsonOf(report.resonanceHz)},
                     {"q", jsonOf(report.q)},
                     {"distance_m", rounded(report.distanceM)},
                     {"distance_is_given", report.distanceIsGiven},
                     {"trusted", jsonOf(fit->trusted)},
                     {"unmeasured_hz", jsonOf(fit->unmeasuredHz)},
                     {"evidence",
                      {{"other_distances", result.evidence.otherDistances},
                       {"near_fields", result.evidence.nearFields},
                       {"near_field_lacks_port", report.nearFieldLacksPort}}},
                     {"doubts", doubtsOf(*fit)},
                     {"next_measurement", nameOf(report.next)}});
    }
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

} // namespace rahmonic
