// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/TextHeader.h"

#include "core/io/Limits.h"
#include "core/io/Text.h"
#include "core/io/TextRow.h"

namespace rahmonic {
namespace {

/// The first number in the text, in each way that it can be read. Headers need not follow the rows' decimal mark.
std::vector<double> readingsOfFirstNumber(std::string_view text) {
    const std::size_t digit = text.find_first_of("0123456789");
    if (digit == std::string_view::npos)
        return {};
    text.remove_prefix(text.substr(0, digit).find_last_not_of("+-.") + 1);
    std::vector<double> readings;
    for (const std::string_view letters : {"0123456789+-.,e' \u00A0\u202F", "0123456789+-.,e"}) {
        std::string_view number = text.substr(0, text.find_first_not_of(letters));
        number = number.substr(0, number.find_last_of("0123456789") + 1);
        for (const DecimalMark mark : {DecimalMark::Point, DecimalMark::Comma}) {
            if (const auto value = parseCell(number, mark))
                readings.push_back(*value);
        }
    }
    return readings;
}

std::optional<double> rateIn(std::string_view text) {
    const double scale = contains(text, "khz") ? 1000 : 1;
    const std::vector<double> readings = readingsOfFirstNumber(text);
    for (const double reading : readings) {
        if (limits::rateHz.contains(scale * reading))
            return scale * reading;
    }
    return readings.empty() ? std::nullopt : std::optional(scale * readings.front());
}

/// "pa", "pa rms" or "mv/pa", in lower case.
std::optional<Title::LinearUnit> linearUnitNamed(std::string_view unit) {
    constexpr double onePascalDb = 93.9794; // over 20 µPa
    static constexpr auto units = std::to_array<std::pair<std::string_view, Title::LinearUnit>>({
        {"pa", {onePascalDb, true}},
        {"pascal", {onePascalDb, true}},
        {"pascals", {onePascalDb, true}},
        {"kpa", {onePascalDb + 60, true}},
        {"mpa", {onePascalDb - 60, true}},
        {"upa", {onePascalDb - 120, true}},
        {"µpa", {onePascalDb - 120, true}},
        {"μpa", {onePascalDb - 120, true}},
        {"v", {}},
        {"vp", {}},
        {"vpk", {}},
        {"volt", {}},
        {"volts", {}},
        {"mv", {-60}},
        {"uv", {-120}},
        {"µv", {-120}},
        {"ratio", {}},
        {"abs", {}},
    });
    if (unit == "n/m^2" || unit == "n/m2" || unit == "n/m²")
        unit = "pa";
    unit = unit.substr(0, unit.find_first_of("/ ,"));
    unit.remove_suffix(unit.ends_with("rms") ? 3 : 0);
    const auto found = std::ranges::find(units, unit, [](const auto& entry) { return entry.first; });
    return found == units.end() ? std::nullopt : std::optional(found->second);
}

/// "Pressure (Pa) at 1 m", "Pressure / Pa", "pressure_pa" and "Pa". After any other name, "V" may be a plane and "PA" a
/// loudspeaker. After a number, a unit is that number's.
std::string unitIn(std::string_view spelt) {
    const std::string title = lowerCase(spelt);
    for (std::size_t at = 0; (at = title.find_first_of("([", at)) != std::string::npos;) {
        ++at;
        const std::string_view unit = trimmed(std::string_view(title).substr(at, title.find_first_of(")]}", at) - at));
        if (linearUnitNamed(unit))
            return std::string(unit);
    }
    if (title.ends_with("pa/v"))
        return "pa";
    const std::size_t start = title.find_last_of(" _/,") + 1;
    const std::string_view name = trimmed(std::string_view(title).substr(0, start), " _/,");
    const std::string_view wordBefore = name.substr(name.find_last_of(" _/,(") + 1);
    constexpr auto quantities = std::to_array<std::string_view>(
        {"pressure", "druck", "amplitude", "magnitude", "mag", "level", "spl", "voltage", "spannung", " in"});
    const bool named = name.empty() || name == "p" || name == "|p|" || name == "u" ||
                       std::ranges::any_of(quantities, [name](std::string_view word) { return name.ends_with(word); });
    const bool plain = spelt.ends_with("Pa") || contains(title.substr(start), "volt") || contains(title, "pascal");
    return named || (plain && !startsLikeNumber(wordBefore)) ? title.substr(start) : std::string();
}

/// Whether its V stands for vertical: "30° (V)", or "Woofer (V)" beside "Woofer (H)".
bool namesPlane(const std::string& title, const std::vector<std::string>& all) {
    const auto isHorizontal = [](const std::string& other) { return contains(other, "(H)") || contains(other, "[H]"); };
    const std::string lower = lowerCase(title);
    return std::ranges::any_of(std::array{"spl", "axis", "deg", "°"},
                               [&](const char* word) { return contains(lower, word); }) ||
           std::ranges::any_of(all, isHorizontal);
}

} // namespace

Title::Title(const ParsedTable& table, std::size_t column) {
    if (column >= table.titles.size())
        return;
    // "Sample rate: 48000" and "1000Hz -41.0" are no titles, though they may split like them.
    const std::string& first = table.titles.front();
    const std::string lower = lowerCase(first);
    if (first.find_first_of(":=") != std::string::npos || startsLikeNumber(first) || contains(lower, "rate") ||
        (contains(lower, "sampl") && contains(lower, "freq")))
        return;
    m_unit = unitIn(table.titles[column]);
    if (m_unit == "v" && namesPlane(table.titles[column], table.titles))
        m_unit.clear();
    bool inWord = false;
    for (const char letter : lowerCase(table.titles[column])) {
        const bool isLetter = (letter >= 'a' && letter <= 'z') || static_cast<unsigned char>(letter) >= 0x80;
        if (isLetter && !inWord)
            m_words.emplace_back();
        if (isLetter)
            m_words.back() += letter;
        inWord = isLetter;
    }
}

bool Title::has(std::initializer_list<std::string_view> words) const {
    return std::ranges::find_first_of(m_words, words) != m_words.end();
}

bool Title::hasWordStarting(std::initializer_list<std::string_view> prefixes) const {
    const auto starts = [](std::string_view word, std::string_view prefix) { return word.starts_with(prefix); };
    return std::ranges::find_first_of(m_words, prefixes, starts) != m_words.end();
}

bool Title::isFrequency() const {
    return hasWordStarting({"freq", "fréq", "frec"}) || has({"hz", "khz"});
}

bool Title::isTime() const {
    return !isFrequency() && has({"time", "zeit", "temps", "tiempo", "tempo", "quefrency", "t", "s", "sec", "seconds",
                                  "ms", "msec", "milliseconds", "us", "µs", "μs"});
}

bool Title::isPhase() const {
    return !isLevel() &&
           (hasWordStarting({"pha", "fase", "arg", "winkel"}) || (m_words.size() <= 2 && has({"angle"})) ||
            (m_words.size() == 1 && has({"deg", "degrees", "grad", "rad"})));
}

bool Title::isLevel() const {
    return hasWordStarting({"db"}) || has({"spl"});
}

bool Title::isImpedance() const {
    return hasWordStarting({"ohm", "impedan"}) || has({"z", "\u03A9", "\u2126"});
}

bool Title::isPhaseWithWrongUnit() const {
    return m_words.size() >= 2 && m_words.back() == "db" && m_words.rbegin()[1] == "phase" &&
           !has({"in", "out", "anti", "reverse", "reversed", "inverse", "inverted", "opposite", "same", "normal",
                 "linear", "level", "spl", "magnitude"});
}

std::optional<Title::LinearUnit> Title::linearUnit() const {
    if (hasWordStarting({"db"}) || isImpedance())
        return std::nullopt;
    if (const auto unit = linearUnitNamed(m_unit))
        return unit;
    const bool linear = has({"lin", "linear"}) && !has({"phase", "spl"}) && !hasWordStarting({"weight"});
    return linear ? std::optional(LinearUnit{}) : std::nullopt;
}

TextHeader::TextHeader(const ParsedTable& table) {
    for (const std::string& line : table.header)
        m_lines.push_back(lowerCase(line));
    // A user's note in our own header may speak of any rate or microphone.
    if (hasLineStarting("written by rahmonic"))
        std::erase_if(m_lines, [](const std::string& line) { return line.starts_with("note:"); });
}

bool TextHeader::mentions(std::string_view words) const {
    return std::ranges::any_of(m_lines, [words](const std::string& line) { return contains(line, words); });
}

bool TextHeader::hasLineStarting(std::string_view words) const {
    return std::ranges::any_of(m_lines, [words](const std::string& line) { return line.starts_with(words); });
}

std::optional<double> TextHeader::number(std::string_view key) const {
    std::optional<double> found;
    for (const std::string_view line : m_lines) {
        const std::size_t label = startsLikeNumber(line) ? line.find("//") : std::string_view::npos;
        const bool keyFollows =
            label != std::string_view::npos && trimmed(line.substr(label), "/ \t,;").starts_with(key);
        if (!keyFollows && !line.starts_with(key))
            continue;
        const std::vector<double> readings = readingsOfFirstNumber(keyFollows ? line : line.substr(key.size()));
        if (!readings.empty())
            found = readings.front();
    }
    return found;
}

std::optional<double> TextHeader::rateHz() const {
    if (const auto interval = number("sample interval (seconds)"); interval && *interval > 0)
        return 1 / *interval;
    constexpr auto keys =
        std::to_array<std::string_view>({"sample rate", "samplerate", "sample_rate", "sampling rate", "samplingrate",
                                         "sampling_rate", "sampling freq", "sample freq", "abtastrate"});
    std::optional<double> atStart;
    std::optional<double> within; // perhaps in a name, so it counts for less
    for (const std::string_view line : m_lines) {
        for (const std::string_view key : keys) {
            const std::size_t at = line.find(key);
            if (const auto rate = at != std::string_view::npos ? rateIn(line.substr(at)) : std::nullopt)
                (at == 0 ? atStart : within) = rate;
        }
        for (const std::string_view key : {"fs", "rate"}) {
            if (line.starts_with(key) && startsLikeNumber(trimmed(line.substr(key.size()), " \t:=")))
                atStart = rateIn(line);
        }
    }
    return atStart ? atStart : within;
}

std::string TextHeader::format(std::string_view otherwise) const {
    constexpr auto signs = std::to_array<std::pair<std::string_view, std::string_view>>({
        {" by rew", "rew-text"},
        {"holm acoustics", "holm-text"},
        {"numpoints", "arta-text"},
        {"mataa", "mataa-text"},
        {"sample values on", "audacity-text"},
        {"sound pessure", "klippel-text"}, // as it is spelt there
    });
    const auto found = std::ranges::find_if(signs, [this](const auto& sign) { return mentions(sign.first); });
    return std::string(found != signs.end() ? found->second : otherwise);
}

} // namespace rahmonic
