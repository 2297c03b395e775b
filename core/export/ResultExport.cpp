// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/export/ResultExport.h"

#include "core/dsp/Spectrum.h"
#include "core/export/ExportHeader.h"
#include "core/io/Files.h"
#include "core/io/Formats.h"
#include "core/io/ImpulseExport.h"
#include "core/io/IoCode.h"
#include "core/loudspeaker/response/LoudspeakerCode.h"

#include <fmt/format.h>

namespace rahmonic {
namespace {

constexpr int hzDecimals = 6;
constexpr int valueDecimals = 4;

std::vector<std::string> joined(std::vector<std::string> lines, const std::vector<std::string>& more) {
    lines.insert(lines.end(), more.begin(), more.end());
    return lines;
}

Column phaseColumn(const Response& response, ExportedCurve curve) {
    if (curve == ExportedCurve::MinimumPhase)
        return {"Minimum phase (deg)", valuesOf(response, ResponsePart::MinimumPhase), valueDecimals};
    if (curve == ExportedCurve::ExcessPhase)
        return {"Excess phase (deg)", valuesOf(response, ResponsePart::ExcessPhase), valueDecimals};
    const ResponsePart part = curve == ExportedCurve::Response ? ResponsePart::Phase : ResponsePart::UnwrappedPhase;
    return {"Phase (deg)", valuesOf(response, part), valueDecimals};
}

std::vector<Column> spectrumColumns(const Result& result, const ExportSettings& settings) {
    const Response response = exportedResponse(result, settings);
    const Column frequency{"Frequency (Hz)", response.hz, hzDecimals};
    if (settings.curve == ExportedCurve::Band) {
        BandEdges band = exportedBand(result, settings.stage, response);
        return {frequency,
                {"Low (dB)", std::move(band.lowDb), valueDecimals},
                {"High (dB)", std::move(band.highDb), valueDecimals}};
    }
    const char* title = result.measurement.role == Role::Impedance ? "Impedance (ohm)"
                        : result.adjustment.splOffsetDb            ? "SPL (dB)"
                                                                   : "Level (dB)";
    const Column level{title, response.levelDb, valueDecimals};
    const bool needsPhase = settings.curve != ExportedCurve::Response && settings.curve != ExportedCurve::MinimumPhase;
    if (response.phaseDeg.empty() && needsPhase)
        throw Error(LoudspeakerCode::NoPhase);
    if (settings.curve == ExportedCurve::GroupDelay)
        return {frequency, {"Group delay (ms)", response.groupDelayMs, hzDecimals}};
    const Column phase = phaseColumn(response, settings.curve);
    return phase.values.empty() ? std::vector{frequency, level} : std::vector{frequency, level, phase};
}

CepstrumCurve exportedCepstrum(const Result& result, const ExportSettings& settings) {
    const ImpulseResponse& samples = samplesOf(result, settings.stage);
    if (settings.stage == Stage::Unwindowed)
        return cepstrumOf(samples, settings.cepstrum);
    Cepstra cepstra = cepstraOf(*result.cleaned, settings.cepstrum);
    return std::move(settings.stage == Stage::Before ? cepstra.before : cepstra.after);
}

std::vector<Column> fittedCepstrumColumns(const Result& result) {
    if (!result.cleaned || !result.cleaned->fit)
        throw Error(LoudspeakerCode::NoFit);
    const FittedCepstrum& cepstrum = result.cleaned->fit->cepstrum;
    return {{"Quefrency (ms)", cepstrum.quefrencyMs, hzDecimals},
            {"Observed n c[n]", cepstrum.observed, hzDecimals},
            {"Model n c[n]", cepstrum.model, hzDecimals}};
}

Table titled(Table table, const std::string& valueTitle) {
    table.columns.back().title = valueTitle;
    return table;
}

const Format& resultFormatOf(const std::filesystem::path& path) {
    return writtenFormatOf(path, {Written::Table, Written::Impulse, Written::Variables});
}

} // namespace

Table exportedTable(const Result& result, const ExportSettings& settings) {
    const std::vector<std::string> method = methodLines(result, settings);
    const std::vector<std::string> header = joined(method, adjustmentLines(result));
    switch (settings.curve) {
    case ExportedCurve::Impulse:
        return impulseTable(exportedImpulse(result, settings), header);
    case ExportedCurve::Step:
        return titled(impulseTable(stepResponse(exportedImpulse(result, settings)), header), "Step response");
    case ExportedCurve::Envelope:
        return titled(impulseTable(envelopeDb(exportedImpulse(result, settings)), header), "Envelope (dB)");
    case ExportedCurve::Cepstrum:
        return cepstrumTable(exportedCepstrum(result, settings), settings.cepstrum, method);
    case ExportedCurve::FittedCepstrum:
        return {method, fittedCepstrumColumns(result)};
    default:
        return {joined(header, spectrumLines(result, settings)), spectrumColumns(result, settings)};
    }
}

std::vector<MatVariable> matVariablesOf(const Result& result, const ExportSettings& settings) {
    const Response response = exportedResponse(result, settings);
    MatVariable spectrum{"spectrum", {}, {}};
    for (std::size_t k = 0; k < response.phaseDeg.size(); ++k) {
        const Complex value = std::polar(fromDb(response.levelDb[k]), response.phaseDeg[k] / degreesPerRadian);
        spectrum.real.push_back(value.real());
        spectrum.imaginary.push_back(value.imag());
    }
    Table cepstrum = cepstrumTable(exportedCepstrum(result, settings), settings.cepstrum, {});
    std::vector<MatVariable> variables{{"frequency_hz", response.hz},
                                       std::move(spectrum),
                                       {"level_db", response.levelDb},
                                       {"phase_deg", valuesOf(response, ResponsePart::Phase)},
                                       {"delay_ms", {result.adjustment.referenceDelayMs}},
                                       {"quefrency_ms", std::move(cepstrum.columns.front().values)},
                                       {"cepstrum", std::move(cepstrum.columns.back().values)}};
    if (hasBand(result, settings.stage)) {
        BandEdges band = exportedBand(result, settings.stage, response);
        variables.push_back({"band_low_db", std::move(band.lowDb)});
        variables.push_back({"band_high_db", std::move(band.highDb)});
    }
    return variables;
}

Table cepstrumTable(const CepstrumCurve& cepstrum, CepstrumKind kind, std::vector<std::string> comments) {
    comments.push_back(fmt::format("Cepstrum: {}, without pure delay and polarity", nameOf(kind)));
    const ImpulseResponse& values = cepstrum.values;
    const double zero = std::round(values.indexAt(0));
    std::vector<double> quefrencyMs(values.samples.size());
    for (std::size_t n = 0; n < quefrencyMs.size(); ++n)
        quefrencyMs[n] = 1000 * (static_cast<double>(n) - zero) / values.rateHz;
    return {std::move(comments), {{"Quefrency (ms)", std::move(quefrencyMs), 9}, {"Cepstrum", values.samples}}};
}

void checkResultExtension(const std::filesystem::path& path) {
    resultFormatOf(path);
}

std::vector<Message> exportResult(const std::filesystem::path& path, const Result& result,
                                  const ExportSettings& settings, const std::optional<TableStyle>& style) {
    const Format& format = resultFormatOf(path);
    return naming(toUtf8(path), [&]() -> std::vector<Message> {
        if (format.written == Written::Table) {
            writeTable(path, exportedTable(result, settings), style.value_or(tableStyleFor(path)));
            std::vector<Message> warnings;
            if (const std::optional<Message> aliasing = aliasingWarning(result, settings))
                warnings.push_back(*aliasing);
            if (!format.mayHold(FileKind::Response) && result.measurement.role != Role::Impedance)
                warnings.push_back({LoudspeakerCode::NotAnImpedance});
            for (Message& warning : warnings)
                warning.source = toUtf8(path);
            return warnings;
        }
        const ImpulseResponse impulse = exportedImpulse(result, settings);
        if (format.written == Written::Variables) {
            writeMat(path, impulse, matVariablesOf(result, settings));
            return {};
        }
        writeImpulse(path, impulse);
        const double earlierMs = result.measurement.impulse->startMs - impulse.startMs;
        if (earlierMs * impulse.rateHz / 1000 < 0.5)
            return {};
        return {{LoudspeakerCode::StartsEarlier, {earlierMs}, toUtf8(path)}};
    });
}

} // namespace rahmonic
