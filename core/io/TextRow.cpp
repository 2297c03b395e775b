// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/TextRow.h"

#include "core/io/Text.h"

#include <fast_float/fast_float.h>

#include <cmath>

namespace rahmonic {
namespace {

constexpr std::string_view typographicMinus = "\u2212";
constexpr std::string_view noBreakSpace = "\u00A0";

/// Ours are far shorter, and so are those of any program that prints a double in full.
using NumberBuffer = std::array<char, 400>;

bool isBlank(char letter) {
    return letter == ' ' || letter == '\t';
}

bool skipPrefix(std::string_view& text, std::string_view prefix) {
    const bool found = text.starts_with(prefix);
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

std::string_view withoutBlanks(std::string_view cell) {
    while (!cell.empty() && isBlank(cell.front()))
        cell.remove_prefix(1);
    while (!cell.empty() && isBlank(cell.back()))
        cell.remove_suffix(1);
    return cell;
}

/// Where a cell without quotes ends. If commas have both jobs, a cell's first one between digits is its decimal mark.
std::size_t cellEnd(std::string_view line, std::size_t start, const Dialect& dialect) {
    if (dialect.separator == ' ')
        return static_cast<std::size_t>(std::find_if(line.begin() + start, line.end(), isBlank) - line.begin());
    std::size_t end = line.find(dialect.separator, start);
    if (dialect.separator == ',' && dialect.mark == DecimalMark::Comma && end > start && end < line.size() - 1 &&
        isDigit(line[end - 1]) && isDigit(line[end + 1]))
        end = line.find(',', end + 1);
    return std::min(end, line.size());
}

/// Inside quotes, two quotes stand for one.
std::size_t closingQuote(std::string_view line, std::size_t opening) {
    std::size_t at = line.find(line[opening], opening + 1);
    while (at < line.size() - 1 && line[at + 1] == line[opening])
        at = line.find(line[opening], at + 2);
    return at;
}

bool skipThousandsMark(std::string_view& text, DecimalMark mark) {
    const std::array<std::string_view, 7> marks{
        mark == DecimalMark::Point ? "," : ".", " ", "'", noBreakSpace, "\u2019", "\u202F", "\u2009"};
    return std::ranges::any_of(marks, [&](std::string_view candidate) { return skipPrefix(text, candidate); });
}

/// Rewrites the number in the one form that parsePlainNumber takes.
std::optional<double> parseSpelledOut(std::string_view cell, DecimalMark mark) {
    while (skipPrefix(cell, noBreakSpace)) {
    }
    while (cell.ends_with(noBreakSpace))
        cell.remove_suffix(noBreakSpace.size());
    NumberBuffer plain;
    if (cell.size() >= plain.size())
        return std::nullopt;
    std::size_t size = 0;
    const auto copySign = [&] {
        if (skipPrefix(cell, "-") || skipPrefix(cell, typographicMinus) || skipPrefix(cell, "\u2013"))
            plain[size++] = '-';
        else
            skipPrefix(cell, "+");
    };
    const auto copyDigits = [&] {
        std::size_t count = 0;
        for (; count < cell.size() && isDigit(cell[count]); ++count)
            plain[size++] = cell[count];
        cell.remove_prefix(count);
        return count;
    };
    const std::string_view decimalMark = mark == DecimalMark::Point ? "." : ",";

    copySign();
    const bool leadingZero = cell.starts_with('0');
    const std::size_t firstGroup = copyDigits();
    while (!cell.empty() && !cell.starts_with(decimalMark) && skipThousandsMark(cell, mark)) {
        if (leadingZero || firstGroup < 1 || firstGroup > 3 || copyDigits() != 3)
            return std::nullopt;
    }
    if (skipPrefix(cell, decimalMark)) {
        plain[size++] = '.';
        copyDigits();
    }
    if (skipPrefix(cell, "e") || skipPrefix(cell, "E") || skipPrefix(cell, "D")) {
        plain[size++] = 'e';
        copySign();
        copyDigits();
    }
    return cell.empty() ? parsePlainNumber({plain.data(), size}) : std::nullopt;
}

} // namespace

std::optional<std::string_view> LineReader::next() {
    if (m_rest.empty())
        return std::nullopt;
    // Two searches for one letter are far faster than one for both. The pieces keep a file of bare CRs linear.
    constexpr std::size_t pieceSize = 256;
    std::size_t end = 0;
    for (std::size_t length = pieceSize; length == pieceSize; end += length) {
        std::string_view piece = m_rest.substr(end, pieceSize);
        piece = piece.substr(0, piece.find('\n'));
        length = std::min(piece.find('\r'), piece.size());
    }
    const std::string_view line = m_rest.substr(0, end);
    m_rest.remove_prefix(end);
    if (!skipPrefix(m_rest, "\r\r\n")) { // a CRLF that was converted twice
        skipPrefix(m_rest, "\r");
        skipPrefix(m_rest, "\n");
    }
    ++m_number;
    return line;
}

void splitCells(std::string_view line, const Dialect& dialect, std::vector<std::string_view>& cells) {
    cells.clear();
    for (std::size_t at = 0; at < line.size();) {
        if (isBlank(line[at]) && (line[at] != '\t' || dialect.separator != '\t')) {
            ++at;
            continue;
        }
        const std::size_t closing = line[at] == '"' || line[at] == '\'' ? closingQuote(line, at) : std::string::npos;
        const std::size_t end = cellEnd(line, closing == std::string::npos ? at : closing, dialect);
        const std::string_view cell = withoutBlanks(line.substr(at, end - at));
        const bool quoted = closing != std::string::npos && closing + 1 == at + cell.size();
        cells.push_back(quoted ? withoutBlanks(cell.substr(1, cell.size() - 2)) : cell);
        at = end + 1;
    }
    while (!cells.empty() && cells.back().empty())
        cells.pop_back();
    if (dialect.indent > 0 && cells.size() > dialect.indent && cells.front().empty())
        cells.erase(cells.begin(), cells.begin() + static_cast<std::ptrdiff_t>(dialect.indent));
}

std::optional<double> parsePlainNumber(std::string_view text) {
    double value = 0;
    // Apple has std::from_chars for doubles only from macOS 26 on.
    const auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    if (end != text.data() + text.size())
        return std::nullopt;
    if (error == std::errc::result_out_of_range && (contains(text, "e-") || contains(text, "E-")))
        return 0.0;
    return error == std::errc() && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<double> parseCell(std::string_view cell, DecimalMark mark) {
    if (mark == DecimalMark::Point) {
        if (const auto value = parsePlainNumber(cell))
            return value;
    }
    return parseSpelledOut(cell, mark);
}

bool startsLikeNumber(std::string_view line) {
    line = trimmed(line, " \t\"',;|");
    while (skipPrefix(line, noBreakSpace)) {
    }
    if (!skipPrefix(line, typographicMinus))
        skipPrefix(line, "\u2013");
    line = trimmed(line, "+-.,");
    return !line.empty() && isDigit(line.front());
}

bool isFailedNumber(std::string_view cell) {
    constexpr auto words =
        std::to_array<std::string_view>({"nan", "nan(ind)", "inf", "infinity", "\u221E", "na", "n/a", "null", "none",
                                         "#n/a", "#nv", "n.a.", "1.#inf", "1.#ind", "1.#qnan"});
    if (cell.size() > 12)
        return false;
    const std::string word = lowerCase(trimmed(cell, "+-"));
    const bool spreadsheetError =
        word.starts_with('#') && !contains(word, " ") && (word.ends_with('!') || word.ends_with('?'));
    return spreadsheetError || std::ranges::find(words, word) != words.end();
}

bool isMissingValue(std::string_view cell) {
    const bool mark = !cell.empty() && (cell.find_first_not_of("*-?.") == std::string_view::npos || cell == "\u2013" ||
                                        cell == "\u2014");
    return mark || isFailedNumber(cell);
}

std::string excerpt(std::string_view text) {
    std::size_t size = std::min<std::size_t>(text.size(), 40);
    while (size > 0 && size < text.size() && (static_cast<unsigned char>(text[size]) & 0xC0U) == 0x80)
        --size;
    return singleLine(text.substr(0, size)) + (size < text.size() ? "\u2026" : "");
}

} // namespace rahmonic
