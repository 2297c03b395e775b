// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/AngleReadings.h"

#include "core/io/Text.h"
#include "core/loudspeaker/driver/NameTokens.h"

#include <cmath>
#include <set>
#include <utility>

namespace rahmonic {
namespace {

/// No file system allows more, and the search grows with the square of it.
constexpr std::size_t longestName = 255;
constexpr std::size_t longestUnit = 4;
constexpr double fullCircleDeg = 360;

using Index = std::ptrdiff_t;

std::optional<Plane> planeOf(const NameToken& token) {
    return token.isHorizontal() ? std::optional(Plane::Horizontal)
           : token.isVertical() ? std::optional(Plane::Vertical)
                                : std::nullopt;
}

/// Whether a word for a plane means nothing else, even far from any angle.
bool isPlainWord(const NameToken& token) {
    return token.text.size() > 2 && token.text != "pitch";
}

struct Side {
    Plane plane;
    double sign;
};

std::optional<Side> sideOf(const NameToken& token) {
    if (token.isAnyOf({"up", "upward", "upwards", "above", "oben", "u"}))
        return Side{Plane::Vertical, 1};
    if (token.isAnyOf({"down", "dn", "downward", "downwards", "below", "unten", "d"}))
        return Side{Plane::Vertical, -1};
    if (token.isAnyOf({"right", "rechts", "r"}))
        return Side{Plane::Horizontal, 1};
    return token.isAnyOf({"left", "links", "l"}) ? std::optional(Side{Plane::Horizontal, -1}) : std::nullopt;
}

bool isCounterWord(const NameToken& token) {
    return token.isAnyOf({"take", "run", "rep", "no", "nr", "copy", "kopie", "jan", "feb", "mar", "apr", "may", "jun",
                          "jul", "aug", "sep", "oct", "nov", "dec"});
}

/// Without the punctuation at its ends, and with its brackets closed.
std::string tidied(std::string_view text) {
    for (const std::string_view dash : {"\u2212", "\u2013"}) {
        if (text.ends_with(dash))
            text.remove_suffix(dash.size());
    }
    std::string tidy(trimmed(text, " _-+.,;=@#()[]"));
    for (const auto& [opening, closing] : {std::pair('(', ')'), std::pair('[', ']')}) {
        const auto unclosed = std::ranges::count(tidy, opening) - std::ranges::count(tidy, closing);
        if (unclosed != 0)
            tidy.insert(unclosed > 0 ? tidy.end() : tidy.begin(), unclosed > 0 ? closing : opening);
    }
    return tidy;
}

void appendPart(std::string& text, std::string_view part) {
    text.append(text.empty() || part.empty() ? "" : " ").append(part);
}

/// A reading while it grows outwards from its number, over the tokens from `first` to `last`.
struct Phrase {
    AngleReading reading;
    Index first = 0;
    Index last = 0;
    std::set<Index> elsewhere = {}; ///< further tokens that belong to it
    bool isSigned = false;

    double& degrees() { return reading.angle.angleDeg; }
    bool covers(Index index) const { return (index >= first && index <= last) || elsewhere.contains(index); }
    void markAs(AngleMark mark) { reading.mark = std::max(reading.mark, mark); }
};

class NameReader {
public:
    explicit NameReader(std::string_view name) : m_name(name.substr(0, longestName)), m_tokens(tokensOf(m_name)) {}

    std::vector<AngleReading> readings() && {
        for (Index i = 0; i < std::ssize(m_tokens); ++i) {
            if (at(i).isNumber())
                readNumber(i);
            else if (at(i).isQuantity())
                readUnitAsLetter(i);
            else if (const Index length = onAxisLength(i))
                m_phrases.push_back(
                    {{.mark = AngleMark::Word, .likelihood = 1, .hasNumber = false}, i, i + length - 1});
            else if (at(i).isAnyOf({"axis", "achse"}) && !at(i - 1).isAnyOf({"on", "off", "auf"}))
                m_phrases.push_back({{.hasNumber = false}, i, i});
        }
        joinBothPlanes();
        readSphericalCoordinates();
        std::vector<AngleReading> readings;
        for (Phrase& phrase : m_phrases) {
            takeWordsElsewhere(phrase);
            nameTheRest(phrase);
            const NameToken& next = at(phrase.last + 1);
            phrase.reading.unknownUnit = phrase.reading.mark == AngleMark::None && at(phrase.last).isNumber() &&
                                         next.joined && next.isWord() && next.text.size() <= longestUnit &&
                                         !phrase.covers(phrase.last + 1);
            phrase.degrees() += 0.0; // no -0
            readings.push_back(std::move(phrase.reading));
        }
        std::ranges::reverse(readings); // of equals, the last in the name
        std::ranges::stable_sort(readings, std::greater(), [](const AngleReading& reading) {
            return std::pair(reading.mark, reading.likelihood);
        });
        return readings;
    }

private:
    /// Beyond either end, an empty word.
    const NameToken& at(Index index) const {
        static const NameToken none;
        return index >= 0 && index < std::ssize(m_tokens) ? m_tokens[static_cast<std::size_t>(index)] : none;
    }

    std::string_view gapBefore(Index index) const {
        if (index < 0 || index >= std::ssize(m_tokens))
            return {};
        return m_name.substr(at(index - 1).end, at(index).begin - at(index - 1).end);
    }

    /// As the 2 of "v2" and the 15 of "deg-15" are.
    bool ownsNextNumber(Index word) const { return at(word + 1).isNumber() && at(word + 1).joined; }

    Index onAxisLength(Index index) const {
        if (at(index).isAnyOf({"onaxis", "onax", "axial"}))
            return 1;
        return at(index).isAnyOf({"on", "auf"}) && at(index + 1).isAnyOf({"axis", "ax", "axe", "achse"}) ? 2 : 0;
    }

    Index offAxisLength(Index index) const {
        if (at(index).isAnyOf({"offaxis", "offax", "oa"}))
            return 1;
        return at(index).isAnyOf({"off"}) ? (at(index + 1).isAnyOf({"axis", "ax", "axe"}) ? 2 : 1) : 0;
    }

    void readNumber(Index index) {
        if (std::isnan(at(index).value))
            return;
        Phrase phrase{{.angle = {.angleDeg = at(index).value}}, index, index};
        readFromSign(phrase);
        // "7_5deg", from those who avoid a second dot in a file name
        if (at(index).text == "5" && gapBefore(index) == "_" && at(index - 1).isNumber() &&
            std::fmod(at(index - 1).value, 5) == 2) {
            phrase.degrees() = at(--phrase.first).value + 0.5;
            phrase.reading.likelihood = -3;
            readFromSign(phrase);
        }
    }

    void readFromSign(Phrase phrase) {
        const NameToken& before = at(phrase.first - 1);
        const bool letter = before.isAnyOf({"m", "n", "p"}) && at(phrase.first).joined && phrase.degrees() != 0;
        if (letter || before.isAnyOf({"neg", "minus", "negative", "pos", "plus", "positive"})) {
            Phrase worded = phrase;
            --worded.first;
            worded.isSigned = true;
            worded.degrees() *= before.text.front() == 'p' ? 1 : -1;
            // A capital, or a letter that starts the name, is more likely the driver's: M for midrange.
            const bool afterMark = at(worded.first - 1).isDegrees() || planeOf(at(worded.first - 1));
            worded.reading.likelihood +=
                !letter || afterMark || (worded.first > 0 && m_name[before.begin] >= 'a') ? 3 : -3;
            readFromUnit(worded);
            if (!letter)
                return;
        }
        readSignInGap(phrase);
        readFromUnit(phrase);
    }

    /// In "x-hor-30" the hyphen only joins words; in "x_hor-30", "x-hor--30" and "x -30" it is a sign.
    void readSignInGap(Phrase& phrase) const {
        const std::string_view gap = gapBefore(phrase.first);
        const NameToken& before = at(phrase.first - 1);
        bool negative = gap.ends_with('-') || gap.ends_with("\u2212") || gap.ends_with("\u2013");
        phrase.reading.doubleHyphen = gap == "--";
        phrase.reading.tightHyphen = gap == "-" && phrase.first > 0;
        if (phrase.reading.tightHyphen)
            negative = (before.isDegrees() || planeOf(before)) && gapBefore(phrase.first - 1) != "-";
        phrase.isSigned = negative || gap.ends_with('+');
        phrase.degrees() *= negative ? -1 : 1;
    }

    /// Whether the word for degrees at `word` belongs to the number on that side, where it stands between two.
    bool unitMayBelong(Index word, Index side) const {
        if (!at(word).isDegrees())
            return false;
        const bool toLeft = at(word).joined && at(word - 1).isNumber();
        const bool toRight = at(word + 1).isNumber() && (at(word + 1).joined || gapBefore(word + 1) == "+");
        return !at(word - side).isNumber() || (side < 0 ? toLeft || !toRight : toRight || !toLeft);
    }

    void readFromUnit(Phrase phrase) {
        const bool partOfModel = at(phrase.first).joined && !planeOf(at(phrase.first - 1)) &&
                                 !at(phrase.first - 1).isDegrees() && at(phrase.first - 1).isWord();
        const NameToken& after = at(phrase.last + 1);
        if (unitMayBelong(phrase.last + 1, -1)) {
            ++phrase.last;
            ++phrase.reading.likelihood;
            phrase.markAs(AngleMark::Degrees);
        } else if (unitMayBelong(phrase.first - 1, 1)) {
            --phrase.first;
            phrase.reading.afterDeg = true;
            phrase.markAs(AngleMark::Degrees);
        } else if (after.isAnyOf({"d", "gr", "o"}) && after.joined && !ownsNextNumber(phrase.last + 1)) {
            ++phrase.last;
            if (!partOfModel && (isRoundAngle(phrase.degrees()) || phrase.isSigned) && after.text != "o")
                phrase.markAs(AngleMark::Word);
        }
        if (at(phrase.first - 1).isAnyOf({"angle", "ang", "winkel", "theta"})) {
            --phrase.first;
            phrase.markAs(AngleMark::Word);
        }
        if (std::abs(phrase.degrees()) > fullCircleDeg) {
            phrase.reading.inHundredths = phrase.reading.afterDeg && std::fmod(phrase.degrees(), 25) == 0;
            phrase.degrees() /= 100;
            if (!phrase.reading.inHundredths || std::abs(phrase.degrees()) > fullCircleDeg)
                return;
        }
        phrase.reading.likelihood += (isRoundAngle(phrase.degrees()) ? 2 : 0) - (partOfModel ? 2 : 0);
        if (!partOfModel || phrase.reading.mark != AngleMark::None)
            readPlane(phrase);
        readSide(phrase);
    }

    /// A lone letter also names versions and models, as in "woofer v2" and "H25 horn".
    bool letterIsPlain(const Phrase& phrase) const {
        const double degrees = phrase.reading.angle.angleDeg;
        const bool version = phrase.reading.angle.plane == Plane::Vertical && degrees > 0 && degrees < 10;
        const NameToken& next = at(phrase.last + 1);
        const bool wordFollows = next.isWord() && !next.text.empty() && !isCounterWord(next) && !planeOf(next);
        return phrase.isSigned || (isRoundAngle(degrees) && !version && !wordFollows);
    }

    void readPlane(Phrase& phrase) const {
        const NameToken& before = at(phrase.first - 1);
        const NameToken& after = at(phrase.last + 1);
        // In "30v 2", the letter was the earlier number's.
        const bool takenBefore =
            before.joined && at(phrase.first - 2).isNumber() && !at(phrase.first).joined && at(phrase.first).isNumber();
        const bool usesBefore = planeOf(before) && !takenBefore;
        if (!usesBefore && (!planeOf(after) || ownsNextNumber(phrase.last + 1)))
            return;
        const NameToken& word = usesBefore ? at(--phrase.first) : at(++phrase.last);
        phrase.reading.angle.plane = planeOf(word);
        phrase.reading.likelihood += usesBefore ? 1 : 0;
        if (!usesBefore && word.joined && word.text == "h")
            phrase.reading.unitLetter = 'h';
        if (word.text.size() > 2 && (usesBefore || isRoundAngle(phrase.degrees())))
            phrase.markAs(AngleMark::Word);
        else if (letterIsPlain(phrase))
            phrase.markAs(AngleMark::Letter);
    }

    void readSide(Phrase phrase) {
        const bool round = isRoundAngle(phrase.degrees());
        if (const Index length = offAxisLength(phrase.last + 1)) {
            phrase.last += length;
            phrase.markAs(round ? AngleMark::Word : AngleMark::None);
        } else if (offAxisLength(phrase.first - 2) == 2 || offAxisLength(phrase.first - 1) == 1) {
            phrase.first -= offAxisLength(phrase.first - 1) == 1 ? 1 : 2;
            phrase.markAs(round ? AngleMark::Word : AngleMark::None);
        }
        if (at(phrase.last + 1).isAnyOf({"neg", "minus", "negative"}) && !at(phrase.last + 2).isNumber()) {
            ++phrase.last;
            phrase.degrees() = -std::abs(phrase.degrees());
        }
        if (at(phrase.last + 1).isAnyOf({"r"}) && at(phrase.last + 1).joined &&
            phrase.reading.mark == AngleMark::None) {
            ++phrase.last;
            phrase.reading.unitLetter = 'r';
        }
        Index next = phrase.last + 1;
        while (at(next).isAnyOf({"to", "the", "nach"}) || at(next).isQuantity())
            ++next;
        const bool follows = sideOf(at(next)).has_value();
        const std::optional<Side> side = sideOf(at(follows ? next : phrase.first - 1));
        const bool vertical = side && side->plane == Plane::Vertical;
        // Left and right also name the loudspeakers of a pair, and a letter may name anything.
        const bool letter = at(follows ? next : phrase.first - 1).text.size() == 1;
        const bool mayBeName = !vertical || letter;
        if (mayBeName)
            m_phrases.push_back(phrase);
        if (letter && (phrase.degrees() == 0 || (follows && ownsNextNumber(next))))
            return;
        if (!side || (!vertical && (phrase.degrees() == 0 || phrase.reading.angle.plane == Plane::Vertical)))
            return;
        for (Index i = phrase.last + 1; follows && i <= next; ++i) {
            if (!at(i).isQuantity())
                phrase.elsewhere.insert(i);
        }
        phrase.first -= follows ? 0 : 1;
        phrase.reading.angle.plane = side->plane;
        phrase.degrees() =
            phrase.isSigned && side->sign > 0 ? phrase.degrees() : side->sign * std::abs(phrase.degrees());
        phrase.reading.tightHyphen = false;
        phrase.reading.likelihood += follows && !letter ? 1 : -1;
        phrase.markAs(round && !mayBeName ? AngleMark::Word : AngleMark::None);
        m_phrases.push_back(phrase);
    }

    /// "30V" and "30L" are volts and litres, unless "30H" or "30R" lies beside them.
    void readUnitAsLetter(Index index) {
        const NameToken& token = at(index);
        if ((token.text != "v" && token.text != "l") || !isRoundAngle(token.value) || token.value > fullCircleDeg)
            return;
        Phrase phrase{{.angle = {.angleDeg = token.value}, .unitLetter = token.text.front()}, index, index};
        readSignInGap(phrase);
        phrase.reading.angle.plane = token.text == "v" ? Plane::Vertical : Plane::Horizontal;
        phrase.degrees() *= token.text == "l" ? -1 : 1;
        m_phrases.push_back(phrase);
    }

    /// "H30 V0", "az 0 el 15"
    void joinBothPlanes() {
        const auto isIn = [](Plane plane) {
            return [plane](const Phrase& phrase) {
                const AngleReading& reading = phrase.reading;
                return reading.angle.plane == plane && reading.mark != AngleMark::None &&
                       isRoundAngle(reading.angle.angleDeg);
            };
        };
        for (Phrase& across : m_phrases) {
            const auto upwards = std::ranges::find_if(m_phrases, [&](const Phrase& other) {
                return isIn(Plane::Vertical)(other) &&
                       (other.first == across.last + 1 || other.last + 1 == across.first);
            });
            if (!isIn(Plane::Horizontal)(across) || upwards == m_phrases.end())
                continue;
            Phrase both = upwards->degrees() == 0 ? across : *upwards;
            both.first = std::min(across.first, upwards->first);
            both.last = std::max(across.last, upwards->last);
            both.reading.oblique = across.degrees() != 0 && upwards->degrees() != 0;
            both.markAs(AngleMark::Degrees);
            m_phrases = {both};
            return;
        }
    }

    /// Balloon data turn by phi about the axis and by theta away from it: "Phi90Theta15", CLIO's "x 9000 1500" in
    /// hundredths, and EASE's "IR090015".
    void readSphericalCoordinates() {
        const Index last = std::ssize(m_tokens) - 1;
        for (Index i = 0; i + 3 <= last; ++i) {
            if (at(i).isAnyOf({"phi"}) && at(i + 2).isAnyOf({"theta"}))
                addSpherical(i, i + 3, at(i + 1), at(i + 3), 1, AngleMark::Degrees);
            if (at(i).isAnyOf({"theta"}) && at(i + 2).isAnyOf({"phi"}))
                addSpherical(i, i + 3, at(i + 3), at(i + 1), 1, AngleMark::Degrees);
        }
        if (last >= 1 && gapBefore(last) == " " && !at(last - 1).joined && std::fmod(at(last - 1).value, 500) == 0 &&
            std::fmod(at(last).value, 250) == 0)
            addSpherical(last - 1, last, at(last - 1), at(last), 100, AngleMark::None);
        if (at(last - 1).isAnyOf({"ir"}) && at(last).joined && at(last).text.size() == 6) {
            const NameToken phi{.kind = at(last).kind, .value = std::floor(at(last).value / 1000)};
            const NameToken theta{.kind = at(last).kind, .value = std::fmod(at(last).value, 1000)};
            addSpherical(last - 1, last, phi, theta, 1, AngleMark::None);
        }
    }

    void addSpherical(Index first, Index last, const NameToken& phi, const NameToken& theta, double perDegree,
                      AngleMark mark) {
        const double turn = phi.value / perDegree;
        double away = theta.value / perDegree;
        const bool withinCircle = turn <= fullCircleDeg && away <= fullCircleDeg;
        if (!phi.isNumber() || !theta.isNumber() || !withinCircle)
            return;
        const auto signOf = [&](const NameToken& number) {
            return number.begin > 1 && m_name[number.begin - 1] == '-' &&
                           m_name[first > 0 ? at(first).begin - 1 : 0] != '-'
                       ? -1
                       : 1;
        };
        const double quarters = std::fmod(signOf(phi) * turn + fullCircleDeg, fullCircleDeg) / 90;
        away *= signOf(theta) * (quarters >= 2 ? -1 : 1);
        Phrase phrase{{.mark = mark, .likelihood = 10}, first, last};
        phrase.reading.angle = {{}, std::fmod(quarters, 2) == 1 ? Plane::Vertical : Plane::Horizontal, away};
        phrase.reading.oblique = away != 0 && quarters != std::floor(quarters);
        m_phrases.push_back(phrase);
    }

    /// The plane, "off axis" and "on axis" need not stand next to the number.
    void takeWordsElsewhere(Phrase& phrase) const {
        std::optional<Plane>& plane = phrase.reading.angle.plane;
        for (Index i = 0; i < std::ssize(m_tokens); ++i) {
            if (phrase.covers(i))
                continue;
            const NameToken& token = at(i);
            const bool version = token.isAnyOf({"ver", "v", "h"}) && at(i + 1).isNumber() && !phrase.covers(i + 1);
            const bool endsModel = token.joined && at(i - 1).isNumber() && !at(i + 1).joined; // "JBL 2226H 15deg"
            const bool near = phrase.covers(i - 1) || (phrase.covers(i + 1) && !endsModel) ||
                              (at(i + 1).isQuantity() && phrase.covers(i + 2) && !token.joined);
            Index length = phrase.degrees() == 0                                 ? onAxisLength(i)
                           : offAxisLength(i) == 2 || token.isAnyOf({"offaxis"}) ? offAxisLength(i)
                                                                                 : 0;
            if (planeOf(token) && !version && (isPlainWord(token) || near) &&
                plane.value_or(*planeOf(token)) == planeOf(token)) {
                plane = planeOf(token);
                length = 1;
            }
            for (Index k = 0; k < length; ++k)
                phrase.elsewhere.insert(i + k);
        }
    }

    void nameTheRest(Phrase& phrase) const {
        AngleReading& reading = phrase.reading;
        const bool numberedColumn = at(0).isNumber() && phrase.first == 1 && gapBefore(1).ends_with('('); // HOLMImpulse
        std::size_t from = 0;
        bool wordAfterAngle = false;
        for (Index i = 0; i < std::ssize(m_tokens); ++i) {
            const NameToken& token = at(i);
            const std::string_view text = m_name.substr(token.begin, token.end - token.begin);
            if (!phrase.covers(i)) {
                const bool trails = i > phrase.last;
                if (trails && token.isQuantity() && !(token.joined && wordAfterAngle)) {
                    appendPart(reading.quantities, text);
                } else if ((trails && !wordAfterAngle && (token.isNumber() || isCounterWord(token))) ||
                           (i == 0 && numberedColumn)) {
                    appendPart(reading.counter, text);
                } else {
                    wordAfterAngle = trails;
                    continue;
                }
            }
            appendPart(reading.angle.stem, tidied(m_name.substr(from, token.begin - from)));
            from = token.end;
        }
        appendPart(reading.angle.stem, tidied(m_name.substr(from)));
    }

    std::string_view m_name;
    std::vector<NameToken> m_tokens;
    std::vector<Phrase> m_phrases;
};

} // namespace

std::vector<AngleReading> angleReadings(std::string_view name) {
    std::vector<AngleReading> readings = NameReader(name).readings();
    // In "SB17.15deg" the dot may only join.
    const std::vector<NameToken> tokens = tokensOf(name.substr(0, longestName));
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        const std::size_t dot = tokens[i].text.rfind('.');
        if (!tokens[i].isNumber() || dot == std::string::npos || !tokens[i + 1].isDegrees())
            continue;
        std::string apart(name);
        apart[tokens[i].begin + dot] = ' ';
        for (AngleReading& reading : NameReader(apart).readings()) {
            if (std::exchange(reading.mark, AngleMark::None) == AngleMark::Degrees)
                readings.push_back(std::move(reading));
        }
        break;
    }
    return readings;
}

std::optional<Plane> planeNamedIn(std::string_view text) {
    const std::vector<NameToken> tokens = tokensOf(text);
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const bool version = tokens[i].text == "ver" && i + 1 < tokens.size() && tokens[i + 1].isNumber();
        if (planeOf(tokens[i]) && !version && (isPlainWord(tokens[i]) || tokens.size() == 1))
            return planeOf(tokens[i]);
    }
    return std::nullopt;
}

bool isRoundAngle(double degrees) {
    return std::fmod(degrees, 2.5) == 0;
}

} // namespace rahmonic
