// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/NameTokens.h"

#include "core/io/Text.h"
#include "core/io/TextRow.h"

#include <fmt/format.h>

#include <cmath>
#include <set>

namespace rahmonic {
namespace {

using Kind = NameToken::Kind;

std::size_t lengthOfAny(std::string_view text, std::initializer_list<std::string_view> starts) {
    const auto found = std::ranges::find_if(starts, [text](std::string_view start) { return text.starts_with(start); });
    return found == starts.end() ? 0 : found->size();
}

/// Keyboards offer the ordinal indicator and the ring in its place.
std::size_t degreeSignLength(std::string_view text) {
    return lengthOfAny(text, {"°", "º", "˚", "度"});
}

std::size_t widePunctuationLength(std::string_view text) {
    return lengthOfAny(text, {"\u00A0", "\u202F", "\u2212", "\u2013", "\u2014", "±"});
}

bool isCapital(char letter) {
    return letter >= 'A' && letter <= 'Z';
}

bool isSmall(char letter) {
    return letter >= 'a' && letter <= 'z';
}

bool startsWithLetter(std::string_view text) {
    return !text.empty() && (isCapital(text[0]) || isSmall(text[0]) ||
                             (static_cast<unsigned char>(text[0]) >= 0x80 && degreeSignLength(text) == 0 &&
                              widePunctuationLength(text) == 0));
}

/// "7.5", "7,5" and "7p5" are one number, and so is a date.
std::size_t numberLength(std::string_view text) {
    const auto digitAt = [text](std::size_t i) { return i < text.size() && isDigit(text[i]); };
    std::size_t length = 0;
    while (digitAt(length) || (digitAt(length + 1) && (text[length] == '.' || text[length] == ',' ||
                                                       (text[length] == 'p' && !digitAt(length + 3)))))
        ++length;
    return length;
}

std::size_t wordLength(std::string_view text) {
    if (const std::size_t unit = lengthOfAny(text, {"dB", "kHz", "mV", "mH", "uF", "mW"}))
        return unit;
    std::size_t length = 1;
    for (; startsWithLetter(text.substr(length)); ++length) {
        const bool smallFollows = length + 1 < text.size() && isSmall(text[length + 1]);
        if (isCapital(text[length]) && (isSmall(text[length - 1]) || smallFollows))
            break;
    }
    // "30deghor" and "hordeg30"
    const std::string word = lowerCase(text.substr(0, length));
    for (std::size_t cut = 1; cut < length && length < 20; ++cut) {
        const NameToken first{.text = word.substr(0, cut)};
        const NameToken second{.text = word.substr(cut)};
        const auto isPlane = [](const NameToken& token) { return token.isHorizontal() || token.isVertical(); };
        if ((first.isDegrees() && isPlane(second)) || (isPlane(first) && second.isDegrees()))
            return cut;
    }
    return length;
}

std::vector<NameToken> wordsAndNumbers(std::string_view name) {
    std::vector<NameToken> tokens;
    for (std::size_t at = 0; at < name.size();) {
        const std::string_view rest = name.substr(at);
        NameToken token{.begin = at, .joined = !tokens.empty() && tokens.back().end == at};
        if (isDigit(rest.front())) {
            token.kind = Kind::Number;
            token.text = rest.substr(0, numberLength(rest));
            std::ranges::replace_if(token.text, std::not_fn(isDigit), '.');
            token.value = parseCell(token.text, DecimalMark::Point).value_or(NAN);
            at += token.text.size();
        } else if (const std::size_t length = degreeSignLength(rest)) {
            const bool temperature =
                lengthOfAny(rest.substr(length), {"C", "F"}) > 0 && !startsWithLetter(rest.substr(length + 1));
            token.text = temperature ? "celsius" : "deg";
            at += length + (temperature ? 1 : 0);
        } else if (startsWithLetter(rest)) {
            token.text = lowerCase(rest.substr(0, wordLength(rest)));
            at += token.text.size();
        } else if (contains("\"%", rest.substr(0, 1)) && token.joined && tokens.back().isNumber()) {
            token.text = rest.front() == '%' ? "percent" : "in";
            ++at;
        } else {
            at += std::max<std::size_t>(widePunctuationLength(rest), 1);
            continue;
        }
        token.end = at;
        tokens.push_back(std::move(token));
    }
    return tokens;
}

/// Whether the word after the number at `index` is its unit.
bool hasUnit(const std::vector<NameToken>& tokens, std::size_t index, std::string_view name) {
    if (!tokens[index].isNumber() || index + 1 == tokens.size())
        return false;
    const double value = tokens[index].value;
    const NameToken& unit = tokens[index + 1];
    const bool isLong =
        unit.isAnyOf({"cm",      "mm",      "meter",  "meters", "metre", "metres", "mtr", "inch", "inches",  "ft",
                      "feet",    "foot",    "zoll",   "volt",   "volts", "vrms",   "mv",  "watt", "watts",   "mw",
                      "hz",      "khz",     "db",     "dbspl",  "dbfs",  "ms",     "sec", "ohm",  "ohms",    "liter",
                      "litre",   "liters",  "litres", "way",    "wege",  "bit",    "uf",  "mh",   "ppo",     "oct",
                      "celsius", "percent", "pct",    "us",     "µs",    "μs",     "µf",  "msec", "samples", "hours",
                      "hrs",     "kg",      "gram",   "grams",  "dbv",   "dbu"});
    const bool numberFollows = index + 2 < tokens.size() && tokens[index + 2].isNumber();
    if (unit.joined) {
        const bool afterH = index > 0 && tokens[index - 1].isAnyOf({"h"});
        const bool afterAngle = afterH && tokens[index - 1].joined && tokens[index - 2].isNumber() && // "00h_15v"
                                std::fmod(tokens[index - 2].value, 5) == 0 && std::fmod(value, 5) == 0;
        const bool secondPlane = unit.text == "v" && afterH && (numberFollows || afterAngle);
        return isLong || (unit.isAnyOf({"m", "in", "min", "v", "w", "l", "s", "k", "x", "pa"}) && !secondPlane);
    }
    // Apart from its number, a letter may as well start something else: "SB17 V 15", "woofer_2_m15", "hor 10 M".
    const bool claimed =
        index > 0 && (tokens[index].joined || ((tokens[index - 1].isDegrees() || tokens[index - 1].text == "hor" ||
                                                tokens[index - 1].text == "ver") &&
                                               (value == 0 || value >= 5)));
    if (unit.begin != tokens[index].end + 1 || (numberFollows && tokens[index + 2].joined))
        return false;
    const bool fraction = value != std::floor(value) && std::fmod(value, 2.5) != 0;
    const bool small = value > 0 && value < 5 && !tokens[index].text.starts_with('0');
    return isLong || (!claimed && ((unit.isAnyOf({"m"}) && value > 0 && value <= 10) ||
                                   (unit.isAnyOf({"v"}) && (fraction || (small && name[tokens[index].end] == ' ')))));
}

} // namespace

bool NameToken::isDegrees() const {
    return isAnyOf({"deg", "degs", "degr", "degree", "degrees", "dg", "dgr", "grad", "grd", "graden", "grader",
                    "grados", "gradi", "graus", "degré", "degrés", "degres", "град"});
}

bool NameToken::isHorizontal() const {
    return isAnyOf({"h", "hor", "horz", "hori", "horiz", "horizontal", "horizontally", "horisontal", "orizzontale",
                    "horizontale", "horizontaal", "waagerecht", "waagrecht", "az", "azi", "azim", "azimuth", "yaw"});
}

bool NameToken::isVertical() const {
    return isAnyOf({"v", "ver", "vrt", "vert", "vertical", "vertically", "vertikal", "verticale", "vertikale",
                    "verticaal", "senkrecht", "el", "ele", "elev", "elevation", "pitch"});
}

std::vector<NameToken> tokensOf(std::string_view name) {
    const std::vector<NameToken> plain = wordsAndNumbers(name);
    std::vector<NameToken> tokens;
    for (std::size_t i = 0; i < plain.size(); ++i) {
        NameToken& token = tokens.emplace_back(plain[i]);
        if (hasUnit(plain, i, name)) {
            token.kind = Kind::Quantity;
            token.text = plain[++i].text;
            token.end = plain[i].end;
        }
    }
    return tokens;
}

std::string comparableName(std::string_view name, bool withNumbers) {
    std::string words;
    std::multiset<std::string> quantities;
    for (const NameToken& token : tokensOf(name)) {
        if (token.isQuantity())
            quantities.insert(fmt::format(" {}{}", token.value, token.text));
        else if (token.isWord())
            words += token.text;
        else if (withNumbers || token.joined)
            words += token.text + " ";
    }
    for (const std::string& quantity : quantities)
        words += quantity;
    return words;
}

} // namespace rahmonic
