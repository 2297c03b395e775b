// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/export/ResultPlot.h"

#include "core/export/ExportHeader.h"
#include "core/io/Text.h"

#include <fmt/format.h>

namespace rahmonic {
namespace {

constexpr double pageWidth = 1000;
constexpr double pageHeight = 600;
constexpr Range frameX{60, 980};
constexpr Range frameY{70, 550};
constexpr double shownDb = 60;
constexpr std::string_view roomColour = "#b8bec6";
constexpr std::string_view gateColour = "#d9822b";
constexpr std::string_view resultColour = "#1f66c1";

std::string escapedXml(std::string_view text) {
    std::string escaped;
    for (const char letter : singleLine(text))
        escaped += letter == '&' ? "&amp;" : letter == '<' ? "&lt;" : letter == '>' ? "&gt;" : std::string(1, letter);
    return escaped;
}

/// Draws level over log frequency. What lies outside is pressed to the frame, since simple viewers cannot clip.
class LevelChart {
public:
    LevelChart(Range hz, Range db) : m_hz(hz), m_db(db) {}

    void text(double x, double y, std::string_view words, std::string_view anchor = "start", int size = 13) {
        m_body += fmt::format("<text x='{:.1f}' y='{:.1f}' text-anchor='{}' font-size='{}'>{}</text>\n", x, y, anchor,
                              size, escapedXml(words));
    }

    void grid() {
        for (int step = 0; 10 * step <= m_db.width(); ++step) {
            const double db = m_db.lowest + 10 * step;
            gridLine(frameX.lowest, yOf(db), frameX.highest, yOf(db));
            text(frameX.lowest - 6, yOf(db) + 4, fmt::format("{:g}", db), "end");
        }
        for (int decade = -1; decade <= 6; ++decade) {
            for (int digit = 1; digit <= 9; ++digit) {
                const double hz = digit * std::pow(10.0, decade);
                if (!m_hz.contains(hz))
                    continue;
                gridLine(xOf(hz), frameY.lowest, xOf(hz), frameY.highest);
                if (digit == 1 || digit == 2 || digit == 5)
                    text(xOf(hz), frameY.highest + 18,
                         hz < 1000 ? fmt::format("{:g}", hz) : fmt::format("{:g}k", hz / 1000), "middle");
            }
        }
        text(frameX.lowest - 6, frameY.lowest - 12, "dB", "end");
        text((frameX.lowest + frameX.highest) / 2, frameY.highest + 38, "Frequency (Hz)", "middle");
    }

    void shade(Range hz) {
        m_body += fmt::format("<rect x='{:.1f}' y='{}' width='{:.1f}' height='{}' fill='#000' fill-opacity='0.06'/>\n",
                              xOf(hz.lowest), frameY.lowest, xOf(hz.highest) - xOf(hz.lowest), frameY.width());
    }

    void band(std::span<const double> hz, const BandEdges& band) {
        std::string points;
        for (std::size_t k = 0; k < hz.size(); ++k)
            points += pointOf(hz[k], band.highDb[k]);
        for (std::size_t k = hz.size(); k-- > 0;)
            points += pointOf(hz[k], band.lowDb[k]);
        m_body += fmt::format("<polygon fill='{}' fill-opacity='0.18' points='{}'/>\n", resultColour, points);
    }

    void curve(const Response& response, std::string_view name, std::string_view colour, double width) {
        std::string points;
        for (std::size_t k = 0; k < response.hz.size(); ++k)
            points += pointOf(response.hz[k], response.levelDb[k]);
        const double x = frameX.highest - 130;
        const double y = frameY.highest - 16 - 20 * m_curves++;
        for (const std::string& line : {points, fmt::format("{},{} {},{}", x, y, x + 24, y)})
            m_body += fmt::format("<polyline fill='none' stroke='{}' stroke-width='{}' stroke-linejoin='round' "
                                  "points='{}'/>\n",
                                  colour, width, line);
        text(x + 30, y + 4, name);
    }

    std::string svg() const {
        return fmt::format("<?xml version='1.0' encoding='UTF-8'?>\n<svg xmlns='http://www.w3.org/2000/svg' "
                           "width='{0}' height='{1}' viewBox='0 0 {0} {1}' font-family='sans-serif' fill='#222'>\n"
                           "<rect width='{0}' height='{1}' fill='#fff'/>\n{2}<rect x='{3}' y='{4}' width='{5}' "
                           "height='{6}' fill='none' stroke='#666'/>\n</svg>\n",
                           pageWidth, pageHeight, m_body, frameX.lowest, frameY.lowest, frameX.width(), frameY.width());
    }

private:
    double xOf(double hz) const {
        const double along = std::log(m_hz.clamp(hz) / m_hz.lowest) / std::log(m_hz.highest / m_hz.lowest);
        return frameX.lowest + along * frameX.width();
    }
    double yOf(double db) const {
        return frameY.lowest + (m_db.highest - m_db.clamp(db)) / m_db.width() * frameY.width();
    }
    std::string pointOf(double hz, double db) const { return fmt::format("{:.1f},{:.1f} ", xOf(hz), yOf(db)); }

    void gridLine(double x1, double y1, double x2, double y2) {
        m_body +=
            fmt::format("<line x1='{:.1f}' y1='{:.1f}' x2='{:.1f}' y2='{:.1f}' stroke='#e2e4e8'/>\n", x1, y1, x2, y2);
    }

    Range m_hz;
    Range m_db;
    std::string m_body;
    int m_curves = 0;
};

/// The header's lines that start with one of `keys`, on one line.
std::string captionOf(const std::vector<std::string>& lines, std::initializer_list<std::string_view> keys) {
    std::string caption;
    for (const std::string& line : lines) {
        if (std::ranges::any_of(keys, [&](std::string_view key) { return line.starts_with(key); }))
            caption += line + ".  ";
    }
    return caption;
}

} // namespace

std::string resultPlotSvg(const Result& source, const ExportSettings& settings) {
    ExportSettings shown = settings;
    shown.curve = ExportedCurve::Response;
    shown.stage = Stage::After;
    shown.trustedOnly = false;
    const Response result = exportedResponse(source, shown);
    const double topDb = 10 * std::ceil((std::ranges::max(result.levelDb) + 3) / 10);
    LevelChart chart({result.hz.front(), std::max(result.hz.back(), 2 * result.hz.front())}, {topDb - shownDb, topDb});
    chart.text(frameX.lowest, 26, source.measurement.name, "start", 17);
    chart.text(frameX.lowest, 48,
               captionOf(methodLines(source, shown), {"Method", "Window"}) +
                   captionOf(spectrumLines(source, shown), {"Trusted"}),
               "start", 12);
    chart.grid();

    if (hasBand(source, Stage::After)) {
        const Cleaned& cleaned = *source.cleaned;
        for (const Range& hz : cleaned.fit ? cleaned.fit->unmeasuredHz : std::vector{Range{0, cleaned.resolvedFromHz}})
            chart.shade(hz);
        ExportSettings other = shown;
        other.stage = Stage::Unwindowed;
        other.smoothing = 24;
        chart.curve(exportedResponse(source, other), "Room", roomColour, 1);
        chart.band(result.hz, exportedBand(source, Stage::After, result));
        other.stage = Stage::Before;
        other.smoothing = shown.smoothing;
        if (cleaned.method == Method::Fit || cleaned.method == Method::Lifters)
            chart.curve(exportedResponse(source, other), "Gate alone", gateColour, 1.2);
    }
    chart.curve(result, "Result", resultColour, 2);
    return chart.svg();
}

} // namespace rahmonic
