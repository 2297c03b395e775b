// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/Units.h"
#include "core/io/IoCode.h"
#include "core/io/RewLevel.h"
#include "core/io/TextFile.h"
#include "core/io/TextHeader.h"

#include <utility>

namespace rahmonic {
namespace {

struct CurveColumns {
    std::size_t hz = 0;
    std::size_t value = 0;
    std::optional<std::size_t> phase = {};
};

/// Without titles: Hz, level and perhaps phase, or else pairs of Hz and level.
std::vector<CurveColumns> columnsByPosition(const ParsedTable& table) {
    const std::size_t count = table.columns.size();
    if (count < 4 || table.columns[2] != table.columns[0])
        return {{0, 1, count > 2 ? std::optional<std::size_t>(2) : std::nullopt}};
    std::vector<CurveColumns> curves;
    for (std::size_t column = 0; column + 1 < count; column += 2)
        curves.push_back({column, column + 1});
    return curves;
}

/// Each column of values runs over the frequencies to its left, and owns the phase to its right.
std::vector<CurveColumns> columnsByTitle(const ParsedTable& table, std::size_t hzColumn) {
    std::vector<CurveColumns> curves;
    std::optional<std::size_t> earlyPhase;
    const bool axisIsLast = hzColumn + 1 == table.columns.size();
    for (std::size_t column = axisIsLast ? 0 : hzColumn; column < table.columns.size(); ++column) {
        const Title title(table, column);
        if (column == hzColumn || (title.isFrequency() && !title.isLevel() && table.columns.size() > 3))
            hzColumn = column;
        else if (title.isPhase() && curves.empty())
            earlyPhase = column;
        else if (title.isPhase() || (title.isPhaseWithWrongUnit() && !curves.empty() && !curves.back().phase))
            curves.back().phase = curves.back().phase.value_or(column);
        else
            curves.push_back({hzColumn, column, std::exchange(earlyPhase, std::nullopt)});
    }
    const auto hasUnit = [&](const CurveColumns& curve) {
        const Title title(table, curve.value);
        return title.isLevel() || title.isImpedance() ||
               (title.linearUnit() && !title.has({"re", "real", "im", "imag", "imaginary", "coherence"}));
    };
    const bool unitsAreNamed = std::ranges::any_of(curves, hasUnit);
    std::erase_if(curves, [&](const CurveColumns& curve) {
        const bool otherQuantity =
            Title(table, curve.value).has({"ms", "delay", "re", "real", "im", "imag", "imaginary"});
        return !hasUnit(curve) && (unitsAreNamed || otherQuantity);
    });
    if (curves.empty())
        throw Error(IoCode::NotLevels, {table.titles[axisIsLast ? 0 : 1]});
    return curves;
}

/// Whether a second curve starts among the rows: the frequency falls by over an octave, and goes on for long.
void checkOneCurve(const ParsedTable& table, const std::vector<double>& hz, const std::vector<std::size_t>& rows) {
    std::vector<std::size_t> starts{0};
    for (std::size_t i = 1; i < rows.size(); ++i) {
        if (hz[rows[i]] < hz[rows[i - 1]] / 2)
            starts.push_back(i);
    }
    starts.push_back(rows.size());
    for (std::size_t run = 1; run + 1 < starts.size(); ++run) {
        const std::size_t length = starts[run + 1] - starts[run];
        if (length > 1 && 5 * length > starts[1])
            throw Error(IoCode::FrequencyNotRising, {table.lineOf(rows[starts[run]])});
    }
}

/// A curve that was traced from a picture has a few points out of order.
void sortByFrequency(const ParsedTable& table, const std::vector<double>& hz, std::vector<std::size_t>& rows,
                     std::vector<Message>& warnings) {
    const auto hzOf = [&hz](std::size_t row) { return hz[row]; };
    std::size_t falls = 0;
    for (std::size_t i = 1; i < rows.size(); ++i)
        falls += hz[rows[i]] < hz[rows[i - 1]] ? 1 : 0;
    if (2 * falls >= rows.size())
        std::ranges::reverse(rows);
    if (const auto stray = std::ranges::is_sorted_until(rows, {}, hzOf); stray != rows.end()) {
        checkOneCurve(table, hz, rows);
        warnings.push_back({IoCode::RowsSorted, {table.lineOf(*stray)}});
        std::ranges::stable_sort(rows, {}, hzOf);
    }
}

/// Leaves out 0 Hz, where programs put a dummy, and a frequency that rounding made equal to the one before.
Curve curveOf(const ParsedTable& table, const CurveColumns& columns, std::vector<Message>& warnings) {
    for (const std::size_t column : {columns.hz, columns.value, columns.phase.value_or(columns.value)})
        table.checkNumbers(column);
    const bool hasPhase =
        columns.phase && !std::ranges::all_of(table.columns[*columns.phase], [](double x) { return std::isnan(x); });
    const std::vector<double>& hz = table.columns[columns.hz];
    const std::vector<double>& values = table.columns[columns.value];
    const std::vector<double>& phases = hasPhase ? table.columns[*columns.phase] : values;
    const auto linear = Title(table, columns.value).linearUnit();

    std::vector<std::size_t> rows;
    std::vector<std::size_t> skipped;
    for (std::size_t row = 0; row < hz.size(); ++row) {
        if (hz[row] < 0)
            throw Error(IoCode::FrequencyNotRising, {table.lineOf(row)});
        if (linear && values[row] < 0)
            throw Error(IoCode::NegativeMagnitude, {table.lineOf(row), table.titles[columns.value]});
        if (hz[row] == 0 || (std::isnan(hz[row]) && std::isnan(values[row])))
            continue;
        const bool usable = hz[row] + std::abs(values[row]) + std::abs(phases[row]) < limits::curveValue &&
                            (!linear || values[row] > 0);
        (usable ? rows : skipped).push_back(row);
    }
    if (skipped.size() == 1)
        warnings.push_back({IoCode::RowSkipped, {table.lineOf(skipped.front())}});
    else if (!skipped.empty())
        warnings.push_back({IoCode::RowsSkipped, {skipped.size(), table.lineOf(skipped.front())}});
    sortByFrequency(table, hz, rows, warnings);

    const double hzScale = Title(table, columns.hz).has({"khz"}) ? 1000 : 1;
    const bool inRadians = columns.phase && Title(table, *columns.phase).has({"rad", "radians"});
    Curve curve;
    for (const std::size_t row : rows) {
        if (!curve.hz.empty() && hzScale * hz[row] == curve.hz.back())
            continue;
        curve.hz.push_back(hzScale * hz[row]);
        curve.values.push_back(linear ? toDb(values[row]) + linear->gainDb : values[row]);
        if (hasPhase)
            curve.phaseDeg.push_back(phases[row] * (inRadians ? degreesPerRadian : 1));
    }
    if (curve.hz.size() < 2)
        throw Error(IoCode::NoNumbers);
    return curve;
}

/// In dB, a loudspeaker's level is either far above this or somewhere below zero.
bool looksLinear(const Curve& curve) {
    const auto [lowest, highest] = std::ranges::minmax(curve.values);
    return lowest >= 0 && highest < 10 && highest > 2 * lowest;
}

/// A passive load: a few ohms at its lowest, and a phase within 90 degrees.
bool looksLikeImpedance(const Curve& curve) {
    const double lowest = std::ranges::min(curve.values);
    return !curve.phaseDeg.empty() && lowest > 0.5 && lowest < 20 && medianMagnitude(curve.values) < 35 &&
           std::ranges::all_of(curve.phaseDeg, [](double degrees) { return std::abs(degrees) < 90; });
}

/// Over the audio band, close to 0 dB, and referred to 1 kHz.
bool looksLikeCalibration(const Curve& curve) {
    return curve.hz.front() <= 50 && curve.hz.back() >= 10000 && medianMagnitude(curve.values) < 1.5 &&
           std::abs(curve.values[std::ranges::lower_bound(curve.hz, 1000) - curve.hz.begin()]) < 0.3 &&
           std::ranges::max(curve.values) < 12 && std::ranges::min(curve.values) > -12;
}

FileKind kindOfCurve(const Curve& curve, const Title& title, const TextHeader& header, std::string_view extension) {
    const bool positive = std::ranges::min(curve.values) > 0;
    if (title.linearUnit())
        return FileKind::Response;
    if (title.isImpedance() && !title.isLevel())
        return FileKind::Impedance;
    if (!title.isLevel() && positive && (extension == ".zma" || (extension != ".frd" && looksLikeImpedance(curve))))
        return FileKind::Impedance;
    // A measurement's header may name the calibration that was applied to it.
    const bool measured =
        header.mentions("rahmonic") || header.mentions("measurement data") || header.hasLineStarting("smoothing");
    if (measured || medianMagnitude(curve.values) > 6)
        return FileKind::Response;
    const bool mentioned =
        (header.mentions("calibrat") || header.mentions("kalibr")) && !header.hasLineStarting("source");
    const bool named = header.mentions("sens factor") || header.hasLineStarting("1000hz") || mentioned ||
                       extension == ".cal" || extension == ".mic" || extension == ".omm";
    const bool bare = extension != ".frd" && curve.phaseDeg.empty() && looksLikeCalibration(curve);
    return named || bare ? FileKind::Calibration : FileKind::Response;
}

/// These files look alike, so the user's word counts unless the numbers or the titles rule it out.
bool canBe(FileKind kind, const Curve& curve, const Title& title) {
    const bool inOhms = title.isImpedance() && !title.isLevel();
    if (kind == FileKind::Impedance)
        return !title.isLevel() && !title.linearUnit() && std::ranges::min(curve.values) > 0;
    if (kind == FileKind::Calibration)
        return !inOhms && medianMagnitude(curve.values) < 15;
    return kind == FileKind::Response && !inOhms;
}

} // namespace

Imported curvesFromTable(const ParsedTable& table, std::size_t hzColumn, std::string_view extension,
                         const ImportOptions& options) {
    const auto chosen = chosenColumn(table, hzColumn, options);
    std::vector<CurveColumns> all;
    try {
        all = Title(table, hzColumn).isFrequency() ? columnsByTitle(table, hzColumn) : columnsByPosition(table);
    } catch (const Error&) {
        if (!chosen)
            throw;
    }
    const bool several = all.size() > 1;
    if (chosen) {
        const auto known = std::ranges::find(all, *chosen, &CurveColumns::value);
        all = {known != all.end() ? *known : CurveColumns{hzColumn, *chosen}};
    }

    Imported result;
    result.warnings = table.warnings;
    for (const CurveColumns& columns : all) {
        const Title title(table, columns.value);
        ImportedCurve& curve = result.curves.emplace_back();
        curve.curve = curveOf(table, columns, result.warnings);
        const auto linear = title.linearUnit();
        curve.isSpl = linear ? linear->isPressure : title.has({"spl", "dbspl", "pressure", "pessure"});
        if (columns.hz < table.names.size())
            curve.name = table.names[columns.hz];
        else if (several && !table.titles.empty())
            curve.name = table.titles[columns.value];
    }

    const TextHeader header(table);
    if (header.mentions("ms taken out of the phase")) // as ExportHeader.cpp writes it
        result.curves.front().removedDelayMs = header.number("delay");
    const Curve& first = result.curves.front().curve;
    const Title title(table, all.front().value);
    result.kind = options.kind && canBe(*options.kind, first, title) ? *options.kind
                                                                     : kindOfCurve(first, title, header, extension);
    result.format = header.format(result.kind == FileKind::Impedance ? "zma" : "frd");
    if (result.kind == FileKind::Response && !title.hasWordStarting({"db"}) && !title.linearUnit() &&
        looksLinear(first))
        result.warnings.push_back({IoCode::PerhapsLinear, {std::ranges::max(first.values)}});
    if (result.kind == FileKind::Calibration) {
        result.format = "calibration";
        result.calibration.responseDb = first;
        const auto sensitivityDb = header.number("sens factor");
        // An OmniMic's file has the same header, but a phase.
        if (sensitivityDb && header.mentions(umik1SerialStart) && first.phaseDeg.empty())
            result.calibration.splOffsetDb = splOffsetOfUmik1(*sensitivityDb);
        else if (sensitivityDb || (header.number("sensitivity") && header.mentions("dbfs")))
            result.warnings.push_back({IoCode::SensitivityNotUsed});
        result.curves.clear();
    }
    return result;
}

} // namespace rahmonic
