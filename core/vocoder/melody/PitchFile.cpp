// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/melody/PitchFile.h"

#include "core/io/TableReader.h"
#include "core/io/Text.h"
#include "core/io/TextRow.h"
#include "core/vocoder/common/ChannelCode.h"

namespace rahmonic {
namespace {

/// Praat reads a file's free-standing numbers in order, and takes all else for comment.
std::vector<double> freeNumbers(std::string_view text) {
    std::vector<double> numbers;
    std::vector<std::string_view> words;
    LineReader lines(text);
    while (const std::optional<std::string_view> line = lines.next()) {
        splitCells(trimmed(line->substr(0, line->find('!'))), {}, words);
        for (const std::string_view word : words) {
            if (const std::optional<double> number = parseCell(word, DecimalMark::Point))
                numbers.push_back(*number);
        }
    }
    return numbers;
}

std::vector<PitchPoint> pointsOfTier(std::string_view text) {
    constexpr std::size_t headBytes = 100;
    if (!contains(text.substr(0, headBytes), "\"PitchTier\""))
        throw Error(ChannelCode::NotAPitchTier);
    const std::vector<double> numbers = freeNumbers(text); // start, end, count, and then the points
    if (numbers.size() < 3 || 2 * numbers[2] != static_cast<double>(numbers.size() - 3))
        throw Error(ChannelCode::DamagedPitchTier,
                    {numbers.size() < 3 ? 0 : numbers[2], std::max<std::size_t>(numbers.size(), 3) - 3});
    std::vector<PitchPoint> points;
    for (std::size_t i = 3; i + 1 < numbers.size(); i += 2)
        points.push_back({numbers[i], numbers[i + 1]});
    return points;
}

using Words = std::initializer_list<std::string_view>;

/// Whether the column's title has one of them as a whole word.
bool isTitled(const ParsedTable& table, std::size_t column, Words wanted) {
    std::string title = table.titles.empty() ? "" : ' ' + lowerCase(table.titles[column]) + ' ';
    std::ranges::replace_if(
        title,
        [](char letter) {
            return contains("()[]_-/.,:", {&letter, 1});
        },
        ' ');
    return std::ranges::any_of(wanted,
                               [&](std::string_view word) { return contains(title, ' ' + std::string(word) + ' '); });
}

std::optional<std::size_t> columnTitled(const ParsedTable& table, Words wanted) {
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        if (isTitled(table, column, wanted))
            return column;
    }
    return std::nullopt;
}

std::vector<double> secondsIn(const ParsedTable& table, std::size_t column) {
    table.checkComplete(column);
    std::vector<double> times = table.columns[column];
    if (isTitled(table, column, {"ms", "msec", "milliseconds"}))
        std::ranges::for_each(times, [](double& time) { time /= 1000; });
    else if (!isTitled(table, column, {"s", "sec", "seconds"}) &&
             isTitled(table, column, {"sample", "samples", "frames", "beat", "beats", "ticks", "min"}))
        throw Error(ChannelCode::PitchUnitUnknown, {table.titles[column]});
    return times;
}

std::vector<double> hzIn(const ParsedTable& table, std::size_t column) {
    if (const auto bad = table.badCells.find(column); bad != table.badCells.end() && !isFailedNumber(bad->second.text))
        table.checkNumbers(column);
    if (isTitled(table, column, {"st", "semitone", "semitones", "cent", "cents", "mel", "erb", "bark"}))
        throw Error(ChannelCode::PitchUnitUnknown, {table.titles[column]});
    const bool inKeys = isTitled(table, column, {"midi"});
    const double unitHz = isTitled(table, column, {"khz"}) ? 1000 : 1;
    std::vector<double> pitches = table.columns[column];
    for (double& pitch : pitches)
        pitch = std::isnan(pitch) || pitch == 0 ? 0 : inKeys ? hzFromNote(pitch) : unitHz * pitch;
    return pitches;
}

std::vector<PitchPoint> pointsOfTable(const ParsedTable& table) {
    std::optional<std::size_t> pitch = columnTitled(table, {"pitch", "f0", "frequency", "freq", "hz", "khz", "midi"});
    const std::size_t time =
        columnTitled(table, {"time", "times", "t", "s", "sec", "seconds", "ms"}).value_or(pitch == 0U ? 1 : 0);
    if (pitch.value_or(time) == time)
        pitch = time + 1 < table.columns.size() ? time + 1 : 0;
    const std::vector<double> seconds = secondsIn(table, time);
    const std::vector<double> hz = hzIn(table, *pitch);
    std::vector<PitchPoint> points(table.rows());
    for (std::size_t row = 0; row < points.size(); ++row)
        points[row] = {seconds[row], hz[row]};
    return points;
}

/// None unless it has the columns of notesTable().
std::vector<Note> notesOfTable(const ParsedTable& table) {
    const auto start = columnTitled(table, {"start"});
    const auto end = columnTitled(table, {"end"});
    const auto key = columnTitled(table, {"midi"});
    if (!start || !end || !key)
        return {};
    const std::vector<double> starts = secondsIn(table, *start);
    const std::vector<double> ends = secondsIn(table, *end);
    table.checkComplete(*key);
    std::vector<Note> notes(table.rows());
    for (std::size_t row = 0; row < notes.size(); ++row) {
        const double number = table.columns[*key][row];
        if (!Note::keyRange.contains(number) || number != std::round(number) || starts[row] < 0 ||
            ends[row] <= starts[row] || !melodyRangeSeconds.contains(ends[row]))
            throw Error(ChannelCode::NotANote, {table.lineOf(row), Note::keyRange.lowest, Note::keyRange.highest});
        notes[row] = {starts[row], ends[row], static_cast<int>(number)};
    }
    std::ranges::stable_sort(notes, {}, &Note::startSeconds);
    return notes;
}

Melody melodyOfTable(std::string_view text, std::vector<Message>& warnings) {
    constexpr std::string_view unvoiced = "--undefined--"; // in Praat's listings
    std::string plain;
    for (std::size_t at = 0; (at = text.find(unvoiced)) != std::string_view::npos;
         text.remove_prefix(at + unvoiced.size()))
        plain.append(text.substr(0, at)).append("0");
    const ParsedTable table = parseTable(plain.append(text));
    if (table.columns.size() < 2)
        throw Error(ChannelCode::NoPitchColumn);
    warnings.insert(warnings.end(), table.warnings.begin(), table.warnings.end());
    Melody melody{.notes = notesOfTable(table)};
    if (melody.notes.empty())
        melody.curve = pointsOfTable(table);
    return melody;
}

void check(const std::vector<PitchPoint>& points) {
    for (std::size_t i = 0; i < points.size(); ++i) {
        const auto [seconds, hz] = points[i];
        if (!melodyRangeSeconds.contains(seconds) || (i > 0 && seconds < points[i - 1].seconds))
            throw Error(ChannelCode::PitchTimeOutOfOrder, {i + 1, seconds});
        if (hz != 0 && !Range{PitchPoint::lowestHz, PitchPoint::rangeHz.highest}.contains(hz))
            throw Error(ChannelCode::PitchOutOfRange, {i + 1, hz, PitchPoint::lowestHz, PitchPoint::rangeHz.highest});
    }
    if (std::ranges::all_of(points, [](const PitchPoint& point) { return point.hz == 0; }))
        throw Error(ChannelCode::NoPitches);
}

} // namespace

Melody parsePitchTable(std::string_view bytes, std::vector<Message>& warnings) {
    if (bytes.starts_with("ooBinaryFile"))
        throw Error(ChannelCode::NotAPitchTier);
    if (!looksLikeText(bytes))
        throw Error(ChannelCode::NoPitchColumn);
    const std::string text = decodeText(bytes);
    const bool fromPraat = contains(std::string_view(text).substr(0, text.find('\n')), "ooTextFile");
    Melody melody = fromPraat ? Melody{.curve = pointsOfTier(text)} : melodyOfTable(text, warnings);
    if (melody.notes.empty())
        check(melody.curve);
    return melody;
}

Table curveTable(const Melody& melody) {
    Table table{{"Pitch curve; 0 leaves the pitch as it is"}, {{"Time (s)", {}, 6}, {"Pitch (Hz)", {}, 3}}};
    for (const PitchPoint& point : melody.curve) {
        table.columns[0].values.push_back(point.seconds);
        table.columns[1].values.push_back(point.hz);
    }
    return table;
}

Table notesTable(const Melody& melody) {
    std::vector<Note> notes = melody.notes;
    std::ranges::sort(notes, {}, [](const Note& note) { return std::pair(note.startSeconds, note.key); });
    Table table{{"Notes"}, {{"Start (s)", {}, 6}, {"Pitch (Hz)", {}, 3}, {"End (s)", {}, 6}, {"MIDI number", {}, 0}}};
    for (const Note& note : notes) {
        std::size_t column = 0;
        for (const double value :
             {note.startSeconds, hzFromNote(note.key), note.endSeconds, static_cast<double>(note.key)})
            table.columns[column++].values.push_back(value);
    }
    return table;
}

} // namespace rahmonic
