// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/Angles.h"

#include "core/io/Files.h"
#include "core/io/Text.h"
#include "core/loudspeaker/driver/AngleReadings.h"
#include "core/loudspeaker/driver/DriverCode.h"
#include "core/loudspeaker/driver/NameTokens.h"

#include <fmt/format.h>

#include <cmath>
#include <map>
#include <set>

namespace rahmonic {
namespace {

using Direction = std::pair<Plane, double>;

/// On the axis, the planes meet.
Direction directionOf(const NamedAngle& angle) {
    return {angle.angleDeg == 0 ? Plane::Horizontal : angle.plane.value_or(Plane::Horizontal), angle.angleDeg};
}

bool isMarked(const AngleReading& reading) {
    return reading.mark != AngleMark::None;
}

std::string joined(const std::string& first, const std::string& second) {
    return first.empty() || second.empty() ? first + second : first + " " + second;
}

std::string familyKey(const AngleReading& reading) {
    return comparableName(joined(reading.angle.stem, reading.quantities));
}

/// A measurement's name, and what is made of it.
struct Name {
    std::vector<AngleReading> readings;
    std::string folder; ///< the nearest that names neither a plane nor an angle
    std::optional<AngleReading> chosen = {};
    bool doubtful = false;
};

/// Those of the measurement's own name, or else of its file or folder.
Name readName(const Measurement& measurement, bool aloneInFile) {
    const std::filesystem::path path = pathFromUtf8(measurement.source);
    const std::string file = singleLine(toUtf8(path.stem()));
    const std::string parent = singleLine(toUtf8(path.parent_path().filename()));
    const auto marked = [](const std::vector<AngleReading>& readings) {
        return !readings.empty() && isMarked(readings.front());
    };
    const std::vector<AngleReading> ofFile = angleReadings(file);
    const std::vector<AngleReading> ofFolder = angleReadings(parent);
    const bool folderIsAngle = marked(ofFolder) && ofFolder.front().angle.stem.empty();
    Name name{angleReadings(measurement.name),
              folderIsAngle || planeNamedIn(parent) ? toUtf8(path.parent_path().parent_path().filename()) : parent};

    const bool both = marked(name.readings) && marked(ofFile);
    name.doubtful = both && aloneInFile && name.readings.front().angle.angleDeg != ofFile.front().angle.angleDeg;
    if (aloneInFile && !name.doubtful && !ofFile.empty() && (both || !marked(name.readings))) {
        const std::optional<Plane> plane = both ? name.readings.front().angle.plane : std::nullopt;
        name.readings.insert(marked(ofFile) ? name.readings.erase(name.readings.begin(), name.readings.end())
                                            : name.readings.end(),
                             ofFile.begin(), ofFile.end());
        name.readings.front().angle.plane =
            name.readings.front().angle.plane ? name.readings.front().angle.plane : plane;
    }
    if (!marked(name.readings) && (marked(ofFile) || folderIsAngle)) {
        name.readings = {marked(ofFile) ? ofFile.front() : ofFolder.front()};
        name.readings.front().angle.stem = joined(name.readings.front().angle.stem, measurement.name);
    }

    const std::optional<Plane> planeOfFile = file == measurement.name ? std::nullopt : planeNamedIn(file);
    for (AngleReading& reading : name.readings) {
        NamedAngle& angle = reading.angle;
        if (!angle.plane)
            angle.plane = planeOfFile ? planeOfFile : planeNamedIn(parent);
        if (std::ranges::all_of(tokensOf(angle.stem), &NameToken::isQuantity)) {
            const bool fileNamesIt = file != measurement.name && !planeOfFile && (!aloneInFile || ofFile.empty());
            const std::string& outer = fileNamesIt ? file : name.folder;
            angle.stem = joined(trimmed(outer, ".").empty() ? "" : outer, angle.stem);
        }
        if (angle.stem.empty())
            angle.stem = "driver";
    }
    return name;
}

/// All readings that leave the same stem.
struct Family {
    std::set<Direction> directions;
    std::set<double> bareNumbers;
    std::set<char> unitLetters;
    bool hasMarked = false;
    bool hasZeroVolts = false;

    void add(const AngleReading& reading) {
        directions.insert(directionOf(reading.angle));
        unitLetters.insert(reading.unitLetter);
        hasMarked |= isMarked(reading);
        hasZeroVolts |= reading.unitLetter == 'v' && reading.angle.angleDeg == 0;
        if (!isMarked(reading))
            bareNumbers.insert(reading.angle.angleDeg);
    }

    bool isSet() const { return directions.size() > 1; }
    bool isSetWithAxis() const { return isSet() && directions.contains({Plane::Horizontal, 0}); }

    bool vouchesFor(const AngleReading& reading) const {
        if (isMarked(reading))
            return true;
        if (reading.unitLetter == 'l' || reading.unitLetter == 'r')
            return unitLetters.contains('l') && unitLetters.contains('r');
        if (reading.unitLetter == 'v')
            return unitLetters.contains('h') || hasZeroVolts;
        const bool round = isRoundAngle(reading.angle.angleDeg);
        if (hasMarked)
            return round && isSet();
        // Takes are counted 0, 1, 2; angles are not.
        if (isSetWithAxis())
            return !bareNumbers.contains(1) && (bareNumbers.size() > 2 || isRoundAngle(*bareNumbers.rbegin()));
        return round && bareNumbers.size() > 2 && (reading.angle.plane || *bareNumbers.begin() < 0);
    }
};

/// Of each name's readings, the one that makes a set with other names.
void chooseReadings(std::vector<Name>& names) {
    std::map<std::string, Family> families;
    for (const Name& name : names) {
        for (const AngleReading& reading : name.readings)
            families[familyKey(reading)].add(reading);
    }
    for (Name& name : names) {
        int best = -1;
        for (const AngleReading& reading : name.readings) {
            const Family& family = families[familyKey(reading)];
            const int rank = family.isSetWithAxis() ? 2 : family.isSet() ? 1 : 0;
            if (family.vouchesFor(reading) && rank > best) {
                best = rank;
                name.chosen = reading;
            }
        }
        const auto isRival = [&](const AngleReading& other) {
            return other.mark >= name.chosen->mark && directionOf(other.angle) != directionOf(name.chosen->angle);
        };
        if (name.chosen && best < 2)
            name.doubtful |= !isMarked(*name.chosen) || std::ranges::any_of(name.readings, isRival);
        else if (name.chosen && !isMarked(*name.chosen))
            name.doubtful |= name.chosen->angle.angleDeg != 0 && !name.chosen->angle.plane &&
                             name.readings.front().mark != AngleMark::None;
        name.doubtful |= name.chosen && name.chosen->unknownUnit;
    }
}

using Members = std::vector<Name*>;

bool anyOf(const Members& members, const std::function<bool(const AngleReading&)>& holds) {
    return std::ranges::any_of(members, [&](const Name* name) { return holds(*name->chosen); });
}

/// A hyphen that the name on the axis has too is no sign. One that other names do without is.
void settleHyphens(const Members& members) {
    const bool joint =
        anyOf(members, [](const auto& r) { return r.doubleHyphen || (r.tightHyphen && r.angle.angleDeg == 0); });
    const bool othersLackIt = anyOf(members, [](const auto& r) { return r.hasNumber && !r.tightHyphen; });
    const bool mirrored = anyOf(members, [](const auto& r) { return !r.tightHyphen && r.angle.angleDeg > 0; });
    for (Name* name : members) {
        double& degrees = name->chosen->angle.angleDeg;
        if (!name->chosen->tightHyphen || degrees == 0 || !(joint || othersLackIt))
            continue;
        name->doubtful |= !joint && !mirrored && degrees > 0;
        degrees = joint ? std::abs(degrees) : -std::abs(degrees);
    }
}

/// CLIO writes 2.5 degrees as "deg 250", which only its larger angles give away.
void settleHundredths(const Members& members) {
    const bool some = anyOf(members, [](const auto& r) { return r.inHundredths; });
    const bool plain =
        anyOf(members, [](const auto& r) { return !r.inHundredths && std::fmod(r.angle.angleDeg, 25) != 0; });
    for (Name* name : members) {
        AngleReading& reading = *name->chosen;
        if (some && !plain && reading.afterDeg && !reading.inHundredths)
            reading.angle.angleDeg /= 100;
        name->doubtful |=
            plain ? reading.inHundredths : !some && reading.afterDeg && std::abs(reading.angle.angleDeg) > 180;
    }
}

std::map<std::string, Members> membersByKey(std::vector<Name>& names, bool withNumbers = true) {
    std::map<std::string, Members> sets;
    for (Name& name : names) {
        if (name.chosen && !name.chosen->oblique)
            sets[comparableName(joined(name.chosen->angle.stem, name.chosen->quantities), withNumbers)].push_back(
                &name);
    }
    return sets;
}

/// "2024-03-15", "20240315" or "15.3.24"
bool hasDate(const AngleReading& reading) {
    const std::vector<NameToken> tokens = tokensOf(reading.angle.stem);
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const NameToken& token = tokens[i];
        const bool twoFollow = i + 2 < tokens.size() && tokens[i + 1].isNumber() && tokens[i + 2].isNumber();
        const bool year = token.text.starts_with("20") && token.text.size() == (twoFollow ? 4 : 8);
        if (token.isNumber() && (year || std::isnan(token.value)))
            return true;
    }
    return false;
}

/// "01 woofer 0deg", "02 woofer 15deg": numbers that change with every angle only count the files. A date may change
/// less often.
void dropRunningNumbers(const Members& members) {
    std::set<Direction> directions;
    std::set<std::string> stems;
    for (const Name* name : members) {
        directions.insert(directionOf(name->chosen->angle));
        stems.insert(familyKey(*name->chosen));
    }
    if (stems.size() < 2 || directions.size() < members.size() ||
        (stems.size() < members.size() && !anyOf(members, hasDate)))
        return;
    std::string stem = members.front()->chosen->angle.stem;
    std::vector<NameToken> tokens = tokensOf(stem);
    std::ranges::reverse(tokens);
    for (const NameToken& token : tokens) {
        if (token.isNumber() && !token.joined)
            stem.erase(token.begin, stem.find_first_not_of(" _-", token.end) - token.begin);
    }
    stem = trimmed(stem, " _-.,()[]#");
    for (Name* name : members)
        name->chosen->angle.stem = !stem.empty() ? stem : name->folder.empty() ? "driver" : name->folder;
}

/// Names that would share a direction are told apart by their folders or their counters, if they differ in those.
void separateRepeats(const Members& members) {
    std::map<Direction, const Name*> firsts;
    bool acrossFolders = false;
    for (Name* name : members) {
        const Name& first = *firsts.try_emplace(directionOf(name->chosen->angle), name).first->second;
        AngleReading& reading = *name->chosen;
        const bool otherPlane = reading.angle.plane != first.chosen->angle.plane;
        acrossFolders |= name->folder != first.folder && !otherPlane;
        if (name->folder == first.folder && !otherPlane && reading.counter != first.chosen->counter)
            reading.angle.stem = joined(reading.angle.stem, reading.counter.empty() ? "0" : reading.counter);
    }
    for (Name* name : members) {
        if (acrossFolders)
            name->chosen->angle.stem = joined(name->folder, name->chosen->angle.stem);
    }
}

std::vector<Name> namesOf(const std::vector<Measurement>& measurements) {
    std::map<std::string_view, int> countInFile;
    for (const Measurement& measurement : measurements)
        ++countInFile[measurement.source];
    std::vector<Name> names;
    names.reserve(measurements.size());
    for (const Measurement& measurement : measurements)
        names.push_back(readName(measurement, countInFile[measurement.source] == 1));
    chooseReadings(names);
    for (const auto& [key, members] : membersByKey(names, false))
        dropRunningNumbers(members);
    for (const auto& [key, members] : membersByKey(names)) {
        settleHyphens(members);
        settleHundredths(members);
        separateRepeats(members);
    }
    return names;
}

} // namespace

std::optional<NamedAngle> angleInName(std::string_view name) {
    const std::vector<AngleReading> readings = angleReadings(name);
    const bool found = !readings.empty() && isMarked(readings.front()) && !readings.front().oblique;
    return found ? std::optional(readings.front().angle) : std::nullopt;
}

std::string polarName(std::string_view stem, Plane plane, double angleDeg) {
    return safeFileName(fmt::format("{} {} {:g}", stem, plane == Plane::Horizontal ? "hor" : "ver", angleDeg + 0.0));
}

std::vector<PolarGroup> groupByName(std::vector<Measurement> measurements) {
    const std::vector<Name> names = namesOf(measurements);
    std::map<std::string, std::set<std::string>> keysOfStem;
    for (const Name& name : names) {
        if (name.chosen)
            keysOfStem[comparableName(name.chosen->angle.stem)].insert(familyKey(*name.chosen));
    }
    std::vector<PolarGroup> groups;
    std::map<std::optional<std::string>, std::size_t> places;
    for (std::size_t i = 0; i < names.size(); ++i) {
        Measurement& measurement = measurements[i];
        const std::optional<AngleReading>& reading = names[i].chosen;
        const bool hasAngle = reading && !reading->oblique;
        const auto [place, isNew] =
            places.try_emplace(hasAngle ? std::optional(familyKey(*reading)) : std::nullopt, groups.size());
        if (isNew && hasAngle) {
            const std::string& stem = reading->angle.stem;
            const bool shared = keysOfStem[comparableName(stem)].size() > 1;
            groups.push_back({{.name = shared ? joined(stem, reading->quantities) : stem}, true});
        } else if (isNew) {
            groups.push_back({{.name = measurement.name}});
        }
        PolarGroup& group = groups[place->second];
        if (hasAngle) {
            measurement.plane = reading->angle.plane.value_or(Plane::Horizontal);
            measurement.angleDeg = reading->angle.angleDeg;
        }
        if (reading && !hasAngle)
            group.warnings.push_back({DriverCode::ObliqueAngle, {}, measurement.name});
        else if (hasAngle && names[i].doubtful)
            group.warnings.push_back({DriverCode::AngleDoubtful,
                                      {polarName(group.driver.name, measurement.plane, measurement.angleDeg)},
                                      measurement.name});
        group.driver.measurements.push_back(std::move(measurement));
    }
    return groups;
}

} // namespace rahmonic
