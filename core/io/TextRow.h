// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/io/Table.h"

/// The pieces of a table in text: lines, cells and numbers.
namespace rahmonic {

/// Walks through lines that end in LF, CRLF or CR.
class LineReader {
public:
    explicit LineReader(std::string_view text) : m_rest(text) {}

    std::optional<std::string_view> next();
    /// Of the line that was returned last, from 1.
    std::int64_t number() const { return m_number; }

private:
    std::string_view m_rest;
    std::int64_t m_number = 0;
};

struct Dialect {
    char separator = ' '; ///< a blank stands for any run of blanks and tabs
    DecimalMark mark = DecimalMark::Point;
    std::size_t indent = 0; ///< empty cells before the first column
};

/// Splits a line, takes off quotes and blanks, and leaves out empty cells at the end.
void splitCells(std::string_view line, const Dialect& dialect, std::vector<std::string_view>& cells);

/// A finite number as programs write it, such as -1.5e3, with nothing around it.
std::optional<double> parsePlainNumber(std::string_view text);

/// A finite number as people write it: with a plus, a typographic minus, or thousands in proper groups of three.
std::optional<double> parseCell(std::string_view cell, DecimalMark mark);

/// Whether a digit comes first, after any blanks, quotes, separators and signs.
bool startsLikeNumber(std::string_view line);

/// What programs write in place of a number: NaN, inf, #N/A...
bool isFailedNumber(std::string_view cell);

/// That, or a mark for "no value" such as * or -.
bool isMissingValue(std::string_view cell);

/// A short piece of a line, to quote in a message.
std::string excerpt(std::string_view text);

} // namespace rahmonic
